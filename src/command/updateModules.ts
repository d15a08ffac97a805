// One pass: finds the files, removes what is left over, and settles the shaders.
import { updateFault, type Fault } from "./fault";
import { shaderOf } from "./fileNames";
import { findFiles } from "./findFiles";
import { emptyCache } from "./findInclude";
import { readModule, removeIfAbandoned } from "./moduleFiles";
import type { Remarks } from "./remarks";
import { changeModule, type Change, type Job, type Run } from "./run";
import { settleShaders, type SettledShaders } from "./settleShaders";
import { addStamps, noStamp } from "./stamps";

export interface Update extends Remarks, SettledShaders {
  changes: Map<string, Change>;
  /** The orphans that could not be removed, each with why. */
  stuckOrphans: Map<string, Fault>;
}

/** A watch gives its `previous` pass. What has not changed since is not done again. */
export function updateModules(job: Job, previous?: Update): Update {
  const found = findFiles(job.paths);
  const run: Run = { ...job, cache: emptyCache(), optional: found.optional, changes: new Map() };
  if (job.mode !== "check") for (const draft of found.drafts) removeIfAbandoned(draft);
  // First, since on a disk that ignores case an orphan may be a renamed shader's module.
  const stuckOrphans = removeOrphans(run, found.orphans, previous);
  const { shaders, stamps } = settleShaders(run, found.shaders, previous);

  addStamps(stamps, found.stamps);
  for (const orphan of stuckOrphans.keys()) stamps.set(orphan, noStamp);
  const all = found.shaders.map((shader) => shaders.get(shader)!);
  return {
    faults: [...found.faults, ...all.flatMap(({ faults }) => faults), ...stuckOrphans.values()],
    notes: all.flatMap(({ notes }) => notes),
    changes: run.changes,
    shaders,
    stuckOrphans,
    stamps,
  };
}

function removeOrphans(run: Run, orphans: string[], previous?: Update): Map<string, Fault> {
  const stuck = new Map<string, Fault>();
  for (const module of orphans) {
    // A watch removes only the module of a shader that it saw go.
    const isDue =
      !previous || previous.shaders.has(shaderOf(module)) || previous.stuckOrphans.has(module);
    try {
      if (isDue && readModule(module)?.writer === "command") changeModule(run, module, "removed");
    } catch (error) {
      stuck.set(module, updateFault(module, error));
    }
  }
  return stuck;
}
