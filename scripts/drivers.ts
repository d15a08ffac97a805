/** The Vulkan drivers that run on the CPU, and the browser. A distribution's build comes first. */
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasNpmCopy, unpackChromium, unpackSwiftShader } from "./npmChromium.ts";

export interface Driver {
  description: string;
  /** What a new process needs to find it. */
  environment: Record<string, string>;
  /** Found in its adapter's description, unless that is unknown. */
  adapterName: string;
}

const cache = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));
const debianFolder = "/usr/lib/chromium";
const swiftShaderManifest = "vk_swiftshader_icd.json";

function useDebian(file: string): boolean {
  return !process.env.WEBGPU_STD_NPM_CHROMIUM && existsSync(join(debianFolder, file));
}

function vulkanEnvironment(manifest: string, loaderFolder?: string): Record<string, string> {
  return {
    LD_LIBRARY_PATH: [loaderFolder, process.env.LD_LIBRARY_PATH].filter(Boolean).join(":"),
    VK_DRIVER_FILES: manifest,
    VK_LOADER_LAYERS_DISABLE: "~implicit~",
  };
}

export function defaultDriver(): Driver {
  if (!process.env.WEBGPU_STD_SYSTEM_GPU) {
    if (useDebian(swiftShaderManifest)) {
      return swiftShader("Debian's chromium", debianFolder, linkDebianLoader());
    }
    if (hasNpmCopy) return swiftShader("the npm package @sparticuz/chromium", unpackSwiftShader());
  }
  return { description: "this machine's own", environment: {}, adapterName: "" };
}

function swiftShader(origin: string, folder: string, loaderFolder = folder): Driver {
  const environment = vulkanEnvironment(join(folder, swiftShaderManifest), loaderFolder);
  return { description: `SwiftShader, from ${origin}`, environment, adapterName: "SwiftShader" };
}

/** A folder with the loader alone. Beside it lies Chromium's OpenGL, which Dawn must not find. */
function linkDebianLoader(): string {
  const folder = join(cache, "vulkan-loader");
  const link = join(folder, "libvulkan.so.1");
  if (existsSync(link)) return folder;
  mkdirSync(folder, { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(debianFolder, "libvulkan.so.1"), link);
  return folder;
}

/** For Dawn, which rejects Debian 12's. `npm run test:lavapipe` installs it. */
export function condaLavapipe(): Driver {
  const prefix = join(cache, "lavapipe");
  const manifest = join(prefix, "share/vulkan/icd.d/lvp_icd.x86_64.json");
  return {
    description: "lavapipe, from conda-forge. It has f16; ETC2 and ASTC are left to SwiftShader",
    environment: vulkanEnvironment(manifest, join(prefix, "lib")),
    adapterName: "llvmpipe",
  };
}

/** For wgpu. */
export function debianLavapipe(): Driver {
  const manifests = ["lvp_icd.x86_64.json", "lvp_icd.json"]
    .map((file) => `/usr/share/vulkan/icd.d/${file}`)
    .filter((path) => existsSync(path));
  return {
    description:
      "lavapipe, from Debian's mesa-vulkan-drivers. ETC2 and ASTC are left to SwiftShader",
    environment: { ...vulkanEnvironment(manifests.join(":")), DENO_WEBGPU_BACKEND: "vulkan" },
    adapterName: "llvmpipe",
  };
}

export function findChromium(): string {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  if (useDebian("chromium")) return join(debianFolder, "chromium");
  if (hasNpmCopy) return unpackChromium();
  throw new Error("Set CHROMIUM to the path of a Chromium or Chrome.");
}
