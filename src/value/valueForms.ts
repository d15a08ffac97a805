// Tells apart the forms in which a value may be given.
import { classTag, untypedClasses, type ByteSource } from "../base/bytes";
import { isArrayOrTypedArray } from "../base/check";
import type { ArrayNode, StructNode, TypeNode } from "../struct/typeNode";

/** Bytes that are already laid out. A typed array is no such thing: it is a list of numbers. */
export function isLaidOut(value: unknown): value is ByteSource {
  // Most values are not, and this is a quick no.
  if ((value as ByteSource | undefined)?.byteLength === undefined) return false;
  return untypedClasses.includes(classTag(value)!);
}

/** As `isLaidOut`, except that a subclass of `DataView` that adds every member is read by those. */
export function isStructBytes({ members }: StructNode, value: unknown): value is ByteSource {
  if (!isLaidOut(value)) return false;
  if (!ArrayBuffer.isView(value)) return true;
  return members.some(({ name }) => !(name in value) || name in DataView.prototype);
}

/** Whether `list` has the numbers of its scalars, vectors or matrices end to end. */
export function isFlat(element: TypeNode, list: ArrayLike<unknown>): boolean {
  const firstItem = list[0];
  return element.kind === "plain" && typeof firstItem === "number";
}

/** The whole elements in `value`, or 0 if it is no list of them. */
export function countElements({ element }: ArrayNode, value: unknown): number {
  if (!isArrayOrTypedArray(value)) return 0;
  if (isFlat(element, value)) return Math.floor(value.length / element.numberCount);
  return element.kind !== "plain" && ArrayBuffer.isView(value) ? 0 : value.length;
}
