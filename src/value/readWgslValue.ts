import type { ByteSource } from "../base/bytes";
import { fail } from "../base/fail";
import { decodeHalf } from "../base/smallFloat";
import { readType } from "../struct/readType";
import type { ArrayNode, PlainNode, Scalar, StructNode, TypeNode } from "../struct/typeNode";
import type { WgslType } from "../struct/wgslType";
import { findRuntimeArray, valueByteSize, viewValue } from "./valueSpan";
import type { WgslValue } from "./wgslValue";

/**
 * The value of `type` at `byteOffset` in `data`, as numbers, plain arrays and plain objects. A matrix
 * is flat and tight, column by column. A runtime-sized array has as many elements as `arrayLength`
 * would give for the rest of `data`.
 *
 * The result must fit the heap, or the process ends. In Node, allow 170 bytes for each number, vector,
 * matrix, array and struct in it: 512 MB holds any 3 million of them, or one array of 2^25 scalars. Past
 * a few megabytes, or each frame, a typed-array view is the better tool: it copies nothing, and `members`
 * and `stride` say where each number is.
 *
 * @throws As `wgslTypeLayout` does. `RangeError` for too little data, more than 2^27 numbers, or an
 * array of more than 2^27 - 3 elements; `TypeError` if `data` is not an `ArrayBuffer` or a view of one.
 * @see https://www.w3.org/TR/WGSL/#internal-value-layout
 * @example
 * const Hits = wgslStruct("Hits", { count: "u32", pixels: "array<vec2u>" });
 * readWgslValue(Hits, Uint32Array.of(1, 0, 640, 480)); // => { count: 1, pixels: [[640, 480]] }
 */
export function readWgslValue<const Type extends WgslType>(
  type: Type,
  data: ByteSource,
  byteOffset = 0,
): WgslValue<Type> {
  const node = readType("type", type);
  const view = viewValue("data", data, byteOffset, node, valueByteSize(node, 0));
  const numberCount = countNumbers(view, byteOffset, node);
  if (numberCount > 2 ** 27) {
    const expected = "at most 2^27: use a typed-array view";
    fail(RangeError, `count of numbers in ${node.name}`, numberCount, expected);
  }
  return loadValue(view, byteOffset, node) as WgslValue<Type>;
}

function countNumbers(view: DataView, offset: number, type: TypeNode): number {
  const runtime = findRuntimeArray(type);
  if (!runtime) return type.numberCount;
  const length = arrayLength(view, offset + runtime.offset, runtime.array);
  return type.numberCount + (length - 1) * runtime.array.element.numberCount;
}

function arrayLength(view: DataView, offset: number, { count, stride }: ArrayNode): number {
  return count ?? Math.floor((view.byteLength - offset) / stride);
}

function loadValue(view: DataView, offset: number, type: TypeNode): unknown {
  if (type.kind === "array") return loadArray(view, offset, type);
  if (type.kind === "struct") return loadStruct(view, offset, type);
  if (type.rows === 1) return loadScalar(view, offset, type.scalar);
  if (type.scalar === "f32" && type.columns === 1) return loadFloatVector(view, offset, type.rows);
  return loadNumbers(view, offset, type, type.numberCount);
}

/** Most data is these, and an array literal is quicker to make than an array that is filled. */
function loadFloatVector(view: DataView, offset: number, rows: number): number[] {
  const x = view.getFloat32(offset, true);
  const y = view.getFloat32(offset + 4, true);
  if (rows === 2) return [x, y];
  const z = view.getFloat32(offset + 8, true);
  return rows === 3 ? [x, y, z] : [x, y, z, view.getFloat32(offset + 12, true)];
}

function loadScalar(view: DataView, offset: number, scalar: Scalar): number {
  switch (scalar) {
    case "f32":
      return view.getFloat32(offset, true);
    case "f16":
      return decodeHalf(view.getUint16(offset, true));
    case "i32":
      return view.getInt32(offset, true);
    case "u32":
      return view.getUint32(offset, true);
  }
}

/** `count` numbers, from as many columns of `type` as that takes. */
function loadNumbers(view: DataView, offset: number, type: PlainNode, count: number): number[] {
  const { scalar, scalarSize, columnStride, rows } = type;
  const paddingBytes = columnStride - rows * scalarSize;
  const numbers = createNumberArray(count);
  for (let index = 0, row = 1; index < count; index++, row++, offset += scalarSize) {
    numbers[index] = loadScalar(view, offset, scalar);
    if (row === rows) {
      row = 0;
      offset += paddingBytes;
    }
  }
  return numbers;
}

/** Of its full length at once, since an array that grows keeps room to spare. */
function createNumberArray(length: number): number[] {
  if (length < 2 ** 22) return new Array<number>(length);
  // That is quicker, but V8 begins it with integers, and holds it twice while it turns them to doubles.
  const doubles = [NaN];
  doubles.length = length;
  return doubles;
}

/** The most that V8's plain arrays hold: 2^27 - 3. */
const maxArrayLength = 134_217_725;

function loadArray(view: DataView, offset: number, type: ArrayNode): unknown[] {
  const { element, stride } = type;
  const length = arrayLength(view, offset, type);
  if (length > maxArrayLength) {
    const expected = `at most ${maxArrayLength}, as in a plain array: use a typed-array view`;
    fail(RangeError, `length of ${type.name}`, length, expected);
  }
  if (element.kind === "plain" && element.rows === 1) {
    return loadNumbers(view, offset, element, length);
  }
  const elements = new Array<unknown>(length);
  for (let index = 0; index < length; index++) {
    elements[index] = loadValue(view, offset + index * stride, element);
  }
  return elements;
}

function loadStruct(view: DataView, offset: number, type: StructNode): object {
  const struct: Record<string, unknown> = {};
  for (const member of type.members) {
    struct[member.name] = loadValue(view, offset + member.offset, member.type);
  }
  return struct;
}
