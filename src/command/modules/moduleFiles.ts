// Whose a module's file is, and how it is replaced. Another run may be at the same files.
import { lstatSync, readFileSync, renameSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { commandHeader, functionHeader } from "../compile/moduleText";
import { newDraftName } from "../files/fileNames";

interface StoredModule {
  writer: "command" | "function" | "other";
  text: string;
}

export function readModule(path: string): StoredModule | undefined {
  const stats = whileBusy(() => lstatSync(path, { throwIfNoEntry: false }));
  if (!stats) return undefined;
  if (!stats.isFile()) return { writer: "other", text: "" };
  // Git or an editor may have added a byte-order mark or CR LFs, which change no string.
  const text = unlessGone(() => readFileSync(path, "utf8"))
    ?.replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
  if (text === undefined) return undefined;
  if (text.startsWith(commandHeader)) return { writer: "command", text };
  return { writer: text.startsWith(functionHeader) ? "function" : "other", text };
}

/**
 * By renaming, so that a reader never sees half, and a failure leaves the old module. `isStillDue` is
 * asked at the last moment. It returns whether it wrote.
 */
export function writeModule(path: string, text: string, isStillDue: () => boolean): boolean {
  const draft = join(dirname(path), newDraftName());
  let isRenamed = false;
  try {
    writeFileSync(draft, text);
    whileBusy(() => {
      if (!isStillDue()) return;
      renameSync(draft, path);
      isRenamed = true;
    });
    return isRenamed;
  } finally {
    if (!isRenamed) rmSync(draft, { force: true });
  }
}

export function removeModule(path: string): void {
  unlessGone(() => unlinkSync(path));
}

/** A younger draft may be another run's, still in use. */
const abandonedAfterMs = 60_000;

export function removeIfAbandoned(draft: string): void {
  try {
    const stats = lstatSync(draft);
    if (stats.isFile() && Date.now() - stats.mtimeMs > abandonedAfterMs) unlinkSync(draft);
  } catch {
    // It does no harm, so it fails no run.
  }
}

function unlessGone<Result>(action: () => Result): Result | undefined {
  try {
    return whileBusy(action);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

// On Windows, a file cannot be replaced while an editor or a virus scanner has it open.

const busyCodes = ["EPERM", "EBUSY", "EACCES"];
const pauseMs = 20;
const patienceMs = 2000;
/** Once waiting has been in vain, the cause is likely to be one that many files share. */
const shortPatienceMs = 2 * pauseMs;

let hasWaitedInVain = false;

/** Tries `action` again for a short while, if the system's error may pass. */
function whileBusy<Result>(action: () => Result): Result {
  for (let waitedMs = 0; ; waitedMs += pauseMs) {
    try {
      const result = action();
      if (waitedMs > 0) hasWaitedInVain = false;
      return result;
    } catch (error) {
      if (!busyCodes.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      if (waitedMs >= (hasWaitedInVain ? shortPatienceMs : patienceMs)) {
        hasWaitedInVain = true;
        throw error;
      }
      pause(pauseMs);
    }
  }
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
