// A fault hides the includes that come after it, so these are found by their text.
import { findInclude } from "./findInclude";
import { writtenIncludes } from "./scanText";
import { contentOf, type FileCache, type SourceFile } from "./sourceFiles";
import { addStamps, type Stamps } from "./stamps";

/** By a file's identity, the identities that it leads to. */
export type Graph = Map<string, string[]>;

/** What `files` may include, at any depth. */
export function includeGraph(
  cache: FileCache,
  files: SourceFile[],
): { graph: Graph; stamps: Stamps } {
  const graph: Graph = new Map();
  const stamps: Stamps = new Map();
  // Iterating a Set reaches what is added on the way.
  const toRead = new Set(files);
  for (const file of toRead) {
    const included = graph.get(file.identity) ?? [];
    graph.set(file.identity, included);
    const content = contentOf(cache, file);
    for (const written of "text" in content ? writtenIncludes(content.text) : []) {
      const include = findInclude(cache, written, file.path);
      if (!include) continue;
      addStamps(stamps, include.stamps);
      included.push(include.file.identity);
      if (!graph.has(include.file.identity)) toRead.add(include.file);
    }
  }
  return { graph, stamps };
}
