// A fault hides the includes that come after it, so these are found by their text.
import type { Compiled } from "./compileShader";
import { findInclude, type Cache } from "./findInclude";
import { writtenIncludes } from "./scanText";
import { contentOf, type SourceFile } from "./sourceFiles";
import { addStamps, type Stamps } from "./stamps";

/** By a file's identity, the identities that it leads to. */
export type Graph = Map<string, string[]>;

/** What faulty shaders include or may include, at any depth. */
export function includeGraph(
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
