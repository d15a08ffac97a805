// From a shader's path to the text of its module.
import { dirname } from "node:path";
import type { PreprocessResult, SourceLocation } from "webgpu-std/preprocess";
import { typeScriptFromWgsl } from "webgpu-std/reflect";
import { faultInShader, spellFault, type Fault } from "../files/fault";
import { pathFrom } from "../files/paths";
import { addStamps } from "../files/stamps";
import type { Cache } from "./findInclude";
import { spellNote, type Flags } from "./flags";
import { locateSource, moduleText } from "./moduleText";
import { preprocessShader, type Preprocessed, type Sources } from "./preprocessShader";

export interface Compiled {
  text: string;
  fault: Fault | undefined;
  sources: Sources;
}

export function compileShader(cache: Cache, shader: string, flags: Flags): Compiled {
  const preprocessed = preprocessShader(cache, shader, flags);
  const { result, sources } = preprocessed;
  const typed = typeShader(shader, result);
  const fault = typeof typed === "string" ? undefined : typed;

  const hasDefines = Object.keys(flags.defines).length > 0;
  const plain = hasDefines && preprocessShader(cache, shader, { ...flags, defines: {} });
  if (plain) addStamps(sources.stamps, plain.sources.stamps);
  const note = spellNote(dirname(shader), {
    defines: plain && definesMatter(preprocessed, fault, plain, flags) ? flags.defines : {},
    includeFolders: sources.usesIncludeFolder ? flags.includeFolders : [],
  });

  const located = "code" in result && !fault ? result : undefined;
  const locate = flags.locate ? locateSource(shader, located) : "";
  return { text: moduleText(shader, note, typed) + locate, fault, sources };
}

interface ReflectionError extends Error {
  line?: number;
  openLine?: number;
  reason?: string;
  isUndeclared?: true;
}

function typeShader(shader: string, result: PreprocessResult | Fault): string | Fault {
  if (!("code" in result)) return result;
  try {
    return typeScriptFromWgsl(result.code, { checkBindings: true });
  } catch (error) {
    const { message, line, openLine, reason, isUndeclared } = error as ReflectionError;
    if (reason === undefined) return faultInShader(shader, { file: shader, line: 1 }, message);
    const hint = isUndeclared ? ". An #include may be missing" : "";
    const place = result.locate(line!);
    if (openLine === undefined) return faultInShader(shader, place, reason + hint);
    // The reason ends with that line, which is one of the preprocessed text.
    const start = reason.slice(0, -String(openLine).length);
    return faultInShader(shader, place, start + spellLine(result.locate(openLine), place.file));
  }
}

/** For someone who is reading the file `from`. */
function spellLine({ file, line }: SourceLocation, from: string): string {
  return file === from ? String(line) : `${line} of ${pathFrom(dirname(from), file)}`;
}

/** Whether `plain`, which had no `-D`, would give another module. */
function definesMatter(
  { result, sources }: Preprocessed,
  fault: Fault | undefined,
  plain: Preprocessed,
  flags: Flags,
): boolean {
  const shader = sources.shader.path;
  if (plain.sources.usesIncludeFolder !== sources.usesIncludeFolder) return true;
  if (fault) {
    const typed = typeShader(shader, plain.result);
    return typeof typed === "string" || spellFault(".", typed) !== spellFault(".", fault);
  }
  // The same code has the same types, so it need not be reflected again.
  if (!("code" in plain.result && "code" in result) || plain.result.code !== result.code)
    return true;
  return flags.locate && locateSource(shader, plain.result) !== locateSource(shader, result);
}
