// From a shader's path to the text of its module.
import { dirname } from "node:path";
import type { PreprocessResult } from "webgpu-std/preprocess";
import { typeScriptFromWgsl } from "webgpu-std/reflect";
import { faultInShader, spellFault, type Fault } from "./fault";
import type { Cache } from "./findInclude";
import type { Flags } from "./flags";
import { spellNote } from "./flagsNote";
import { locateSource } from "./locateSource";
import { moduleText } from "./moduleText";
import { preprocessShader, type Preprocessed, type Sources } from "./preprocessShader";
import { addStamps } from "./stamps";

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
  const note = spellNote(dirname(shader), {
    defines: definesMatter(cache, flags, preprocessed, fault) ? flags.defines : {},
    includeFolders: sources.usesIncludeFolder ? flags.includeFolders : [],
  });
  const located = "code" in result && !fault ? result : undefined;
  const locate = flags.locate ? locateSource(shader, located) : "";
  return { text: moduleText(shader, note, typed) + locate, fault, sources };
}

interface ReflectionError extends Error {
  line?: number;
  reason?: string;
  isUndeclared?: true;
}

function typeShader(shader: string, result: PreprocessResult | Fault): string | Fault {
  if (!("code" in result)) return result;
  try {
    return typeScriptFromWgsl(result.code, { checkBindings: true });
  } catch (error) {
    const { message, line, reason, isUndeclared } = error as ReflectionError;
    if (reason === undefined) return faultInShader(shader, { file: shader, line: 1 }, message);
    const hint = isUndeclared ? ". An #include may be missing" : "";
    return faultInShader(shader, result.locate(line!), reason + hint);
  }
}

/** Whether the module would be another with no `-D`. `sources` gains the stamps that this rests on. */
function definesMatter(
  cache: Cache,
  flags: Flags,
  { result, sources }: Preprocessed,
  fault: Fault | undefined,
): boolean {
  if (Object.keys(flags.defines).length === 0) return false;
  const shader = sources.shader.path;
  const plain = preprocessShader(cache, shader, { ...flags, defines: {} });
  addStamps(sources.stamps, plain.sources.stamps);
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
