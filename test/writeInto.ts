import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes a file, with any folders on its way, and returns its whole path. */
export function writeInto(folder, path, text, options?) {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, options);
  return file;
}
