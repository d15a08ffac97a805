// The quick way to store a mat4x4f or a mat3x3f from a Float32Array, as maths libraries hold them.
// Each is read whole before any of it is written, in case it overlaps the target. To ask a small typed
// array for its `buffer` would take many times as long, and a loop over a copy half as long again.
import type { PlainNode } from "../struct/typeNode";

/** False for all else. */
export function storeFloatMatrix(
  view: DataView,
  offset: number,
  { scalar, columns, rows }: PlainNode,
  list: unknown,
): boolean {
  if (scalar !== "f32" || columns !== rows || !(list instanceof Float32Array)) return false;
  const { length } = list;
  if (rows === 4 && length === 16) store4x4(view, offset, list);
  else if (rows === 3 && (length === 9 || length === 12)) store3x3(view, offset, list, length / 3);
  else return false;
  return true;
}

// prettier-ignore
function store4x4(view: DataView, offset: number, list: Float32Array): void {
  const x0 = list[0]!,  y0 = list[1]!,  z0 = list[2]!,  w0 = list[3]!;
  const x1 = list[4]!,  y1 = list[5]!,  z1 = list[6]!,  w1 = list[7]!;
  const x2 = list[8]!,  y2 = list[9]!,  z2 = list[10]!, w2 = list[11]!;
  const x3 = list[12]!, y3 = list[13]!, z3 = list[14]!, w3 = list[15]!;
  view.setFloat32(offset, x0, true);
  view.setFloat32(offset + 4, y0, true);
  view.setFloat32(offset + 8, z0, true);
  view.setFloat32(offset + 12, w0, true);
  view.setFloat32(offset + 16, x1, true);
  view.setFloat32(offset + 20, y1, true);
  view.setFloat32(offset + 24, z1, true);
  view.setFloat32(offset + 28, w1, true);
  view.setFloat32(offset + 32, x2, true);
  view.setFloat32(offset + 36, y2, true);
  view.setFloat32(offset + 40, z2, true);
  view.setFloat32(offset + 44, w2, true);
  view.setFloat32(offset + 48, x3, true);
  view.setFloat32(offset + 52, y3, true);
  view.setFloat32(offset + 56, z3, true);
  view.setFloat32(offset + 60, w3, true);
}

/** Its columns lie `step` numbers apart in `list`. */
// prettier-ignore
function store3x3(view: DataView, offset: number, list: Float32Array, step: number): void {
  const x0 = list[0]!,        y0 = list[1]!,            z0 = list[2]!;
  const x1 = list[step]!,     y1 = list[step + 1]!,     z1 = list[step + 2]!;
  const x2 = list[2 * step]!, y2 = list[2 * step + 1]!, z2 = list[2 * step + 2]!;
  view.setFloat32(offset, x0, true);
  view.setFloat32(offset + 4, y0, true);
  view.setFloat32(offset + 8, z0, true);
  view.setFloat32(offset + 16, x1, true);
  view.setFloat32(offset + 20, y1, true);
  view.setFloat32(offset + 24, z1, true);
  view.setFloat32(offset + 32, x2, true);
  view.setFloat32(offset + 36, y2, true);
  view.setFloat32(offset + 40, z2, true);
}
