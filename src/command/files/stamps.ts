// Tells whether a file or a folder has changed, without reading it.
import { statSync, type Stats } from "node:fs";
import { systemReason } from "./fault";

export interface Stamp {
  value: string;
  /** False if a change may not show in `value`. */
  isReliable: boolean;
}

/** By path. Take each before reading its path, so that a change in between shows later. */
export type Stamps = Map<string, Stamp>;

/** For a path that must be looked at again. */
export const noStamp: Stamp = { value: "", isReliable: false };

export const absentReason = "no such file or directory";

/** What is at `path`, or else why the system finds nothing. */
export function statsOrReason(path: string): Stats | string {
  try {
    return statSync(path, { throwIfNoEntry: false }) ?? absentReason;
  } catch (error) {
    return systemReason(error);
  }
}

export function leadsToFolder(path: string): boolean {
  const stats = statsOrReason(path);
  return typeof stats !== "string" && stats.isDirectory();
}

export function stampOf(path: string, stats = statsOrReason(path)): Stamp {
  if (typeof stats === "string") return { value: stats, isReliable: true };
  const { ino, size, mtimeMs, ctimeMs } = stats;
  // Two changes within one tick of the file system's clock have the same time.
  const tickMs = ctimeMs % 1000 === 0 ? 2000 : 20;
  const isReliable = Math.abs(Date.now() - ctimeMs) >= tickMs;
  return { value: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, isReliable };
}

/** A path that has two different stamps changed between them. */
export function addStamps(all: Stamps, added: Stamps): void {
  for (const [path, stamp] of added) {
    const held = all.get(path);
    if (!held) all.set(path, stamp);
    else if (held.value !== stamp.value) all.set(path, noStamp);
    else if (!stamp.isReliable) all.set(path, stamp);
  }
}

export function hasSurelyChanged(stamps: Stamps): boolean {
  return [...stamps].some(([path, { value }]) => value !== stampOf(path).value);
}

export function pathsThatMayHaveChanged(stamps: Stamps): Set<string> {
  const paths = new Set<string>();
  for (const [path, { value, isReliable }] of stamps) {
    if (!isReliable || value !== stampOf(path).value) paths.add(path);
  }
  return paths;
}
