// Tells apart the forms in which a value may be given.
import { classTag, untypedClasses, type ByteSource } from "../base/bytes";
import { isArrayOrTypedArray } from "../base/check";
import type { ArrayNode, TypeNode } from "./typeNode";

/** Bytes that are already laid out. A typed array is no such thing: it is a list of numbers. */
export function isLaidOut(value: unknown): value is ByteSource {
  return untypedClasses.includes(classTag(value) ?? "");
}

/** Whether `list` has the numbers of its scalars, vectors or matrices end to end. */
export function isFlat(element: TypeNode, list: ArrayLike<unknown>): boolean {
  const firstItem = list[0];
  return element.kind === "plain" && typeof firstItem === "number";
}

/** The whole elements in `value`, or 0 if it is no list. */
export function countElements({ element }: ArrayNode, value: unknown): number {
  if (!isArrayOrTypedArray(value)) return 0;
  return isFlat(element, value) ? Math.floor(value.length / element.numberCount) : value.length;
}
