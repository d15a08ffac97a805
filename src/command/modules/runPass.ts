// One pass: removes what is left over, and updates the modules.
import { basename } from "node:path";
import { emptyCache } from "../compile/findInclude";
import { shownPath, updateFault, type Fault } from "../files/fault";
import { moduleOf, shaderOf } from "../files/fileNames";
import type { FoundFiles } from "../files/findFiles";
import { addStamps, noStamp, pathsThatMayHaveChanged, type Stamps } from "../files/stamps";
import { readModule, removeIfAbandoned, removeModule } from "./moduleFiles";
import type { Job, Pass } from "./pass";
import { updateModule, type Outcome } from "./updateModule";

export interface PassResult extends Pick<Pass, "changes"> {
  /** By shader. */
  outcomes: Map<string, Outcome>;
  /** They fail the run. */
  faults: Fault[];
  /** The orphans that could not be removed, each with why. */
  stuckOrphans: Map<string, Fault>;
  /** Of each path whose change calls for another pass. */
  stamps: Stamps;
}

/** A watch gives its `previous` pass. What has not changed since is not done again. */
export function runPass(job: Job, found: FoundFiles, previous?: PassResult): PassResult {
  const pass: Pass = {
    ...job,
    keepsFlags: previous !== undefined,
    cache: emptyCache(),
    changes: new Map(),
  };
  if (job.mode !== "check") for (const draft of found.drafts) removeIfAbandoned(draft);
  // First, since on a disk that ignores case an orphan may be a renamed shader's module.
  const stuckOrphans = removeOrphans(pass, found.orphans, previous);

  const changed = previous ? pathsThatMayHaveChanged(previous.stamps) : new Set<string>();
  const outcomes = new Map<string, Outcome>();
  const stamps = new Map(found.stamps);
  for (const shader of found.shaders) {
    const known = previous?.outcomes.get(shader);
    const paths = known ? [moduleOf(shader), ...known.sources.stamps.keys()] : [];
    const stillHolds = known && !paths.some((path) => changed.has(path));
    const outcome = stillHolds ? known : updateModule(pass, shader);
    outcomes.set(shader, outcome);
    addStamps(stamps, outcome.sources.stamps);
    stamps.set(moduleOf(shader), outcome.moduleStamp);
  }
  for (const orphan of stuckOrphans.keys()) stamps.set(orphan, noStamp);

  const faults = [...found.faults, ...faultsOf([...outcomes.values()]), ...stuckOrphans.values()];
  return { outcomes, faults, changes: pass.changes, stuckOrphans, stamps };
}

function removeOrphans(pass: Pass, orphans: string[], previous?: PassResult): Map<string, Fault> {
  const stuck = new Map<string, Fault>();
  for (const module of orphans) {
    // A watch removes only the module of a shader that it saw go.
    const isDue =
      !previous || previous.outcomes.has(shaderOf(module)) || previous.stuckOrphans.has(module);
    try {
      if (!isDue || readModule(module)?.writer !== "command") continue;
      if (pass.mode !== "check") removeModule(module);
      pass.changes.set(module, "removed");
    } catch (error) {
      stuck.set(module, updateFault(module, error));
    }
  }
  return stuck;
}

function faultsOf(outcomes: Outcome[]): Fault[] {
  const files = outcomes.flatMap(({ sources }) => sources.included);
  const included = new Set(files.map(({ identity }) => identity));
  return outcomes.flatMap(({ fault, moduleFault, sources: { shader } }) => {
    const mayBePart = fault && included.has(shader.identity);
    const faults = [mayBePart ? withAdviceOnParts(fault, shader.path) : fault, moduleFault];
    return faults.filter((item) => item !== undefined);
  });
}

function withAdviceOnParts(fault: Fault, shader: string): Fault {
  const partName = basename(shader).replace(/wgsl$/i, "inc");
  const advice = `Another shader includes ${shownPath(shader)}. If it is only a part of others, name it ${partName}`;
  return { ...fault, advice: fault.advice ? `${fault.advice}. ${advice}` : advice };
}
