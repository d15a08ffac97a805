/** Takes SwiftShader out of Debian's `chromium-common`, with no root. apt checks its signature. */
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";

export const swiftShaderManifest = "vk_swiftshader_icd.json";
export const vulkanLoader = "libvulkan.so.1";
const driverFiles = [swiftShaderManifest, vulkanLoader, "libvk_swiftshader.so"];

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ubuntu has apt too, but Chromium only as a snap. */
export function canFetchSwiftShader(): boolean {
  if (!fs.existsSync("/etc/debian_version")) return false;
  return !fs.readFileSync("/etc/os-release", "utf8").includes("ubuntu");
}

/** Makes `folder`, with the driver and a Vulkan loader in it, whole or not at all. */
export async function fetchSwiftShader(folder: string): Promise<void> {
  fs.mkdirSync(dirname(folder), { recursive: true });
  removeAbandoned(folder);
  const scratch = `${folder}-${process.pid}`;
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of stopSignals) process.on(signal, interrupt);
  try {
    const unpacked = await downloadAndUnpack(scratch, interruption.signal);
    const whole = join(scratch, "driver");
    fs.mkdirSync(whole);
    for (const file of driverFiles) fs.renameSync(join(unpacked, file), join(whole, file));
    fs.renameSync(whole, folder);
  } catch (error) {
    // Another run may have got there first.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    for (const signal of stopSignals) process.off(signal, interrupt);
    if (interruption.signal.aborted) process.kill(process.pid, interruption.signal.reason);
  }
}

/** The system's hooks act on the system's own lists and cache. */
const aptSettings = `
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
Acquire::Languages "none";
Acquire::Retries "1";
`;

/** Returns the folder that has Chromium's libraries. */
async function downloadAndUnpack(scratch: string, signal: AbortSignal): Promise<string> {
  const lists = join(scratch, "lists");
  const cache = join(scratch, "cache");
  fs.mkdirSync(join(lists, "partial"), { recursive: true });
  fs.mkdirSync(join(cache, "archives/partial"), { recursive: true });
  fs.writeFileSync(join(scratch, "apt.conf"), aptSettings);
  const run = (program: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(program, args, { cwd: scratch, signal });
  const options = [
    "-c",
    "apt.conf",
    "-o",
    `Dir::State::Lists=${lists}`,
    "-o",
    `Dir::Cache=${cache}`,
  ];

  // One broken source fails the update, though Debian's own may be whole. The download will tell.
  await run("apt-get", ...options, "update").catch(() => signal.throwIfAborted());
  await run("apt-get", ...options, "download", "chromium-common");
  const archive = fs.readdirSync(scratch).find((file) => file.endsWith(".deb"))!;
  await run("dpkg-deb", "--extract", archive, "unpacked");
  return join(scratch, "unpacked/usr/lib/chromium");
}

/** A run that is killed outright cannot remove its own scratch folder. */
function removeAbandoned(folder: string): void {
  const prefix = `${basename(folder)}-`;
  for (const name of fs.readdirSync(dirname(folder))) {
    if (!name.startsWith(prefix)) continue;
    const pid = Number(name.slice(prefix.length));
    const isInUse = pid !== process.pid && fs.existsSync(`/proc/${pid}`);
    if (!isInUse) fs.rmSync(join(dirname(folder), name), { recursive: true, force: true });
  }
}
