// It compares sizes and times on a timer, which has none of `fs.watch`'s differences between systems.
import { setTimeout as sleep } from "node:timers/promises";
import { spellFlags } from "../compile/flags";
import { shownPath } from "../files/fault";
import { moduleOf, shaderOf } from "../files/fileNames";
import { findFiles, type FoundFiles } from "../files/findFiles";
import { pathsThatMayHaveChanged, stampOf } from "../files/stamps";
import type { Job } from "./pass";
import { countsLine, faultLines, otherFlagsLine } from "./report";
import { runPass, type PassResult } from "./runPass";

const intervalMs = 500;
/** Time for an editor to finish a save that first empties the file, or moves it away. */
const saveMs = 50;

export async function watchShaders(job: Job): Promise<never> {
  let previous = runPass(job, findFiles(job.paths));
  for (const line of faultLines(previous.faults)) console.error(line);
  console.log(`${countsLine(previous)} Watching for changes.`);
  for (;;) {
    do await sleep(intervalMs);
    while (pathsThatMayHaveChanged(previous.stamps).size === 0);
    await sleep(saveMs);

    const result = runPass(job, await findSettledFiles(job, previous), previous);
    printNews(job, previous, result);
    previous = result;
  }
}

/** A shader that seems gone may be in the middle of another save, and its flags would go with its module. */
async function findSettledFiles({ paths }: Job, { outcomes }: PassResult): Promise<FoundFiles> {
  const found = findFiles(paths);
  if (!found.orphans.some((module) => outcomes.has(shaderOf(module)))) return found;
  await sleep(saveMs);
  return findFiles(paths);
}

function printNews(job: Job, before: PassResult, after: PassResult): void {
  const printed = faultLines(before.faults);
  for (const line of faultLines(after.faults)) if (!printed.has(line)) console.error(line);
  for (const file of mendedFiles(before, after)) console.log(`${shownPath(file)} is mended.`);
  const own = spellFlags(".", job.flags);
  const others = [...flagsToTell(before, after)].filter((flags) => flags !== own);
  if (others.length > 0) console.log(otherFlagsLine(others, own));
  if (after.changes.size > 0) console.log(countsLine(after));
}

/** Those that the pass wrote with, and those that are new. One build may span several passes. */
function flagsToTell(before: PassResult, after: PassResult): Set<string> {
  const known = new Set([...before.outcomes.values()].map(({ flags }) => spellFlags(".", flags)));
  const toTell = new Set<string>();
  for (const [shader, outcome] of after.outcomes) {
    if (outcome === before.outcomes.get(shader)) continue;
    const flags = spellFlags(".", outcome.flags);
    if (after.changes.has(moduleOf(shader)) || !known.has(flags)) toTell.add(flags);
  }
  return toTell;
}

/** The files whose faults have gone between two passes, and are not merely hidden by another. */
function mendedFiles(before: PassResult, after: PassResult): Set<string> {
  const mended = new Set(before.faults.map(({ file }) => file));
  for (const { file } of after.faults) mended.delete(file);

  for (const [shader, { fault, sources }] of before.outcomes) {
    if (!fault) continue;
    const now = after.outcomes.get(shader);
    const passesNow = now && !now.fault && now.sources.stamps.has(fault.file);
    const isEdited = sources.stamps.get(fault.file)?.value !== stampOf(fault.file).value;
    if (!passesNow && !isEdited) mended.delete(fault.file);
  }
  return mended;
}
