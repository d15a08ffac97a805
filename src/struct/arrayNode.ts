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
    size: checkByteCount(stride * (count ?? 1), path, name),
    align: element.align,
    numberCount: element.numberCount * (count ?? 1),
    depth: checkDepth(path, element.depth + 1),
    runtimeSized,
    attributeAligned: element.attributeAligned,
    element,
    count,
    stride,
  };
}

export function checkDepth(path: string, depth: number): number {
  return depth <= 255 ? depth : fail(RangeError, `${path} nesting depth`, depth, "at most 255");
}

export function checkFixedSize(path: string, type: TypeNode): void {
  if (type.runtimeSized) {
    const rule = "a runtime-sized array only as the last member of the outer struct, with no size";
    fail(TypeError, path, type.name, rule);
  }
}
