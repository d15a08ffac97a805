// Within the command, a path is absolute and has forward slashes, as `preprocessWgsl` needs.
import { relative, resolve, sep } from "node:path";

export function absolutePath(...steps: string[]): string {
  return resolve(...steps).replaceAll(sep, "/");
}

/** How to show `path` to someone in `folder`. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}
