// From a shader's path to the text of its module.
import { dirname } from "node:path";
import type { PreprocessResult, SourceLocation } from "webgpu-std/preprocess";
import { typeScriptFromWgsl } from "webgpu-std/reflect";
import { faultInShader, type Fault } from "../files/fault";
import { pathFrom } from "../files/paths";
import type { Cache } from "./findInclude";
import { spellNote, type Flags } from "./flags";
import { locateSource, moduleText } from "./moduleText";
import { preprocessShader, type Sources } from "./preprocessShader";

export interface Compiled {
  text: string;
  fault: Fault | undefined;
  sources: Sources;
}

export function compileShader(cache: Cache, shader: string, flags: Flags): Compiled {
  const { result, sources } = preprocessShader(cache, shader, flags);
  const typed = typeShader(shader, result);
  const fault = typeof typed === "string" ? undefined : typed;
  const located = "code" in result && !fault ? result : undefined;
  const locate = flags.locate ? locateSource(shader, located) : "";
  const text = moduleText(shader, spellNote(dirname(shader), flags), typed) + locate;
  return { text, fault, sources };
}

interface ReflectionError extends Error {
  line?: number;
  openLine?: number;
  reason?: string;
  reasonWithoutLine?: string;
  isUndeclared?: true;
}

function typeShader(shader: string, result: PreprocessResult | Fault): string | Fault {
  if (!("code" in result)) return result;
  try {
    return typeScriptFromWgsl(result.code);
  } catch (error) {
    const { message, line, openLine, reason, reasonWithoutLine, isUndeclared } =
      error as ReflectionError;
    if (reason === undefined) return faultInShader(shader, { file: shader, line: 1 }, message);
    const hint = isUndeclared ? ". An #include may be missing" : "";
    const place = result.locate(line!);
    if (openLine === undefined) return faultInShader(shader, place, reason + hint);
    const openPlace = spellLine(result.locate(openLine), place.file);
    return faultInShader(shader, place, `${reasonWithoutLine} on line ${openPlace}`);
  }
}

/** For someone who is reading the file `from`. */
function spellLine({ file, line }: SourceLocation, from: string): string {
  return file === from ? String(line) : `${line} of ${pathFrom(dirname(from), file)}`;
}
