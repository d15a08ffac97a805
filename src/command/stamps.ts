// Tells whether a file or a folder has changed, without reading it.
import { statSync } from "node:fs";

/** By path. `undefined` for one that changed too lately for its next change to show. */
export type Stamps = Map<string, string | undefined>;

/** Call it before reading `path`, so that a change in between shows later. */
export function addStamp(stamps: Stamps, path: string): void {
  if (!stamps.has(path)) stamps.set(path, stampOf(path));
}

export function hasChanged(stamps: Stamps): boolean {
  for (const [path, stamp] of stamps) {
    if (stamp === undefined || stamp !== stampOf(path)) return true;
  }
  return false;
}

function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    // Two changes within one tick of the file system's clock have the same time.
    const tickMs = ctimeMs % 1000 === 0 ? 2000 : 20;
    if (Math.abs(Date.now() - ctimeMs) < tickMs) return undefined;
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}
