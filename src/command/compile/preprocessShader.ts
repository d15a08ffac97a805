// From a shader's path to its text with its includes, and the files that this took.
import { posix } from "node:path";
import { preprocessWgsl, WgslPreprocessError, type PreprocessResult } from "webgpu-std/preprocess";
import { faultInShader, type Fault } from "../files/fault";
import { contentOf, fileAt, type SourceFile } from "../files/sourceFiles";
import { addStamps, type Stamps } from "../files/stamps";
import { findInclude, snippetTexts, type Cache } from "./findInclude";
import type { Flags } from "./flags";

/** What a shader was made from, up to any fault. */
export interface Sources {
  shader: SourceFile;
  included: SourceFile[];
  /** Of each path whose change could change the result. */
  stamps: Stamps;
}

interface Preprocessed {
  result: PreprocessResult | Fault;
  sources: Sources;
}

/** The state of one call of `preprocessWgsl`, to which a file's name is its path. */
interface Reading {
  cache: Cache;
  flags: Flags;
  /** By identity, each with the path that first reached it. */
  files: Map<string, SourceFile>;
  texts: Map<string, string>;
  stamps: Stamps;
  /** Why an `#include` has no text. That ends the call, whose error has the line. */
  refusal?: Pick<Fault, "reason" | "advice">;
}

export function preprocessShader(cache: Cache, path: string, flags: Flags): Preprocessed {
  const shader = fileAt(cache, path);
  const reading: Reading = {
    cache,
    flags,
    files: new Map(),
    texts: new Map(),
    stamps: new Map([[path, shader.stamp]]),
  };
  const result = preprocessFile(reading, shader);
  const included = [...reading.files.values()].filter((file) => file !== shader);
  return { result, sources: { shader, included, stamps: reading.stamps } };
}

function preprocessFile(reading: Reading, shader: SourceFile): PreprocessResult | Fault {
  const name = shader.path;
  try {
    const failure = addFile(reading, shader);
    if (failure) return faultInShader(name, { file: name, line: 1 }, `Cannot read it: ${failure}`);
    return preprocessWgsl(reading.texts.get(name)!, {
      name,
      defines: reading.flags.defines,
      resolveInclude: (written, from) => resolveInclude(reading, written, from),
      includes: (name) => reading.texts.get(name) ?? snippetTexts.get(name),
    });
  } catch (error) {
    if (!(error instanceof WgslPreprocessError)) throw error;
    const { reason, advice } = reading.refusal ?? { reason: portableReason(error) };
    return { ...faultInShader(name, error, reason), advice };
  }
}

const nameWithNoText = "";

function resolveInclude(reading: Reading, written: string, from: string): string {
  const include = findInclude(reading.cache, reading.flags.includeFolders, written, from);
  if (!include) return written;
  const { file, advice } = include;
  addStamps(reading.stamps, include.stamps);
  const known = reading.files.get(file.identity);
  if (known) return known.path;
  const failure = addFile(reading, file);
  if (!failure) return file.path;
  const shown = posix.normalize(written.replaceAll("\\", "/"));
  reading.refusal = { reason: `Cannot include ${shown}: ${failure}`, advice };
  return nameWithNoText;
}

/** Returns why the system gave no bytes, if it gave none. */
function addFile(reading: Reading, file: SourceFile): string | undefined {
  const content = contentOf(reading.cache, file);
  reading.files.set(file.identity, file);
  if ("text" in content) return void reading.texts.set(file.path, content.text);
  if (content.line === undefined) return content.reason;
  throw new WgslPreprocessError(content.reason, file.path, content.line);
}

/** The error keeps at least this much of a reason, however long its file's path is. */
const maxReasonLength = 180;

/** A module must not show where its project lies, even by how much of a long message is cut off. */
function portableReason(error: WgslPreprocessError): string {
  if ("isCycle" in error) return "Include cycle: the file that this line includes leads back here";
  const { reason } = error;
  return reason.length > maxReasonLength ? `${reason.slice(0, maxReasonLength)}...` : reason;
}
