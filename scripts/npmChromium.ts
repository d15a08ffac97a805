/** The last resort, which needs no root: a third party's copy of Chromium and SwiftShader on npm. */
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";

const modules = fileURLToPath(new URL("../node_modules", import.meta.url));

/** The package has Linux x64 binaries only. */
export const hasNpmCopy: boolean = process.platform === "linux" && process.arch === "x64";

/** The bytes of one of the archives in @sparticuz/chromium. */
function chromiumArchive(name: string): Buffer {
  return brotliDecompressSync(readFileSync(join(modules, "@sparticuz/chromium/bin", `${name}.br`)));
}

/** The folder with the driver and a Vulkan loader, unpacked on first use. */
export function unpackSwiftShader(): string {
  const folder = join(modules, ".cache/swiftshader");
  if (existsSync(folder)) return folder;
  mkdirSync(join(modules, ".cache"), { recursive: true });
  // Renamed when whole, so that an interrupted run leaves nothing half done.
  const partial = mkdtempSync(`${folder}-`);
  execFileSync("tar", ["-x", "-C", partial], { input: chromiumArchive("swiftshader.tar") });
  if (existsSync(folder)) rmSync(partial, { recursive: true });
  else renameSync(partial, folder);
  return folder;
}

export function unpackChromium(): string {
  // It looks for SwiftShader in its own folder.
  const path = join(unpackSwiftShader(), "chromium");
  if (!existsSync(path)) writeFileSync(path, chromiumArchive("chromium"), { mode: 0o755 });
  return path;
}
