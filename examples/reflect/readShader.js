import { preprocessWgsl, WgslPreprocessError } from "webgpu-std/preprocess";
import { reflectWgsl } from "webgpu-std/reflect";
import * as snippets from "webgpu-std/wgsl";

const name = "the shader";

/**
 * It may include snippets. An error has the line of the text as it was pasted.
 * @type {(source: string) => import("webgpu-std/reflect").WgslReflection}
 */
export function readShader(source) {
  const { code, locate } = preprocess(source);
  try {
    return reflectWgsl(code);
  } catch (error) {
    const { line, reason } = /** @type {{ line: number, reason?: string }} */ (error);
    if (reason === undefined) throw error;
    const place = locate(line);
    throw new Error(`On line ${place.line} of ${place.file}: ${reason}`, { cause: error });
  }
}

/** @type {(source: string) => import("webgpu-std/preprocess").PreprocessResult} */
function preprocess(source) {
  try {
    return preprocessWgsl(source, { name, includes: snippets });
  } catch (error) {
    if (!(error instanceof WgslPreprocessError) || error.file !== name) throw error;
    const text = source.split("\n")[error.line - 1]?.trim().slice(0, 80);
    throw new Error(`On line ${error.line}, "${text}": ${error.reason}`, { cause: error });
  }
}
