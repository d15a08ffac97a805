import type { ByteSource } from "../base/bytes";
import { decodeHalf } from "../base/smallFloat";
import { readType } from "./readType";
import type { ArrayNode, ColumnsNode, Scalar, StructNode, TypeNode } from "./typeNode";
import { viewValue } from "./valueSpan";
import type { WgslType } from "./wgslType";
import type { WgslValue } from "./wgslValue";

/**
 * The value of `type` at `byteOffset` in `data`, as numbers, plain arrays and plain objects. A matrix
 * is flat and tight, column by column. A runtime-sized array has as many elements as `arrayLength`
 * would give for the rest of `data`.
 *
 * @throws As `wgslTypeLayout` does. `RangeError` for too little data; `TypeError` if `data` is not an
 * `ArrayBuffer` or a view of one.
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
  const view = viewValue("data", data, byteOffset, node, 0);
  return loadValue(view, byteOffset, node) as WgslValue<Type>;
}

function loadValue(view: DataView, offset: number, type: TypeNode): unknown {
  switch (type.kind) {
    case "scalar":
      return loadScalar(view, offset, type.scalar);
    case "columns":
      return loadColumns(view, offset, type);
    case "array":
      return loadArray(view, offset, type);
    case "struct":
      return loadStruct(view, offset, type);
  }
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

function loadColumns(view: DataView, offset: number, type: ColumnsNode): number[] {
  const { scalar, scalarSize, columns, columnStride, rows } = type;
  const numbers = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      numbers.push(loadScalar(view, offset + column * columnStride + row * scalarSize, scalar));
    }
  }
  return numbers;
}

function loadArray(view: DataView, offset: number, type: ArrayNode): unknown[] {
  const { element, stride } = type;
  const length = type.count ?? Math.floor((view.byteLength - offset) / stride);
  return Array.from({ length }, (_, index) => loadValue(view, offset + index * stride, element));
}

function loadStruct(view: DataView, offset: number, type: StructNode): object {
  const struct: Record<string, unknown> = {};
  for (const member of type.members) {
    struct[member.name] = loadValue(view, offset + member.offset, member.type);
  }
  return struct;
}
