// What is wrong with a value, and the words for it.
import { isArrayOrTypedArray, isObject } from "../base/check";
import { fail } from "../base/fail";
import type { Scalar, TypeNode } from "./typeNode";

/** A wrong value. Its path is built on the way out, so that right values pay nothing for it. */
export interface ValueFault {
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

export function within(step: string, fault: ValueFault): ValueFault {
  return { ...fault, path: step + fault.path };
}

export function typeFault(value: unknown, expected: string): ValueFault {
  return { ErrorType: TypeError, path: "", value, expected };
}

export function rangeFault(value: unknown, expected: string): ValueFault {
  return { ErrorType: RangeError, path: "", value, expected };
}

export function missingMemberFault(value: object, name: string): ValueFault {
  return { ErrorType: TypeError, path: `.${name}`, value, expected: undefined };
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
