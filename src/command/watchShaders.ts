// It compares sizes and times on a timer, which has none of `fs.watch`'s differences between systems.
import { setTimeout as sleep } from "node:timers/promises";
import type { Params } from "webgpu-std/preprocess";
import { countsLine, faultLines, mendedLines } from "./report";
import { hasChanged, type Stamps } from "./stamps";
import { updateModules, type Update } from "./updateModules";

const intervalMs = 500;
/** Time for an editor to finish a save that first empties the file, or moves it away. */
const saveMs = 50;

export async function watchShaders(paths: string[], defines: Params): Promise<never> {
  let previous: Update | undefined;
  for (;;) {
    const update = updateModules(paths, defines, previous);
    printNews(update, previous);
    previous = update;

    const stamps = allStamps(update);
    do await sleep(intervalMs);
    while (!hasChanged(stamps));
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

/** Each path once. One that changed while the shaders were read counts as changed. */
function allStamps({ folderStamps, shaders }: Update): Stamps {
  const all = new Map(folderStamps);
  for (const { stamps } of shaders.values()) {
    for (const [path, stamp] of stamps) {
      const agrees = !all.has(path) || all.get(path) === stamp;
      all.set(path, agrees ? stamp : undefined);
    }
  }
  return all;
}
