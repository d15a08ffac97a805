/** The drivers that run on the CPU, and the browser. */
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { swiftShaderManifest, vulkanLoader } from "./fetchSwiftShader.ts";

export interface Driver {
  description: string;
  /** What a new process needs to find it. */
  environment: Record<string, string>;
  /** Found in its adapter's description, unless that is unknown. */
  adapterName: string;
}

const cache = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));
const debianFolder = "/usr/lib/chromium";
const lavapipeManifest = `lvp_icd.${machine()}.json`;
export const fetchedFolder: string = join(cache, "debian-swiftshader");

function vulkanEnvironment(manifest: string, loaderFolder?: string): Record<string, string> {
  return {
    LD_LIBRARY_PATH: [loaderFolder, process.env.LD_LIBRARY_PATH].filter(Boolean).join(":"),
    VK_DRIVER_FILES: manifest,
    VK_LOADER_LAYERS_DISABLE: "~implicit~",
  };
}

/** SwiftShader, if it is installed or was fetched, or else the machine's own driver. */
export function defaultDriver(): Driver {
  const own = { description: "this machine's own", environment: {}, adapterName: "" };
  return process.env.WEBGPU_STD_SYSTEM_GPU ? own : (findSwiftShader() ?? own);
}

export function lacksSwiftShader(): boolean {
  return !process.env.WEBGPU_STD_SYSTEM_GPU && findSwiftShader() === undefined;
}

function findSwiftShader(): Driver | undefined {
  const isInstalled = existsSync(join(debianFolder, swiftShaderManifest));
  if (isInstalled && !process.env.WEBGPU_STD_FETCHED_DRIVER) {
    return swiftShader("Debian's chromium", debianFolder, linkDebianLoader());
  }
  if (!existsSync(fetchedFolder)) return undefined;
  return swiftShader("Debian's chromium-common, as fetched", fetchedFolder);
}

function swiftShader(origin: string, folder: string, loaderFolder = folder): Driver {
  const environment = vulkanEnvironment(join(folder, swiftShaderManifest), loaderFolder);
  return { description: `SwiftShader, from ${origin}`, environment, adapterName: "SwiftShader" };
}

/** A folder with the loader alone. Beside it lies Chromium's OpenGL, which Dawn must not find. */
function linkDebianLoader(): string {
  const folder = join(cache, "vulkan-loader");
  const link = join(folder, vulkanLoader);
  if (existsSync(link)) return folder;
  mkdirSync(folder, { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(debianFolder, vulkanLoader), link);
  return folder;
}

/** For Dawn, which rejects Debian 12's. `npm run test:lavapipe` installs it. */
export function condaLavapipe(): Driver {
  const prefix = join(cache, "lavapipe");
  const manifest = join(prefix, "share/vulkan/icd.d", lavapipeManifest);
  return {
    description: "lavapipe, from conda-forge. It has f16; ETC2 and ASTC are left to SwiftShader",
    environment: vulkanEnvironment(manifest, join(prefix, "lib")),
    adapterName: "llvmpipe",
  };
}

/** For wgpu. */
export function debianLavapipe(): Driver {
  const manifests = [lavapipeManifest, "lvp_icd.json"]
    .map((file) => `/usr/share/vulkan/icd.d/${file}`)
    .filter((path) => existsSync(path));
  return {
    description:
      "lavapipe, from Debian's mesa-vulkan-drivers. ETC2 and ASTC are left to SwiftShader",
    environment: { ...vulkanEnvironment(manifests.join(":")), DENO_WEBGPU_BACKEND: "vulkan" },
    adapterName: "llvmpipe",
  };
}

/** For Dawn's OpenGL ES back end, which has only compatibility mode. */
export function debianOpenGlEs(): Driver {
  return {
    description: "Mesa's OpenGL ES, from Debian's libegl1, libgles2 and libgl1-mesa-dri",
    environment: { EGL_PLATFORM: "surfaceless", DAWN_BACKEND: "opengles" },
    adapterName: "llvmpipe",
  };
}

/** For wgpu's OpenGL back end. */
export function debianOpenGl(): Driver {
  return {
    description: "Mesa's OpenGL, from Debian's libegl1 and libgl1-mesa-dri",
    environment: { EGL_PLATFORM: "surfaceless", DENO_WEBGPU_BACKEND: "gl" },
    adapterName: "llvmpipe",
  };
}

export function findChromium(): string {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const path = join(debianFolder, "chromium");
  if (existsSync(path)) return path;
  throw new Error(
    "Install Debian's chromium, or set CHROMIUM to the path of a Chromium or Chrome.",
  );
}
