import { isObject } from "../base/check";
import { fail } from "../base/fail";
import { encodeHalf } from "../base/smallFloat";
import type { ArrayNode, ColumnsNode, Scalar, StructNode, TypeNode } from "./typeNode";

/** A wrong value. Its path is built on the way out, so that right values pay nothing for it. */
interface ValueFault {
  ErrorType: new (message: string) => Error;
  /** From the value being stored down to the wrong one, as in `.lights[2]`. */
  path: string;
  value: unknown;
  /** `undefined` where the path ends in a member that `value` lacks. */
  expected: string | undefined;
}

export function throwFault(root: TypeNode, fault: ValueFault): never {
  const { ErrorType, value, expected } = fault;
  const path = root.name + fault.path;
  if (expected === undefined) return fail(ErrorType, "value", value, `a member for ${path}`);
  return fail(ErrorType, path, value, expected);
}

export function storeValue(
  view: DataView,
  offset: number,
  type: TypeNode,
  value: unknown,
): ValueFault | undefined {
  switch (type.kind) {
    case "scalar":
      return storeScalar(view, offset, type.scalar, value)
        ? undefined
        : scalarFault(type.scalar, value);
    case "columns":
      return storeColumns(view, offset, type, value);
    case "array":
      return storeArray(view, offset, type, value);
    case "struct":
      return storeStruct(view, offset, type, value);
  }
}

/** False if the scalar cannot hold `value`. */
function storeScalar(view: DataView, offset: number, scalar: Scalar, value: unknown): boolean {
  if (typeof value !== "number") return false;
  switch (scalar) {
    case "f32":
      view.setFloat32(offset, value, true);
      return true;
    case "f16":
      view.setUint16(offset, encodeHalf(value), true);
      return true;
    case "i32":
    case "u32": {
      const wrapped = scalar === "i32" ? value | 0 : value >>> 0;
      if (wrapped !== value) return false;
      view.setUint32(offset, wrapped, true);
      return true;
    }
  }
}

function storeColumns(
  view: DataView,
  offset: number,
  type: ColumnsNode,
  value: unknown,
): ValueFault | undefined {
  const tightLength = type.columns * type.rows;
  const paddedLength = type.size / type.scalarSize;
  if (
    isArrayOrTypedArray(value) &&
    (value.length === tightLength || value.length === paddedLength)
  ) {
    // Most vectors and matrices are one run of f32s, for which a plain loop is faster.
    const isOneRun = type.scalar === "f32" && tightLength === paddedLength;
    if (isOneRun && storeFloats(view, offset, value, tightLength)) return undefined;
    return storeNumbers(view, offset, type, value, 0, value.length / type.columns);
  }
  const lengths = tightLength === paddedLength ? tightLength : `${tightLength} or ${paddedLength}`;
  return listFault(value, `${lengths} numbers`);
}

/** False if an item is not a number. */
function storeFloats(
  view: DataView,
  offset: number,
  list: ArrayLike<unknown>,
  count: number,
): boolean {
  for (let index = 0; index < count; index++) {
    const item = list[index];
    if (typeof item !== "number") return false;
    view.setFloat32(offset + index * 4, item, true);
  }
  return true;
}

/** Stores one vector or matrix from `list`, in which its columns lie `step` apart from `start` on. */
function storeNumbers(
  view: DataView,
  offset: number,
  type: ColumnsNode,
  list: ArrayLike<unknown>,
  start: number,
  step: number,
): ValueFault | undefined {
  const { scalar, scalarSize, columns, columnStride, rows } = type;
  for (let column = 0; column < columns; column++) {
    const first = start + column * step;
    let at = offset + column * columnStride;
    for (let index = first; index < first + rows; index++, at += scalarSize) {
      if (!storeScalar(view, at, scalar, list[index])) {
        return within(`[${index}]`, scalarFault(scalar, list[index]));
      }
    }
  }
  return undefined;
}

function storeArray(
  view: DataView,
  offset: number,
  type: ArrayNode,
  value: unknown,
): ValueFault | undefined {
  const { element, stride, count = Infinity } = type;
  if (!isArrayOrTypedArray(value)) return listFault(value, "elements");
  if (isFlat(element, value)) return storeFlatArray(view, offset, type, element, value);
  if (value.length > count) return listFault(value, `at most ${count} elements`);
  for (let index = 0; index < value.length; index++) {
    const fault = storeValue(view, offset + index * stride, element, value[index]);
    if (fault) return within(`[${index}]`, fault);
  }
  return undefined;
}

function storeFlatArray(
  view: DataView,
  offset: number,
  { stride, count = Infinity }: ArrayNode,
  element: ColumnsNode,
  list: ArrayLike<unknown>,
): ValueFault | undefined {
  const each = element.columns * element.rows;
  if (list.length % each !== 0) return listFault(list, `${each} numbers to each element`);
  if (list.length > count * each) return listFault(list, `at most ${count * each} numbers`);
  for (let index = 0; index * each < list.length; index++) {
    const fault = storeNumbers(
      view,
      offset + index * stride,
      element,
      list,
      index * each,
      element.rows,
    );
    if (fault) return fault;
  }
  return undefined;
}

function storeStruct(
  view: DataView,
  offset: number,
  type: StructNode,
  value: unknown,
): ValueFault | undefined {
  if (!isObject(value)) return { ErrorType: TypeError, path: "", value, expected: "an object" };
  for (const member of type.members) {
    const item = (value as Record<string, unknown>)[member.name];
    if (item === undefined) {
      return { ErrorType: TypeError, path: `.${member.name}`, value, expected: undefined };
    }
    const fault = storeValue(view, offset + member.offset, member.type, item);
    if (fault) return within(`.${member.name}`, fault);
  }
  return undefined;
}

/** The elements in `value`, or 0 if it is no list. */
export function countElements({ element }: ArrayNode, value: unknown): number {
  if (!isArrayOrTypedArray(value)) return 0;
  if (!isFlat(element, value)) return value.length;
  return Math.floor(value.length / (element.columns * element.rows));
}

function isArrayOrTypedArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Whether `list` has the numbers of its vectors or matrices end to end. */
function isFlat(element: TypeNode, list: ArrayLike<unknown>): element is ColumnsNode {
  if (element.kind !== "columns") return false;
  const firstItem = list[0];
  return typeof firstItem === "number";
}

function within(step: string, fault: ValueFault): ValueFault {
  return { ...fault, path: step + fault.path };
}

function scalarFault(scalar: Scalar, value: unknown): ValueFault {
  const ErrorType = typeof value === "number" ? RangeError : TypeError;
  const isInteger = scalar === "i32" || scalar === "u32";
  const expected = isInteger ? `a whole number in the range of ${scalar}` : "a number";
  return { ErrorType, path: "", value, expected };
}

function listFault(value: unknown, contents: string): ValueFault {
  if (isArrayOrTypedArray(value)) {
    return { ErrorType: RangeError, path: "", value, expected: `${contents}, not ${value.length}` };
  }
  return {
    ErrorType: TypeError,
    path: "",
    value,
    expected: `an array or typed array of ${contents}`,
  };
}
