import { viewBytes, type ByteSource } from "../base/bytes";
import { checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import type { ArrayNode, TypeNode } from "../struct/typeNode";

export interface RuntimeArray {
  array: ArrayNode;
  offset: number;
  /** Its name, unless it is the whole type. */
  member: string | undefined;
}

/** The runtime-sized array that a type is or ends in, if any. */
export function findRuntimeArray(type: TypeNode): RuntimeArray | undefined {
  if (!type.runtimeSized) return undefined;
  const last = type.kind === "struct" ? type.members.at(-1) : undefined;
  return {
    array: (last?.type ?? type) as ArrayNode,
    offset: last?.offset ?? 0,
    member: last?.name,
  };
}

/** The bytes that a value spans, with `count` elements in its runtime-sized array. */
export function valueByteSize(type: TypeNode, count: number): number {
  const runtime = findRuntimeArray(type);
  return runtime ? runtime.offset + count * runtime.array.stride : type.size;
}

/** The fewest bytes of a buffer that binds as `type`, and holds a value of `valueBytes`. */
export function bufferByteSize(type: TypeNode, valueBytes: number): number {
  return roundUp(Math.max(type.size, valueBytes), 4);
}

/** A view of `bytes`, once it is known to have room for `valueBytes` at `byteOffset`. */
export function viewValue(
  name: string,
  bytes: ByteSource,
  byteOffset: number,
  type: TypeNode,
  valueBytes: number,
): DataView {
  const view = viewBytes(name, bytes);
  const end = checkWhole("byteOffset", byteOffset) + valueBytes;
  if (view.byteLength < end) {
    const expected = `at least ${end} bytes, for ${type.name} at offset ${byteOffset}`;
    fail(RangeError, `${name} length`, view.byteLength, expected);
  }
  return view;
}
