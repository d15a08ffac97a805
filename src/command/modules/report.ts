// The lines that the command prints.
import { faultLine, shownPath, spellFault, type Fault } from "../files/fault";
import type { Change } from "./pass";
import type { PassResult } from "./runPass";

/** Each once, though many shaders include the file that has it. The one with most advice is shown. */
export function faultLines(faults: Fault[]): Set<string> {
  const lines = new Map<string, string>();
  for (const fault of faults) {
    const [key, line] = [spellFault(".", fault), faultLine(fault)];
    if (line.length > (lines.get(key)?.length ?? 0)) lines.set(key, line);
  }
  return new Set(lines.values());
}

/** Each of `others` and `own` is a run's flags, as they are typed. */
export function otherFlagsLine(others: string[], own: string): string {
  const named = (flags: string): string => flags || "no flags";
  const kept = `Some modules were made with ${others.map(named).join(", or with ")}, and stay so.`;
  return `${kept} To bring them back, restart the watch, or run the command once with ${named(own)}.`;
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
