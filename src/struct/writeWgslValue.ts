import type { ByteSource } from "../base/bytes";
import { failNumber, isObject } from "../base/check";
import { readType } from "./readType";
import { countElements, storeValue, throwFault } from "./storeValue";
import type { TypeNode } from "./typeNode";
import { findRuntimeArray, viewValue } from "./valueSpan";
import { bufferByteSize } from "./wgslBufferSize";
import type { WgslType } from "./wgslType";
import type { WgslInput } from "./wgslValue";

/**
 * Lays `value` out as WGSL reads it, at `byteOffset` in `target`, and returns `target`. With no target,
 * it returns a new `ArrayBuffer` of `wgslBufferSize` bytes. Padding and all outside the value stay as
 * they were. To update one member, write its type at its offset.
 *
 * | Type | Value |
 * | --- | --- |
 * | Scalar, atomic | A number. An integer is whole and in range; `f16` rounds to nearest, ties to even. |
 * | Vector | An array or typed array of exactly its components. |
 * | Matrix | Flat, column by column: tight (9 numbers for `mat3x3f`) or padded as in the buffer (12). |
 * | Array | A list of elements, which may be short. Vectors or matrices may also be flat and tight. |
 * | Struct | An object with every member. Other keys are ignored. |
 *
 * @throws As `wgslTypeLayout` does. `TypeError` or `RangeError` for a wrong value, with its path; what
 * comes before it has then been written. `RangeError` for too small a target, which is not touched.
 * @see https://www.w3.org/TR/WGSL/#internal-value-layout
 * @example
 * const Light = wgslStruct("Light", { position: "vec3f", power: "f32" });
 * const floats = writeWgslValue(Light, { position: [1, 2, 3], power: 4 }, new Float32Array(4));
 * [...writeWgslValue("f32", 9, floats, Light.members.power.offset)]; // => [1, 2, 3, 9]
 */
export function writeWgslValue<
  const Type extends WgslType,
  Target extends ByteSource = ArrayBuffer,
>(type: Type, value: WgslInput<Type>, target?: Target, byteOffset = 0): NoInfer<Target> {
  const node = readType("type", type);
  const count = runtimeCount(node, value);
  if (target === undefined) {
    if (byteOffset !== 0) failNumber("byteOffset", byteOffset, "0, since there is no target");
    target = new ArrayBuffer(bufferByteSize(node, count)) as Target;
  }
  const view = viewValue("target", target, byteOffset, node, count);
  const fault = storeValue(view, byteOffset, node, value);
  if (fault) throwFault(node, fault);
  return target;
}

/** The elements that `value` has for the type's runtime-sized array. */
function runtimeCount(type: TypeNode, value: unknown): number {
  const runtime = findRuntimeArray(type);
  if (!runtime || !isObject(value)) return 0;
  const { array, member } = runtime;
  return countElements(array, member ? (value as Record<string, unknown>)[member] : value);
}
