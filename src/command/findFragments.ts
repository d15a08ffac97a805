import type { Compiled } from "./compileShader";
import { includeGraph } from "./includeGraph";
import { outermostFiles } from "./outermostFiles";
import type { Run } from "./run";
import type { SourceFile } from "./sourceFiles";
import type { Stamps } from "./stamps";

export interface Fragments {
  /** The shaders that fail alone, and whose faults are for one that includes them to report. */
  paths: Set<string>;
  /** Of each path whose change could change that. */
  stamps: Stamps;
}

export function findFragments(run: Run, good: Compiled[], faulty: Compiled[]): Fragments {
  const includedByGood = new Set<string>();
  for (const { sources } of good) {
    for (const { identity } of sources.included) includedByGood.add(identity);
  }
  const files = faulty.map(({ sources }) => sources.shader);
  const { graph, stamps } = includeGraph(run.cache, run.flags.includeFolders, faulty);
  const outermostOf = (among: SourceFile[]): Set<string> =>
    outermostFiles(
      graph,
      among.map(({ identity }) => identity),
    );
  const ofAll = outermostOf(files);
  // An optional shader's fault fails no run, so it cannot report for another.
  const ofRequired = outermostOf(files.filter(({ path }) => !run.optional.has(path)));
  const fragments = files.filter(({ path, identity }) => {
    const outermost = run.optional.has(path) ? ofAll : ofRequired;
    return includedByGood.has(identity) || !outermost.has(identity);
  });
  return { paths: new Set(fragments.map(({ path }) => path)), stamps };
}
