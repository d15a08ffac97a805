// What is wrong with a value, and the words for it.
import { isArrayOrTypedArray, isObject } from "../base/check";
import { fail } from "../base/fail";
import type { Scalar, StructNode, TypeNode } from "../struct/typeNode";
import { memberNames } from "./memberNames";

/** A wrong value. Its path is built on the way out, so that right values pay nothing for it. */
export interface ValueFault {
  ErrorType: new (message: string) => Error;
  /** From the value being stored down to the wrong one, as in `.lights[2]`. */
  path: string;
  value: unknown;
  expected: string;
  /** Set where the path ends in a member that `value` lacks: the keys of `value` that are no members. */
  strayKeys?: string[];
}

export function throwFault(root: TypeNode, fault: ValueFault): never {
  const { ErrorType, value, expected, strayKeys } = fault;
  const path = root.name + fault.path;
  if (!strayKeys) return fail(ErrorType, path, value, expected);
  // One of them is most likely the member, misspelt.
  const strays = strayKeys.length > 0 ? `; no member is called ${strayKeys.join(" or ")}` : "";
  return fail(ErrorType, "value", value, `${expected} for ${path}${strays}`);
}

export function within(step: string, fault: ValueFault): ValueFault {
  return { ...fault, path: step + fault.path };
}

export function typeFault(value: unknown, expected: string): ValueFault {
  return { ErrorType: TypeError, path: "", value, expected };
}

export function rangeFault(value: unknown, expected: string): ValueFault {
  return { ErrorType: RangeError, path: "", value, expected };
}

export function missingMemberFault(struct: StructNode, value: object, name: string): ValueFault {
  if (ArrayBuffer.isView(value)) return typedArrayFault(value, "an object");
  const names = memberNames(struct);
  const keys = Array.isArray(value) ? [] : Object.keys(value);
  const strayKeys = keys.filter((key) => !names.has(key));
  return { ErrorType: TypeError, path: `.${name}`, value, expected: "a member", strayKeys };
}

/** A typed array where numbers alone will not do. Its `buffer` may hold more than it does. */
export function typedArrayFault(value: object, form: string): ValueFault {
  const bytes = "new DataView(array.buffer, array.byteOffset, array.byteLength)";
  return typeFault(value, `${form}, or bytes: ${bytes}`);
}

/** A `Uint16Array` for `f16` may hold numbers, or the bits of halves. */
export function halvesFault(value: unknown): ValueFault {
  const forBits = 'convertTexels(array, "r16float", "r32float")';
  return typeFault(value, `${forBits} for bits, or Array.from(array) for numbers`);
}

export function scalarFault(scalar: Scalar, value: unknown): ValueFault {
  const isInteger = scalar === "i32" || scalar === "u32";
  const expected = isInteger ? `a whole number in the range of ${scalar}` : "a number";
  if (typeof value === "boolean") return typeFault(value, `${expected}: write 1 or 0`);
  if (typeof value !== "number") return typeFault(value, expected);
  // JavaScript's bit operators give an i32.
  const mayBeMask = scalar === "u32" && value === (value | 0);
  return rangeFault(value, mayBeMask ? `${expected}: for a bit mask, write mask >>> 0` : expected);
}

/** A list of the wrong length, or no list. `advice` is for the former. */
export function listFault(value: unknown, contents: string, advice = ""): ValueFault {
  if (isArrayOrTypedArray(value)) {
    return rangeFault(value, `${contents}, not ${value.length}${advice}`);
  }
  const holder = ["elements", "data"].find(
    (key) => isObject(value) && isArrayOrTypedArray((value as Record<string, unknown>)[key]),
  );
  const hint = holder ? `: pass its ${holder}` : "";
  return typeFault(value, `an array or typed array of ${contents}${hint}`);
}
