// Which file an `#include` means.
import { dirname } from "node:path";
import * as snippets from "webgpu-std/wgsl";
import { absolutePath } from "./paths";
import { fileAt, type FileCache, type SourceFile } from "./sourceFiles";
import type { Stamps } from "./stamps";

export const snippetTexts: ReadonlyMap<string, string> = new Map(Object.entries(snippets));

export interface Include {
  /** If none is found, the one that tells why by its `absence`. */
  file: SourceFile;
  /** Of each path whose change could give another answer. */
  stamps: Stamps;
}

/** `undefined` for a snippet. */
export function findInclude(cache: FileCache, written: string, from: string): Include | undefined {
  if (snippetTexts.has(written)) return undefined;
  const file = fileAt(cache, absolutePath(dirname(from), written));
  return { file, stamps: new Map([[file.path, file.stamp]]) };
}
