// Within the command, a path is absolute and has forward slashes, as `preprocessWgsl` needs.
import { realpathSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";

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

/** The start of `path` that leads to the working folder. It may be a link, as `$PWD` may. */
export function workingFolderIn(path: string): string | undefined {
  if (realPath(path) === realPath(absolutePath("."))) return path;
  return dirname(path) === path ? undefined : workingFolderIn(dirname(path));
}
