// From a shader's path to its text with its includes, and the files that this took.
import { posix } from "node:path";
import { preprocessWgsl, WgslPreprocessError, type PreprocessResult } from "webgpu-std/preprocess";
import { digestOf } from "./digestOf";
import { faultInShader, type Fault } from "./fault";
import { findInclude, snippetTexts } from "./findInclude";
import type { Flags } from "./flags";
import { contentOf, fileAt, type FileCache, type SourceFile } from "./sourceFiles";
import { addStamps, type Stamps } from "./stamps";

/** What a shader was made from, up to any fault. */
export interface Sources {
  shader: SourceFile;
  included: SourceFile[];
  /** Of the bytes of all these. */
  digest: string;
  /** Of each path whose change could change the result. */
  stamps: Stamps;
}

export interface Preprocessed {
  result: PreprocessResult | Fault;
  sources: Sources;
}

/** The state of one call of `preprocessWgsl`, to which a file's name is its path. */
interface Reading {
  cache: FileCache;
  /** By identity, each with the path that first reached it. */
  files: Map<string, SourceFile>;
  texts: Map<string, string>;
  digests: string[];
  stamps: Stamps;
  /** Why an `#include` has no text. That ends the call, whose error has the line. */
  refusal?: Pick<Fault, "reason">;
}

export function preprocessShader(cache: FileCache, path: string, flags: Flags): Preprocessed {
  const shader = fileAt(cache, path);
  const reading: Reading = {
    cache,
    files: new Map(),
    texts: new Map(),
    digests: [],
    stamps: new Map([[path, shader.stamp]]),
  };
  const result = preprocessFile(reading, shader, flags);
  const included = [...reading.files.values()].filter((file) => file !== shader);
  const digest = digestOf(reading.digests.join());
  return { result, sources: { shader, included, digest, stamps: reading.stamps } };
}

function preprocessFile(
  reading: Reading,
  shader: SourceFile,
  flags: Flags,
): PreprocessResult | Fault {
  const name = shader.path;
  try {
    const failure = readFile(reading, shader);
    if (failure) return faultInShader(name, { file: name, line: 1 }, `Cannot read it: ${failure}`);
    return preprocessWgsl(reading.texts.get(name)!, {
      name,
      defines: flags.defines,
      resolveInclude: (written, from) => resolveInclude(reading, written, from),
      includes: (name) => reading.texts.get(name) ?? snippetTexts.get(name),
    });
  } catch (error) {
    if (!(error instanceof WgslPreprocessError)) throw error;
    return { ...faultInShader(name, error, portableReason(error)), ...reading.refusal };
  }
}

const nameWithNoText = "";

function resolveInclude(reading: Reading, written: string, from: string): string {
  const include = findInclude(reading.cache, written, from);
  if (!include) return written;
  addStamps(reading.stamps, include.stamps);
  const known = reading.files.get(include.file.identity);
  if (known) return known.path;

  const failure = readFile(reading, include.file);
  if (!failure) return include.file.path;
  reading.refusal = { reason: `Cannot include ${posix.normalize(written)}: ${failure}` };
  return nameWithNoText;
}

/** Returns why the system gave no bytes, if it gave none. */
function readFile(reading: Reading, file: SourceFile): string | undefined {
  const content = contentOf(reading.cache, file);
  reading.files.set(file.identity, file);
  reading.digests.push(content.digest);
  if ("text" in content) return void reading.texts.set(file.path, content.text);
  if (content.line === undefined) return content.reason;
  throw new WgslPreprocessError(content.reason, file.path, content.line);
}

/** A module must not show where its project lies, even by how much of a long message is cut off. */
function portableReason(error: WgslPreprocessError): string {
  if ("isCycle" in error) return "Include cycle: the file that this line includes leads back here";
  return error.reason!.slice(0, 180);
}
