// Scalars, vectors and matrices, in each of their forms.
import { isArrayOrTypedArray, isObject } from "../base/check";
import type { PlainNode } from "../struct/typeNode";
import { storeFloatMatrix } from "./storeFloatMatrix";
import { storeFloatColumn, storeFloatVector, storeNumbers, storeScalar } from "./storeNumbers";
import { listFault, scalarFault, typeFault, within, type ValueFault } from "./valueFault";

export function storePlain(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
  if (type.columns > 1) return storeMatrix(view, offset, type, value);
  if (type.rows > 1) return storeVector(view, offset, type, value);
  if (storeScalar(view, offset, type.scalar, value)) return undefined;
  return scalarFault(type.scalar, value);
}

/** It also stores one column of a matrix. */
function storeVector(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
  if (!isArrayOrTypedArray(value)) return storeNamedComponents(view, offset, type, value);
  if (value.length !== type.rows) return listFault(value, `${type.rows} numbers`);
  if (storeFloatColumn(view, offset, type, value, 0)) return undefined;
  return storeNumbers(view, offset, type, value, type.rows);
}

type NamedVector = Record<"x" | "y" | "z" | "w" | "r" | "g" | "b" | "a", unknown>;

/** Each name is written out, since reading by a name in a variable takes several times as long. */
function storeNamedComponents(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
  const { scalar, rows } = type;
  const isXyzw = isObject(value) && "x" in value;
  if (!isXyzw && !(isObject(value) && "r" in value)) return listFault(value, `${rows} numbers`);
  const named = value as NamedVector;
  const x = isXyzw ? named.x : named.r;
  const y = isXyzw ? named.y : named.g;
  const z = rows < 3 ? 0 : isXyzw ? named.z : named.b;
  const w = rows < 4 ? 0 : isXyzw ? named.w : named.a;
  if (scalar === "f32" && storeFloatVector(view, offset, rows, x, y, z, w)) return undefined;

  const items = [x, y, z, w].slice(0, rows);
  if (!items.includes(undefined)) return storeNumbers(view, offset, type, items, rows);
  const names = [...(isXyzw ? "xyzw" : "rgba")].slice(0, rows);
  return typeFault(value, `each of ${names.join(", ")}`);
}

function storeMatrix(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
  if (storeFloatMatrix(view, offset, type, value)) return undefined;
  const { columns, numberCount: tightLength } = type;
  const paddedLength = type.size / type.scalarSize;
  if (isArrayOrTypedArray(value)) {
    if (value.length === tightLength || value.length === paddedLength) {
      return storeNumbers(view, offset, type, value, value.length / columns);
    }
    const [firstItem] = value as unknown[];
    if (isObject(firstItem)) return storeColumns(view, offset, type, value);
  }
  const lengths = tightLength === paddedLength ? tightLength : `${tightLength} or ${paddedLength}`;
  return listFault(value, `${lengths} numbers`);
}

function storeColumns(
  view: DataView,
  offset: number,
  type: PlainNode,
  list: ArrayLike<unknown>,
): ValueFault | undefined {
  if (list.length !== type.columns) return listFault(list, `${type.columns} columns`);
  for (let column = 0; column < type.columns; column++) {
    const fault = storeVector(view, offset + column * type.columnStride, type, list[column]);
    if (fault) return within(`[${column}]`, fault);
  }
  return undefined;
}
