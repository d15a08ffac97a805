import { isObject } from "../base/check";
import { fail } from "../base/fail";
import { arrayNode, checkArrayLimits, checkDepth } from "./arrayNode";
import { findPlainType } from "./plainTypes";
import type { NodeHolder, TypeNode } from "./typeNode";
import type { WgslType } from "./wgslType";

/** `path` is what an error calls the type. */
export function readType(path: string, type: WgslType): TypeNode {
  if (typeof type === "string") {
    const node = findPlainType(type) ?? parseType(path, withoutBlanks(type), 0);
    if (node) return node;
    if (/\bbool\b/.test(type))
      fail(TypeError, path, type, "a type such as u32, since bool is not host-shareable");
  } else if (isObject(type) && "source" in type) {
    const { node } = type as NodeHolder;
    if (typeof node === "function") return node();
    const original = "what wgslStruct or wgslArray returned, not a copy (spread, JSON or clone)";
    fail(TypeError, path, type, original);
  }
  if (type === undefined) fail(TypeError, path, type, "a type: check the name that gave this");
  const examples = "u32, f32, vec3f, mat4x4f or array<f32, 4>";
  return fail(TypeError, path, type, `a type such as ${examples}, or a wgslStruct or wgslArray`);
}

/** Drops the blanks around punctuation, and leaves those within a word to be refused. */
function withoutBlanks(text: string): string {
  return text.replace(/[^<>,]+/g, (word) => word.trim());
}

// Like every template list, it may end in a comma.
const arrayPattern = /^array<(?<element>.+?)(?:,(?<count>[1-9]\d*|0|0[xX][\da-fA-F]+)[iu]?)?,?>$/;

function parseType(path: string, text: string, depth: number): TypeNode | undefined {
  const { element, count } = arrayPattern.exec(text)?.groups ?? {};
  if (element === undefined) return findPlainType(text.replaceAll(",>", ">"));
  const node = parseType(path, element, checkDepth(path, depth + 1));
  const elementCount = count === undefined ? undefined : Number(count);
  return node && checkArrayLimits(path, arrayNode(path, node, elementCount));
}
