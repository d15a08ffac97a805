// It compares sizes and times on a timer, which has none of `fs.watch`'s differences between systems.
import { setTimeout as sleep } from "node:timers/promises";
import { shownPath } from "./fault";
import { mendedFiles } from "./mendedFiles";
import { countsLine, faultLines } from "./report";
import type { Job } from "./run";
import { pathsThatMayHaveChanged } from "./stamps";
import { updateModules, type Update } from "./updateModules";

const intervalMs = 500;
/** Time for an editor to finish a save that first empties the file, or moves it away. */
const saveMs = 50;

export async function watchShaders(job: Job): Promise<never> {
  let previous: Update | undefined;
  for (;;) {
    const update = updateModules(job, previous);
    printNews(update, previous);
    previous = update;

    do await sleep(intervalMs);
    while (pathsThatMayHaveChanged(update.stamps).size === 0);
    await sleep(saveMs);
  }
}

function printNews(update: Update, previous: Update | undefined): void {
  const printed = new Set([...faultLines(previous?.faults ?? []), ...(previous?.notes ?? [])]);
  for (const line of faultLines(update.faults)) if (!printed.has(line)) console.error(line);
  for (const note of update.notes) if (!printed.has(note)) console.log(note);
  if (!previous) return console.log(`${countsLine(update)} Watching for changes.`);
  for (const file of mendedFiles(previous, update)) console.log(`${shownPath(file)} is mended.`);
  if (update.changes.size > 0) console.log(countsLine(update));
}
