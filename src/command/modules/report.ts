// The lines that the command prints.
import { faultLine, shownPath, type Fault } from "../files/fault";
import type { Change } from "./pass";
import type { PassResult } from "./runPass";

/** Each once, though many shaders include the file that has it. */
export function faultLines(faults: Fault[]): Set<string> {
  return new Set(faults.map(faultLine));
}

export function countsLine({ changes }: PassResult): string {
  const removedCount = [...changes.values()].filter((change) => change === "removed").length;
  const written = `Wrote ${modules(changes.size - removedCount)}`;
  return removedCount > 0 ? `${written}, and removed ${removedCount}.` : `${written}.`;
}

const wouldBe: Record<Change, string> = {
  created: "Missing: a run would write it",
  replaced: "Stale: a run would write it",
  removed: "Left over: a run would remove it",
};

export function checkLines({ changes }: PassResult): string[] {
  return [...changes].map(([module, change]) => `${shownPath(module)}: ${wouldBe[change]}`);
}

export function checkSummary({ changes, faults }: PassResult): string {
  if (changes.size > 0) return `A run without --check would change ${modules(changes.size)}.`;
  return faults.length > 0 ? "No module would change." : "Every module is up to date.";
}

function modules(count: number): string {
  return `${count} ${count === 1 ? "module" : "modules"}`;
}
