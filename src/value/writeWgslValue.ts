import { viewBytes, type ByteSource } from "../base/bytes";
import { checkBoolean, failNumber, isDictionary, isObject } from "../base/check";
import { describe, fail } from "../base/fail";
import { readType } from "../struct/readType";
import type { TypeNode } from "../struct/typeNode";
import type { WgslType } from "../struct/wgslType";
import { storePartial } from "./storePartial";
import { storeValue } from "./storeValue";
import { throwFault } from "./valueFault";
import { countElements, isLaidOut, isStructBytes } from "./valueForms";
import { bufferByteSize, findRuntimeArray, valueByteSize, viewValue } from "./valueSpan";
import type { WgslInput } from "./wgslValue";

export interface WriteOptions<IsPartial extends boolean = boolean> {
  /** Where the value starts in the target. Default 0. */
  readonly byteOffset?: number | undefined;
  /** Leaves each member or element that is missing or `undefined` as it was. Default `false`. */
  readonly partial?: IsPartial | undefined;
}

/**
 * Writes `value` into `target` with the layout that WGSL gives `type`, and returns `target`. With no
 * target, it returns a new `ArrayBuffer` of `wgslBufferSize` bytes. Padding, and every byte outside
 * the value, stay as they were.
 *
 * | Type | Value |
 * | --- | --- |
 * | Scalar | A number. An integer is whole and in range; `f16` rounds to nearest, ties to even. |
 * | Vector | An array or typed array of exactly its components, `{x, y, z, w}` or `{r, g, b, a}`. |
 * | Atomic | As what it holds: a number, or a vector for `atomic<vec2u>`. |
 * | Matrix | A list of columns, or flat: tight (9 numbers for `mat3x3f`) or padded as in the buffer (12). |
 * | Array | A list of elements, which may be short; or bytes. For scalars, vectors or matrices, also a flat list of all their numbers. |
 * | Struct | An object with every member, whose other keys are ignored; or bytes. |
 *
 * Bytes are an `ArrayBuffer` or a `DataView`. They are copied as they are, padding too, and must be
 * a struct's size, or a whole number of an array's strides.
 *
 * A typed array, even a `Uint8Array`, is always a list of numbers. For `f16`, a `Uint16Array` is refused,
 * since it may hold either numbers or the bits of halves.
 *
 * **A flat list has no padding**, unless it has exactly the padded length of a fixed-size array. So for
 * a runtime-sized `array<vec3f>`, 12 numbers are four vectors, never three padded ones. Pass padded
 * data as bytes.
 *
 * A member such as `_pad` needs a value like any other. The layout is worked out for you, so you can
 * usually delete it from the shader, or put `@size` on the member before it.
 *
 * With `partial`, structs and arrays may have gaps at any depth, but each vector and matrix is whole.
 * It needs a target, and refuses a key that is not a member.
 *
 * A value that is one typed array, or bytes, may overlap the target. If a value holds several views of
 * the target, writing one may change the next before it is read.
 *
 * @throws As `wgslTypeLayout` does. `TypeError` or `RangeError` for a wrong value, with its path; what
 * comes before it has then been written. `RangeError` for too small a target, which is not touched.
 * `TypeError` for options with an `offset` in place of `byteOffset`.
 * @see https://www.w3.org/TR/WGSL/#internal-value-layout
 * @example
 * const Light = wgslStruct("Light", { position: "vec3f", power: "f32" });
 * const floats = writeWgslValue(Light, { position: [1, 2, 3], power: 4 }, new Float32Array(4));
 * [...writeWgslValue(Light, { power: 9 }, floats, { partial: true })]; // => [1, 2, 3, 9]
 * const bits = Uint16Array.of(0x3c00, 0x4000);
 * const numbers = convertTexels(bits, "r16float", "r32float");
 * readWgslValue("vec2h", writeWgslValue("vec2h", numbers)); // => [1, 2]
 */
export function writeWgslValue<
  const Type extends WgslType,
  Target extends ByteSource = ArrayBuffer,
  IsPartial extends boolean = false,
>(
  type: Type,
  value: WgslInput<Type> | WgslInput<Type, [IsPartial] extends [true] ? "partial" : "all">,
  target?: Target,
  offsetOrOptions: number | WriteOptions<IsPartial> = 0,
): NoInfer<Target> {
  const node = readType("type", type);
  const { byteOffset, partial } = readWriteOptions(offsetOrOptions);
  const valueBytes = spannedByValue(node, value);
  if (target === undefined) {
    if (partial) fail(TypeError, "partial", partial, "a target to go with it");
    if (byteOffset !== 0) failNumber("byteOffset", byteOffset, "0, since there is no target");
    target = new ArrayBuffer(bufferByteSize(node, valueBytes)) as Target;
  }
  const view = viewValue("target", target, byteOffset, node, valueBytes);
  const store = partial ? storePartial : storeValue;
  const fault = store(view, byteOffset, node, value);
  if (fault) throwFault(node, fault);
  return target;
}

function readWriteOptions(given: number | WriteOptions): { byteOffset: number; partial: boolean } {
  if (!isDictionary(given)) return { byteOffset: given as number, partial: false };
  const { byteOffset, partial = false, offset = 0 } = given as WriteOptions & { offset?: unknown };
  // A member's layout has an `offset`, and would otherwise pass for options that write at 0.
  if (byteOffset === undefined && offset !== 0) {
    fail(
      TypeError,
      "options",
      given,
      `{byteOffset: ${describe(offset)}}, since offset is not read`,
    );
  }
  return {
    byteOffset: byteOffset === undefined ? 0 : byteOffset,
    partial: checkBoolean("partial", partial),
  };
}

/** The bytes that `value` will span. Only a runtime-sized array makes them differ from the type's. */
function spannedByValue(type: TypeNode, value: unknown): number {
  const runtime = findRuntimeArray(type);
  if (!runtime) return type.size;
  const { array, offset, member } = runtime;
  if (type.kind === "struct" && isStructBytes(type, value)) {
    return Math.max(offset, viewBytes("value", value).byteLength);
  }
  const items = member && isObject(value) ? (value as Record<string, unknown>)[member] : value;
  if (isLaidOut(items)) return offset + viewBytes("value", items).byteLength;
  return valueByteSize(type, countElements(array, items));
}
