// Compiles each shader that needs it, and settles its module.
import { compileShader, type Compiled } from "./compileShader";
import { digestOf } from "./digestOf";
import { moduleOf } from "./fileNames";
import { findFragments } from "./findFragments";
import { readModule } from "./moduleFiles";
import type { Run } from "./run";
import { settleModule, type Settled } from "./settleModule";
import { addStamps, pathsThatMayHaveChanged, stampOf, type Stamps } from "./stamps";

export interface SettledShaders {
  shaders: Map<string, Settled>;
  /** Of each path whose change calls for another pass. */
  stamps: Stamps;
}

export function settleShaders(
  run: Run,
  paths: string[],
  previous?: SettledShaders,
): SettledShaders {
  const { shaders, faulty, toCompile } = reuse(paths, previous);
  const settle = (compiled: Compiled, fragments: Set<string>): void => {
    const shader = compiled.sources.shader.path;
    const seen = previous && (previous.shaders.get(shader)?.seen ?? {});
    shaders.set(shader, settleModule(run, compiled, fragments, seen));
  };

  // What a faulty shader gets depends on all the others. A good one need not wait.
  for (const compiled of compileInBatches(run, toCompile)) {
    if (compiled.fault) faulty.push(compiled);
    else settle(compiled, new Set());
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

/** In characters. To compile and write by turns takes a quarter longer, and all at once fills memory. */
const batchLength = 2 ** 19;

function* compileInBatches(run: Run, paths: string[]): Generator<Compiled, void> {
  const batch: Compiled[] = [];
  let length = 0;
  for (const shader of paths) {
    const compiled = compileShader(run.cache, shader, run.flags);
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
  previous: SettledShaders | undefined,
): { shaders: Map<string, Settled>; faulty: Compiled[]; toCompile: string[] } {
  const changed = previous ? pathsThatMayHaveChanged(previous.stamps) : new Set<string>();
  const shaders = new Map<string, Settled>();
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
function ifModuleIsSame(known: Settled, module: string, changed: Set<string>): Settled | undefined {
  if (known.faults.length > 0) return undefined;
  if (!changed.has(module)) return known;
  try {
    const moduleStamp = stampOf(module);
    const stored = readModule(module);
    const isSame = stored && digestOf(stored.text) === known.seen.moduleDigest;
    return isSame ? { ...known, moduleStamp } : undefined;
  } catch {
    // Settling it again will tell why.
    return undefined;
  }
}
