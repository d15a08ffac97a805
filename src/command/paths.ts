// Within the command, a path is absolute and has forward slashes, as `preprocessWgsl` needs.
import { realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";

export function absolutePath(...steps: string[]): string {
  return resolve(...steps).replaceAll(sep, "/");
}

/** How to show `path` to someone in `folder`. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}

/** With its links followed, and in its true letter case. Some drives of Windows cannot tell. */
export function realPath(path: string): string {
  try {
    return absolutePath(realpathSync.native(path));
  } catch {
    return path;
  }
}
