import { contentOf, type SourceFile } from "../files/sourceFiles";
import { addStamps, type Stamps } from "../files/stamps";
import type { Compiled } from "./compileShader";
import { findInclude, type Cache } from "./findInclude";
import { outermostFiles, type Graph } from "./outermostFiles";
import { writtenIncludes } from "./scanText";

export interface Fragments {
  /** The shaders that fail alone, and whose faults are for one that includes them to report. */
  paths: Set<string>;
  /** Of each path whose change could change that. */
  stamps: Stamps;
}

export function findFragments(
  cache: Cache,
  includeFolders: string[],
  good: Compiled[],
  faulty: Compiled[],
): Fragments {
  const includedByGood = new Set<string>();
  for (const { sources } of good) {
    for (const { identity } of sources.included) includedByGood.add(identity);
  }
  const files = faulty.map(({ sources }) => sources.shader);
  const { graph, stamps } = includeGraph(cache, includeFolders, faulty);
  const outermost = outermostFiles(
    graph,
    files.map(({ identity }) => identity),
  );
  const fragments = files.filter(
    ({ identity }) => includedByGood.has(identity) || !outermost.has(identity),
  );
  return { paths: new Set(fragments.map(({ path }) => path)), stamps };
}

/** What faulty shaders may include, at any depth. A fault hides later includes, so it reads the text. */
function includeGraph(
  cache: Cache,
  includeFolders: string[],
  faulty: Compiled[],
): { graph: Graph; stamps: Stamps } {
  const graph: Graph = new Map();
  const stamps: Stamps = new Map();
  const toRead = new Map<string, SourceFile>();
  const addFile = (file: SourceFile): void => {
    toRead.set(file.path, file);
    if (!graph.has(file.identity)) graph.set(file.identity, []);
  };
  for (const { sources } of faulty) {
    for (const file of [sources.shader, ...sources.included]) addFile(file);
    const included = graph.get(sources.shader.identity)!;
    for (const { identity } of sources.included) included.push(identity);
  }
  // Iterating a Map reaches what is added on the way.
  for (const file of toRead.values()) {
    const content = contentOf(cache, file);
    for (const written of "text" in content ? writtenIncludes(content.text) : []) {
      const include = findInclude(cache, includeFolders, written, file.path);
      if (!include) continue;
      addStamps(stamps, include.stamps);
      graph.get(file.identity)!.push(include.file.identity);
      // By identity, since links may give one file endless paths.
      if (!graph.has(include.file.identity)) addFile(include.file);
    }
  }
  return { graph, stamps };
}
