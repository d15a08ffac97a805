// The lines that the command prints.
import { spellFault, type Fault } from "./fault";
import { pathFrom } from "./paths";
import type { Update } from "./updateModules";

/** Each once, though many shaders include the file that has it. */
export function faultLines(faults: Fault[]): Set<string> {
  return new Set(faults.map((fault) => spellFault(".", fault)));
}

export function mendedLines(before: Fault[], after: Fault[]): Set<string> {
  const stillFaulty = new Set(after.map(({ file }) => file));
  const mended = before.filter(({ file }) => !stillFaulty.has(file));
  return new Set(mended.map(({ file }) => `${pathFrom(".", file)} is mended.`));
}

export function countsLine({ writtenCount, removedCount }: Update): string {
  const written = `Wrote ${writtenCount} ${writtenCount === 1 ? "module" : "modules"}`;
  return removedCount > 0 ? `${written}, and removed ${removedCount}.` : `${written}.`;
}
