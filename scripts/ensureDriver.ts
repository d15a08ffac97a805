/** Fetches SwiftShader if that is needed and possible, and ends the process if there is no adapter. */
import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { defaultDriver, fetchedFolder, lacksSwiftShader, type Driver } from "./drivers.ts";
import { canFetchSwiftShader, fetchSwiftShader } from "./fetchSwiftShader.ts";

const howToGetOne = `To get one:
- On Debian, let apt reach its mirror, or install the package chromium.
- On other Linux, install your GPU's Vulkan driver, or a recent lavapipe.
  docs/verification.md shows how to take conda-forge's, with no root.
- On Windows or macOS, use a machine with a D3D12 or Metal GPU.`;

if (lacksSwiftShader() && canFetchSwiftShader()) await tryToFetch();
const driver = defaultDriver();
if (!hasAdapter(driver)) {
  console.error(`No WebGPU adapter. The driver tried: ${driver.description}. ${howToGetOne}`);
  process.exit(1);
}

async function tryToFetch(): Promise<void> {
  const where = relative(".", fetchedFolder);
  console.error(
    "Fetching Debian's chromium-common for its SwiftShader: about 41 MB, with apt's lists.",
  );
  console.error(`The driver is kept in ${where}, and nothing is installed.`);
  try {
    await fetchSwiftShader(fetchedFolder);
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    console.error(`That failed: ${stderr?.trim() || message}`);
    console.error("Using this machine's own driver. WEBGPU_STD_SYSTEM_GPU=1 goes straight to it.");
  }
}

/** Asked in a new process, since the loader's path is read at start. */
function hasAdapter({ environment }: Driver): boolean {
  const script = `
    import { create } from "webgpu";
    globalThis.dawn = create([]);
    const adapter = await globalThis.dawn.requestAdapter();
    process.exit(adapter ? 0 : 1);`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...environment },
    encoding: "utf8",
  });
  if (status !== 0) process.stderr.write(stderr);
  return status === 0;
}
