import { fail } from "./fail";

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A string is no list: it would read as its letters. */
export function isList(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function isArrayOrTypedArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A list, a `Map` or a `Promise` is no dictionary: it would read as all defaults. */
export function isDictionary(value: unknown): boolean {
  return (
    isObject(value) && !isList(value) && typeof (value as { then?: unknown }).then !== "function"
  );
}

// Each check returns the value that it was given.

export function checkDictionary<T>(name: string, value: T): T {
  return isDictionary(value) ? value : fail(TypeError, name, value, "a dictionary");
}

export function checkList<T>(name: string, value: Iterable<T>): Iterable<T> {
  return isList(value) ? value : fail(TypeError, name, value, "a list");
}

export function checkString(name: string, value: string): string {
  return typeof value === "string" ? value : fail(TypeError, name, value, "a string");
}

export function checkBoolean(name: string, value: boolean): boolean {
  return typeof value === "boolean" ? value : fail(TypeError, name, value, "true or false");
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : fail(TypeError, name, value, choices.join(", "));
}

export function checkWhole(
  name: string,
  value: number,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return failNumber(name, value, `a whole number from ${least} to ${most}`);
}

/** A wrong number is a `RangeError`, and anything else in a number's place a `TypeError`. */
export function failNumber(name: string, value: unknown, expected: string): never {
  return fail(typeof value === "number" ? RangeError : TypeError, name, value, expected);
}

/** Returns `byteCount` if it is exact. If not, the fault is in `value`, from which it was counted. */
export function checkByteCount(byteCount: number, name: string, value: unknown): number {
  if (Number.isSafeInteger(byteCount)) return byteCount;
  return fail(RangeError, name, value, "one that comes to less than 2^53 bytes");
}
