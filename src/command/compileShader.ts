// From a shader's path to the source of its module, or to its fault.
import { dirname, isAbsolute } from "node:path";
import { preprocessWgsl, WgslPreprocessError } from "webgpu-std/preprocess";
import type { Includes, Params, PreprocessResult, SourceLocation } from "webgpu-std/preprocess";
import { typeScriptFromWgsl } from "webgpu-std/reflect";
import * as snippets from "webgpu-std/wgsl";
import { systemReason, unreadableFault, type Fault } from "./fault";
import { pathFrom } from "./paths";
import { readSource } from "./readSource";
import { addStamp, type Stamps } from "./stamps";

export interface Compiled {
  /** Empty if there is a fault. */
  source: string;
  fault: Fault | undefined;
  /** Of the shader, and of each path that it asked for. */
  stamps: Stamps;
}

export function compileShader(shader: string, defines: Params): Compiled {
  const stamps: Stamps = new Map();
  const preprocessed = preprocessFile(stamps, shader, defines);
  const outcome = "code" in preprocessed ? generateSource(shader, preprocessed) : preprocessed;
  if (typeof outcome === "string") return { source: outcome, fault: undefined, stamps };
  stampUnreachedIncludes(stamps);
  return { source: "", fault: outcome, stamps };
}

const snippetTexts = new Map(Object.entries(snippets));

/** A bare path is asked for as it is written, and then from the including file. */
function snippetsOr(readFile: (path: string) => string | undefined): Includes {
  return (path) => (isAbsolute(path) ? readFile(path) : snippetTexts.get(path));
}

function preprocessFile(stamps: Stamps, shader: string, defines: Params): PreprocessResult | Fault {
  let unreadable: { path: string; reason: string } | undefined;
  const includes = snippetsOr((path) => {
    try {
      return readSource(stamps, path);
    } catch (error) {
      if (error instanceof WgslPreprocessError) throw error;
      unreadable = { path, reason: systemReason(error) };
      return undefined;
    }
  });
  try {
    return preprocessWgsl(readSource(stamps, shader), { name: shader, includes, defines });
  } catch (error) {
    if (!(error instanceof WgslPreprocessError)) {
      return { ...unreadableFault(shader, error), line: 1 };
    }
    if (!unreadable) return faultAt(shader, error, portableReason(error));
    const path = pathFrom(dirname(error.file), unreadable.path);
    return faultAt(shader, error, `Cannot include ${path}: ${unreadable.reason}`);
  }
}

/** A module must not show where its project lies, even by how much of a long message is cut off. */
function portableReason({ file, line, message }: WgslPreprocessError): string {
  const place = new WgslPreprocessError("", file, line).message;
  const reason = message.slice(place.length).slice(0, 180);
  const isCycle = reason.startsWith("Include cycle");
  return isCycle ? "Include cycle: the file that this line includes leads back here" : reason;
}

const reflectionMessage = /^Invalid WGSL on line (?<line>\d+),(?<rest>.*)/s;

function generateSource(shader: string, { code, locate }: PreprocessResult): string | Fault {
  try {
    return typeScriptFromWgsl(code, { checkBindings: true });
  } catch (error) {
    const { message } = error as Error;
    const { line, rest } = reflectionMessage.exec(message)?.groups ?? {};
    if (line === undefined) return { file: shader, line: 1, reason: message };
    return faultAt(shader, locate(Number(line)), `Invalid WGSL${rest}`);
  }
}

/** A snippet is no file of the user's, so its fault goes to the shader. */
function faultAt(shader: string, { file, line }: SourceLocation, reason: string): Fault {
  if (isAbsolute(file)) return { file, line, reason };
  return { file: shader, line: 1, reason: `On line ${line} of the snippet ${file}: ${reason}` };
}

const includeLine = /^[^\S\r\n\u2028\u2029]*#[ \t]*(?:include|import)\b.*/gm;

/** A fault hides the includes that come after it, which would then be reported as shaders. */
function stampUnreachedIncludes(stamps: Stamps): void {
  const includes = snippetsOr((path) => {
    addStamp(stamps, path);
    return "";
  });
  // Iterating a Map reaches what is added on the way.
  for (const name of stamps.keys()) {
    const text = unlessFaulty(() => readSource(stamps, name));
    for (const line of text?.match(includeLine) ?? []) {
      unlessFaulty(() => preprocessWgsl(line, { name, includes }));
    }
  }
}

/** Only a shader's first fault is reported. */
function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
