import { preprocessWgsl, WgslPreprocessError } from "webgpu-std/preprocess";
import { reflectWgsl } from "webgpu-std/reflect";
import * as snippets from "webgpu-std/wgsl";

/** @typedef {import("webgpu-std/preprocess").PreprocessResult & { source: string }} Preprocessed */
/** @typedef {import("webgpu-std/reflect").WgslReflection} Reflection */
/** @typedef {{ text: string, line?: number | undefined, isInSnippet?: true }} Fault Its line is one of the editor's. */
/** @typedef {{ line: number, openLine?: number, reason?: string, reasonWithoutLine?: string, message: string }} ReflectionError */

/**
 * @typedef {object} Shader
 * @property {Fault[]} faults Those that a compiler would word better.
 * @property {Fault[]} [clashes] Two resources of one entry point that have the same binding.
 * @property {Preprocessed} [preprocessed]
 * @property {Reflection} [reflection]
 * @property {Map<string, Fault>} [leftOut] The structs that have no layout, each with why.
 */

const name = "the shader";
const includePattern = /^\s*#\s*(?:include|import)\b/;

/**
 * It may include snippets.
 * @type {(source: string) => Shader}
 */
export function readShader(source) {
  let preprocessed;
  try {
    preprocessed = { source, ...preprocessWgsl(source, { name, includes: snippets }) };
    const reflection = reflectWgsl(preprocessed.code);
    const leftOut = structsLeftOut(preprocessed, reflection);
    // A struct with a `bool` has no layout either, and that is no fault.
    const faults = [...leftOut.values()].filter(({ text }) => text.includes("is not declared"));
    const clashes = [...clashesIn(preprocessed, reflection)];
    return { faults, clashes, preprocessed, reflection, leftOut };
  } catch (error) {
    if (error instanceof WgslPreprocessError && error.file === name) {
      const shown = source.split("\n")[error.line - 1]?.trim().slice(0, 80) ?? "";
      const hint = includePattern.test(shown)
        ? `. The snippets are ${Object.keys(snippets).join(", ")}.`
        : "";
      const text = `On line ${error.line}, "${shown}": ${error.reason}${hint}`;
      return { faults: [{ text, line: error.line }] };
    }
    const { line, openLine, reason, reasonWithoutLine, message } = /** @type {ReflectionError} */ (
      error
    );
    if (!preprocessed) return { faults: [{ text: message }] };
    if (!reason) return { faults: [{ text: message }], preprocessed };
    // The open bracket's line is one of the preprocessed text.
    const located = openLine
      ? `${reasonWithoutLine} on line ${preprocessed.locate(openLine).line}`
      : reason;
    return { faults: [faultAt(preprocessed, line, located)], preprocessed };
  }
}

/** @type {(preprocessed: Preprocessed, line: number, reason: string) => Fault} */
function faultAt({ source, locate }, lineNum, reason) {
  const { file, line } = locate(lineNum);
  if (file === name) return { text: `On line ${line} of ${name}: ${reason}`, line };
  // A snippet cannot be seen, and the cause is most likely just above its #include.
  const include = lineOfInclude(source, file);
  const text = `On line ${line} of the snippet ${file}, which line ${include} includes: ${reason}`;
  return { text, line: include, isInSnippet: true };
}

/**
 * Without the snippet, the preprocessor stops at the #include that it follows, and not at a dead one.
 * @type {(source: string, snippet: string) => number | undefined}
 */
function lineOfInclude(source, snippet) {
  const others = Object.fromEntries(Object.entries(snippets).filter(([key]) => key !== snippet));
  try {
    preprocessWgsl(source, { name, includes: others });
  } catch (error) {
    return /** @type {WgslPreprocessError} */ (error).line;
  }
}

/** @type {(preprocessed: Preprocessed, offset: number, reason: string) => Fault} */
export function faultAtOffset(preprocessed, offset, reason) {
  return faultAt(preprocessed, preprocessed.code.slice(0, offset).split("\n").length, reason);
}

/** Each takes another reflection of the whole shader. */
const maxLeftOut = 50;

/**
 * Reflection leaves such a struct out, and says why only if a binding needs it.
 * @type {(preprocessed: Preprocessed, reflection: Reflection) => Map<string, Fault>}
 */
function structsLeftOut(preprocessed, { structs }) {
  const { code } = preprocessed;
  const names = [...code.matchAll(/\bstruct\s+(\p{XID_Continue}+)/gu)].map(([, name = ""]) => name);
  const lineCount = code.split("\n").length;
  const leftOut = new Map();
  for (const struct of names.filter((struct) => !structs[struct]).slice(0, maxLeftOut)) {
    try {
      reflectWgsl(`${code}\n@group(0) @binding(0) var<storage> layout_probe_: ${struct};`);
    } catch (error) {
      const { line, reason } = /** @type {ReflectionError} */ (error);
      // A fault on the added line means that the name was only in a comment.
      if (!reason || line > lineCount) continue;
      // Only the added line is invalid. The struct may well be a shader's input.
      const why = reason.replace(
        /^Invalid WGSL (".*"): expected .*host-shareable.*/,
        "A buffer cannot hold $1.",
      );
      leftOut.set(struct, faultAt(preprocessed, line, why));
    }
  }
  return leftOut;
}

/** @type {(preprocessed: Preprocessed, reflection: Reflection) => Generator<Fault>} */
function* clashesIn(preprocessed, { entryPoints }) {
  for (const entryPoint of Object.values(entryPoints)) {
    const holders = new Map();
    for (const { name, group, binding } of entryPoint.resources) {
      const slot = `@group(${group}) @binding(${binding})`;
      const holder = holders.get(slot);
      holders.set(slot, name);
      if (!holder) continue;
      const reason = `${entryPoint.name} uses both ${holder} and ${name}, which have ${slot}`;
      const text = `${reason}. Give one of them another binding.`;
      const line = lineOfDeclaration(preprocessed, name);
      yield line ? faultAt(preprocessed, line, text) : { text };
    }
  }
}

/**
 * Reflection gives no lines, except in an error, such as the one for a second declaration of a name.
 * @type {(preprocessed: Preprocessed, name: string) => number | undefined}
 */
function lineOfDeclaration({ code }, name) {
  try {
    reflectWgsl(`const ${name} = 0; ${code}`);
  } catch (error) {
    return /** @type {ReflectionError} */ (error).line;
  }
}
