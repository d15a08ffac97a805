// An array or a struct, from bytes that are already laid out.
import { byteArray, viewBytes, type ByteSource } from "../base/bytes";
import type { ArrayNode, StructNode } from "../struct/typeNode";
import { rangeFault, type ValueFault } from "./valueFault";
import { bufferByteSize, findRuntimeArray } from "./valueSpan";

export function storeBytes(
  view: DataView,
  offset: number,
  type: ArrayNode | StructNode,
  value: ByteSource,
): ValueFault | undefined {
  const bytes = byteArray(viewBytes("value", value));
  const expected = unmetLength(type, bytes.length);
  if (expected) return rangeFault(value, `${expected}, not ${bytes.length}`);
  byteArray(view).set(bytes, offset);
  return undefined;
}

/** What the length should be, if it is not. */
function unmetLength(type: ArrayNode | StructNode, length: number): string | undefined {
  const runtime = findRuntimeArray(type);
  if (runtime) {
    const { offset, array } = runtime;
    const stridesEnd = length - ((length - offset) % array.stride);
    // A buffer of the type may have padding after its last element.
    const fits =
      length >= offset && [stridesEnd, bufferByteSize(type, stridesEnd)].includes(length);
    const head = offset ? `${offset} bytes and then ` : "";
    return fits ? undefined : `${head}whole strides of ${array.stride} bytes`;
  }
  if (type.kind === "struct") return length === type.size ? undefined : `${type.size} bytes`;
  const fits = length % type.stride === 0 && length <= type.size;
  return fits ? undefined : `whole strides of ${type.stride} bytes, up to ${type.size}`;
}
