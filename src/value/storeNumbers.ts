// Checks numbers one by one, and stores them.
import { apartFrom, classTag } from "../base/bytes";
import { encodeHalf } from "../base/smallFloat";
import type { PlainNode, Scalar } from "../struct/typeNode";
import { halvesFault, scalarFault, within, type ValueFault } from "./valueFault";

/** False if the scalar cannot hold `value`. */
export function storeScalar(
  view: DataView,
  offset: number,
  scalar: Scalar,
  value: unknown,
): boolean {
  if (typeof value !== "number") return false;
  if (scalar === "f32") view.setFloat32(offset, value, true);
  else if (scalar === "f16") view.setUint16(offset, encodeHalf(value), true);
  else if (value === (scalar === "i32" ? value | 0 : value >>> 0))
    view.setUint32(offset, value, true);
  else return false;
  return true;
}

/** Stores all of `given` as columns of `type`, which lie `step` numbers apart in it. */
export function storeNumbers(
  view: DataView,
  offset: number,
  type: PlainNode,
  given: ArrayLike<unknown>,
  step: number,
): ValueFault | undefined {
  const { scalar, scalarSize, columnStride, rows } = type;
  if (scalar === "f16" && classTag(given) === "Uint16Array") return halvesFault(given);
  const list = apartFrom(given, view);
  const { length } = list;
  for (let first = 0; first < length; first += step, offset += columnStride) {
    if (storeFloatColumn(view, offset, type, list, first)) continue;
    for (let row = 0; row < rows; row++) {
      const item = list[first + row];
      if (!storeScalar(view, offset + row * scalarSize, scalar, item)) {
        return within(`[${first + row}]`, scalarFault(scalar, item));
      }
    }
  }
  return undefined;
}

/** As `storeFloatVector`, from the numbers of `list` that start at `first`. */
export function storeFloatColumn(
  view: DataView,
  offset: number,
  { scalar, rows }: PlainNode,
  list: ArrayLike<unknown>,
  first: number,
): boolean {
  if (scalar !== "f32" || rows === 1) return false;
  const x = list[first];
  const y = list[first + 1];
  const z = rows > 2 ? list[first + 2] : 0;
  const w = rows > 3 ? list[first + 3] : 0;
  return storeFloatVector(view, offset, rows, x, y, z, w);
}

/** Most data is vectors of `f32`, which take half the time with no loop. False unless all are numbers. */
export function storeFloatVector(
  view: DataView,
  offset: number,
  rows: number,
  x: unknown,
  y: unknown,
  z: unknown,
  w: unknown,
): boolean {
  if (typeof x !== "number" || typeof y !== "number") return false;
  if (typeof z !== "number" || typeof w !== "number") return false;
  view.setFloat32(offset, x, true);
  view.setFloat32(offset + 4, y, true);
  if (rows > 2) view.setFloat32(offset + 8, z, true);
  if (rows > 3) view.setFloat32(offset + 12, w, true);
  return true;
}
