// It compares sizes and times on a timer, which has none of `fs.watch`'s differences between systems.
import { setTimeout as sleep } from "node:timers/promises";
import type { Flags } from "./flags";
import { countsLine, faultLines, mendedLines } from "./report";
import { pathsThatMayHaveChanged } from "./stamps";
import { updateModules, type Update } from "./updateModules";

const intervalMs = 500;
/** Time for an editor to finish a save that first empties the file, or moves it away. */
const saveMs = 50;

export async function watchShaders(paths: string[], flags: Flags): Promise<never> {
  let previous: Update | undefined;
  for (;;) {
    const update = updateModules(paths, flags, previous);
    printNews(update, previous);
    previous = update;

    do await sleep(intervalMs);
    while (pathsThatMayHaveChanged(update.stamps).size === 0);
    await sleep(saveMs);
  }
}

function printNews(update: Update, previous: Update | undefined): void {
  const oldFaults = previous?.faults ?? [];
  const printed = faultLines(oldFaults);
  for (const line of faultLines(update.faults)) if (!printed.has(line)) console.error(line);
  for (const line of mendedLines(oldFaults, update.faults)) console.log(line);
  if (!previous) console.log(`${countsLine(update)} Watching for changes.`);
  else if (update.writtenCount + update.removedCount > 0) console.log(countsLine(update));
}
