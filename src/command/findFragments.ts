import type { Compiled } from "./compileShader";
import { includeGraph } from "./includeGraph";
import { outermostFiles } from "./outermostFiles";
import type { FileCache } from "./sourceFiles";
import type { Stamps } from "./stamps";

export interface Fragments {
  /** The shaders that fail alone, and whose faults are for one that includes them to report. */
  paths: Set<string>;
  /** Of each path whose change could change that. */
  stamps: Stamps;
}

export function findFragments(cache: FileCache, all: Compiled[]): Fragments {
  const includedByGood = new Set<string>();
  for (const { fault, sources } of all) {
    if (!fault) for (const { identity } of sources.included) includedByGood.add(identity);
  }
  const faulty = all.filter(({ fault }) => fault).map(({ sources }) => sources.shader);
  const { graph, stamps } = includeGraph(cache, faulty);
  const outermost = outermostFiles(
    graph,
    faulty.map(({ identity }) => identity),
  );
  const fragments = faulty.filter(
    ({ identity }) => includedByGood.has(identity) || !outermost.has(identity),
  );
  return { paths: new Set(fragments.map(({ path }) => path)), stamps };
}
