// One pass: finds the files, removes what is left over, and updates the modules.
import { compileShader, type Compiled } from "../compile/compileShader";
import { findFragments } from "../compile/findFragments";
import { emptyCache } from "../compile/findInclude";
import { updateFault, type Fault } from "../files/fault";
import { moduleOf, shaderOf } from "../files/fileNames";
import { findFiles } from "../files/findFiles";
import { addStamps, digestOf, noStamp, pathsThatMayHaveChanged, stampOf } from "../files/stamps";
import type { Stamps } from "../files/stamps";
import type { Seen } from "./decideModule";
import { readModule, removeIfAbandoned } from "./moduleFiles";
import { changeModule, type Change, type Job, type Pass } from "./pass";
import type { Remarks } from "./remarks";
import { updateModule, type Updated } from "./updateModule";

export interface PassResult extends Remarks {
  shaders: Map<string, Updated>;
  /** Of each path whose change calls for another pass. */
  stamps: Stamps;
  changes: Map<string, Change>;
  /** The orphans that could not be removed, each with why. */
  stuckOrphans: Map<string, Fault>;
}

/** A watch gives its `previous` pass. What has not changed since is not done again. */
export function runPass(job: Job, previous?: PassResult): PassResult {
  const found = findFiles(job.paths);
  const pass: Pass = { ...job, cache: emptyCache(), changes: new Map() };
  if (job.mode !== "check") for (const draft of found.drafts) removeIfAbandoned(draft);
  // First, since on a disk that ignores case an orphan may be a renamed shader's module.
  const stuckOrphans = removeOrphans(pass, found.orphans, previous);
  const { shaders, stamps } = updateModules(pass, found.shaders, previous);

  addStamps(stamps, found.stamps);
  for (const orphan of stuckOrphans.keys()) stamps.set(orphan, noStamp);
  const all = found.shaders.map((shader) => shaders.get(shader)!);
  return {
    faults: [...found.faults, ...all.flatMap(({ faults }) => faults), ...stuckOrphans.values()],
    notes: all.flatMap(({ notes }) => notes),
    changes: pass.changes,
    shaders,
    stuckOrphans,
    stamps,
  };
}

function removeOrphans(pass: Pass, orphans: string[], previous?: PassResult): Map<string, Fault> {
  const stuck = new Map<string, Fault>();
  for (const module of orphans) {
    // A watch removes only the module of a shader that it saw go.
    const isDue =
      !previous || previous.shaders.has(shaderOf(module)) || previous.stuckOrphans.has(module);
    try {
      if (isDue && readModule(module)?.writer === "command") changeModule(pass, module, "removed");
    } catch (error) {
      stuck.set(module, updateFault(module, error));
    }
  }
  return stuck;
}

function updateModules(
  pass: Pass,
  paths: string[],
  previous?: PassResult,
): Pick<PassResult, "shaders" | "stamps"> {
  const { shaders, faulty, toCompile } = reuse(paths, previous);
  const seenOf = (shader: string): Seen | undefined =>
    previous && (previous.shaders.get(shader)?.seen ?? {});

  // What a faulty shader gets depends on all the others. A good one need not wait.
  for (const compiled of compileInBatches(pass, toCompile)) {
    const shader = compiled.sources.shader.path;
    if (compiled.fault) faulty.push(compiled);
    else shaders.set(shader, updateModule(pass, compiled, new Set(), seenOf(shader)));
  }
  const good = [...shaders.values()].map(({ compiled }) => compiled);
  const { paths: fragments, stamps } = findFragments(
    pass.cache,
    pass.flags.includeFolders,
    good,
    faulty,
  );
  // A run that broke the good modules, as by lacking an -I, may also have missed the fragments.
  const hasChangedModules = pass.changes.size > 0;
  for (const compiled of faulty) {
    const shader = compiled.sources.shader.path;
    const seen = seenOf(shader);
    const stillSeen = seen && hasChangedModules ? { ...seen, wasFragment: false } : seen;
    shaders.set(shader, updateModule(pass, compiled, fragments, stillSeen));
  }

  for (const [shader, updated] of shaders) {
    addStamps(stamps, updated.stamps);
    stamps.set(moduleOf(shader), updated.moduleStamp);
  }
  return { shaders, stamps };
}

/** In characters. To compile and write by turns takes a quarter longer, and all at once fills memory. */
const batchLength = 2 ** 19;

function* compileInBatches(pass: Pass, paths: string[]): Generator<Compiled, void> {
  const batch: Compiled[] = [];
  let length = 0;
  for (const shader of paths) {
    const compiled = compileShader(pass.cache, shader, pass.flags);
    batch.push(compiled);
    length += compiled.text.length;
    if (length < batchLength) continue;
    yield* batch.splice(0);
    length = 0;
  }
  yield* batch;
}

/** Sorts shaders by how much of the last pass still holds for each. */
function reuse(
  paths: string[],
  previous: PassResult | undefined,
): { shaders: Map<string, Updated>; faulty: Compiled[]; toCompile: string[] } {
  const changed = previous ? pathsThatMayHaveChanged(previous.stamps) : new Set<string>();
  const shaders = new Map<string, Updated>();
  const faulty: Compiled[] = [];
  const toCompile: string[] = [];
  for (const shader of paths) {
    const known = previous?.shaders.get(shader);
    if (!known || [...known.stamps.keys()].some((path) => changed.has(path))) {
      toCompile.push(shader);
    } else if (known.compiled.fault) {
      faulty.push(known.compiled);
    } else {
      const kept = ifModuleIsSame(known, moduleOf(shader), changed);
      if (kept) shaders.set(shader, kept);
      else toCompile.push(shader);
    }
  }
  return { shaders, faulty, toCompile };
}

/** A module that the last pass wrote has no stamp yet, so its text is compared. */
function ifModuleIsSame(known: Updated, module: string, changed: Set<string>): Updated | undefined {
  if (known.faults.length > 0) return undefined;
  if (!changed.has(module)) return known;
  try {
    const moduleStamp = stampOf(module);
    const stored = readModule(module);
    const isSame = stored && digestOf(stored.text) === known.seen.moduleDigest;
    return isSame ? { ...known, moduleStamp } : undefined;
  } catch {
    // Updating it will tell why.
    return undefined;
  }
}
