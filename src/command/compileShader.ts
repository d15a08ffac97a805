// From a shader's path to the text of its module.
import type { PreprocessResult } from "webgpu-std/preprocess";
import { typeScriptFromWgsl } from "webgpu-std/reflect";
import { faultInShader, type Fault } from "./fault";
import type { Flags } from "./flags";
import { moduleText } from "./moduleText";
import { preprocessShader, type Sources } from "./preprocessShader";
import type { FileCache } from "./sourceFiles";

export interface Compiled {
  text: string;
  fault: Fault | undefined;
  sources: Sources;
}

export function compileShader(cache: FileCache, shader: string, flags: Flags): Compiled {
  const { result, sources } = preprocessShader(cache, shader, flags);
  const typed = typeShader(shader, result);
  const fault = typeof typed === "string" ? undefined : typed;
  return { text: moduleText(shader, typed), fault, sources };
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
