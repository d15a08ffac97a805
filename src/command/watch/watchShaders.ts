// It compares sizes and times on a timer, which has none of `fs.watch`'s differences between systems.
import { setTimeout as sleep } from "node:timers/promises";
import { shownPath } from "../files/fault";
import { pathsThatMayHaveChanged, stampOf } from "../files/stamps";
import type { Job } from "../modules/pass";
import { countsLine, faultLines } from "../modules/report";
import { runPass, type PassResult } from "../modules/runPass";

const intervalMs = 500;
/** Time for an editor to finish a save that first empties the file, or moves it away. */
const saveMs = 50;

export async function watchShaders(job: Job): Promise<never> {
  let previous: PassResult | undefined;
  for (;;) {
    const result = runPass(job, previous);
    printNews(result, previous);
    previous = result;

    do await sleep(intervalMs);
    while (pathsThatMayHaveChanged(result.stamps).size === 0);
    await sleep(saveMs);
  }
}

function printNews(result: PassResult, previous: PassResult | undefined): void {
  const printed = new Set([...faultLines(previous?.faults ?? []), ...(previous?.notes ?? [])]);
  for (const line of faultLines(result.faults)) if (!printed.has(line)) console.error(line);
  for (const note of result.notes) if (!printed.has(note)) console.log(note);
  if (!previous) return console.log(`${countsLine(result)} Watching for changes.`);
  for (const file of mendedFiles(previous, result)) console.log(`${shownPath(file)} is mended.`);
  if (result.changes.size > 0) console.log(countsLine(result));
}

/** The files whose faults have gone between two passes, and are not merely hidden by another. */
function mendedFiles(before: PassResult, after: PassResult): Set<string> {
  const mended = new Set(before.faults.map(({ file }) => file));
  for (const { file } of after.faults) mended.delete(file);

  for (const [shader, { compiled, faults }] of before.shaders) {
    const { fault, sources } = compiled;
    if (!fault || !faults.includes(fault) || !mended.has(fault.file)) continue;
    const now = after.shaders.get(shader)?.compiled;
    const passesNow = now && !now.fault && now.sources.stamps.has(fault.file);
    const isEdited = sources.stamps.get(fault.file)?.value !== stampOf(fault.file).value;
    const failsAsBefore = now?.fault?.file === fault.file && now.fault.reason === fault.reason;
    if (!passesNow && (!isEdited || failsAsBefore)) mended.delete(fault.file);
  }
  return mended;
}
