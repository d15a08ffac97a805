import { checkByteCount, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import type { ArrayNode, TypeNode } from "./typeNode";

// In this file, `path` is what an error calls the type.

export function arrayNode(path: string, element: TypeNode, count: number | undefined): ArrayNode {
  checkFixedSize(path, element);
  const runtimeSized = count === undefined;
  if (!runtimeSized) checkWhole(`${path} count`, count, 1, 2 ** 32 - 1);
  const name = runtimeSized ? `array<${element.name}>` : `array<${element.name}, ${count}>`;
  const stride = roundUp(element.size, element.align);
  return {
    kind: "array",
    name,
    size: stride * (count ?? 1),
    align: element.align,
    numberCount: element.numberCount * (count ?? 1),
    depth: element.depth + 1,
    runtimeSized,
    attributeAligned: element.attributeAligned,
    element,
    count,
    stride,
  };
}

/** The library's own limits, for each new node. A type past them may still be valid WGSL. */
export function checkArrayLimits(path: string, array: ArrayNode): ArrayNode {
  checkByteCount(array.size, path, array.name);
  checkDepth(path, array.depth);
  return array;
}

export const maxDepth = 255;

export function checkDepth(path: string, depth: number): number {
  return depth <= maxDepth
    ? depth
    : fail(RangeError, `${path} nesting depth`, depth, "at most 255");
}

export function checkFixedSize(path: string, type: TypeNode): void {
  if (type.runtimeSized) {
    const rule = "a runtime-sized array only as the last member of the outer struct, with no size";
    fail(TypeError, path, type.name, rule);
  }
}
