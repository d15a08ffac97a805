// Scalars, vectors and matrices, in each of their forms.
import { isArrayOrTypedArray, isObject } from "../base/check";
import type { PlainNode } from "../struct/typeNode";
import { storeFloatColumn, storeNumbers, storeScalar } from "./storeNumbers";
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
  if (isArrayOrTypedArray(value) && value.length === type.rows) {
    if (storeFloatColumn(view, offset, type, value, 0)) return undefined;
    return storeNumbers(view, offset, type, value, type.rows);
  }
  return storeNamedComponents(view, offset, type, value);
}

const componentNames = [
  ["x", "y", "z", "w"],
  ["r", "g", "b", "a"],
] as const;

function storeNamedComponents(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
  const isNamed = isObject(value) && !isArrayOrTypedArray(value);
  const names = isNamed && componentNames.find(([first]) => first in value)?.slice(0, type.rows);
  if (!names) return listFault(value, `${type.rows} numbers`);
  const items = names.map((name) => (value as Record<string, unknown>)[name]);
  if (items.includes(undefined)) return typeFault(value, `each of ${names.join(", ")}`);
  return storeNumbers(view, offset, type, items, type.rows);
}

function storeMatrix(
  view: DataView,
  offset: number,
  type: PlainNode,
  value: unknown,
): ValueFault | undefined {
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
