/** An earlier release, built from this repository's history, to be timed in the same run. */
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const releaseName = "0.6.0";
const commit = "e06d512";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const folder = join(checkout, "node_modules/.cache", `release-${releaseName}`);

/** The path of a file in its `dist`. A shallow clone lacks the commit: run `git fetch --unshallow`. */
export function releasedFile(name: string): string {
  const path = join(folder, "dist", name);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", commit], { cwd: checkout, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  execSync("npx --no -- tsup --no-dts", { cwd: folder });
  return path;
}
