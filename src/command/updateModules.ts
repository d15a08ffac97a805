// One pass: finds the shaders, compiles each, and settles its module.
import { compileShader, type Compiled } from "./compileShader";
import { digestOf } from "./digestOf";
import { updateFault, type Fault } from "./fault";
import { moduleOf, shaderOf } from "./fileNames";
import { findFiles } from "./findFiles";
import { findFragments } from "./findFragments";
import { emptyCache } from "./findInclude";
import { readModule, removeIfAbandoned } from "./moduleFiles";
import type { Remarks } from "./remarks";
import { changeModule, type Change, type Job, type Run } from "./run";
import { settleModule, type Settled } from "./settleModule";
import { addStamps, noStamp, pathsThatMayHaveChanged, stampOf, type Stamps } from "./stamps";

export interface Update extends Remarks {
  changes: Map<string, Change>;
  shaders: Map<string, Settled>;
  /** The orphans that could not be removed, each with why. */
  stuckOrphans: Map<string, Fault>;
  /** Of each path whose change calls for another pass. */
  stamps: Stamps;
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

function settleShaders(
  run: Run,
  paths: string[],
  previous: Update | undefined,
): Pick<Update, "shaders" | "stamps"> {
  const changed = previous ? pathsThatMayHaveChanged(previous.stamps) : new Set<string>();
  const shaders = new Map<string, Settled>();
  const settle = (compiled: Compiled, fragments: Set<string>): void => {
    const shader = compiled.sources.shader.path;
    const seen = previous && (previous.shaders.get(shader)?.seen ?? {});
    shaders.set(shader, settleModule(run, compiled, fragments, seen));
  };

  // A good shader is settled at once. What a faulty one gets depends on all the others.
  const faulty: Compiled[] = [];
  for (const shader of paths) {
    const known = previous?.shaders.get(shader);
    const isFresh = known && ![...known.stamps.keys()].some((path) => changed.has(path));
    const kept = isFresh ? stillSettled(known, changed) : undefined;
    if (kept) {
      shaders.set(shader, kept);
    } else if (isFresh && known.compiled.fault) {
      faulty.push(known.compiled);
    } else {
      const compiled = compileShader(run.cache, shader, run.flags);
      if (compiled.fault) faulty.push(compiled);
      else settle(compiled, new Set());
    }
  }
  const good = [...shaders.values()].map(({ compiled }) => compiled);
  const { paths: fragments, stamps } = findFragments(run, good, faulty);
  for (const compiled of faulty) settle(compiled, fragments);

  for (const [shader, settled] of shaders) {
    addStamps(stamps, settled.stamps);
    stamps.set(moduleOf(shader), settled.moduleStamp);
  }
  return { shaders, stamps };
}

/** For a good shader whose sources and module are as they were. */
function stillSettled(known: Settled, changed: Set<string>): Settled | undefined {
  const { compiled, seen } = known;
  const module = moduleOf(compiled.sources.shader.path);
  if (compiled.fault) return undefined;
  if (!changed.has(module) && known.faults.length === 0) return known;
  try {
    const moduleStamp = stampOf(module);
    const stored = readModule(module);
    const isSame = stored && digestOf(stored.text) === seen.moduleDigest;
    return isSame ? { ...known, moduleStamp } : undefined;
  } catch {
    // Settling it again will tell why.
    return undefined;
  }
}
