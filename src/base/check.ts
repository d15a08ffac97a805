import { fail } from "./fail";

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : fail(TypeError, name, value, choices.join(", "));
}

/** Returns `value` if it is a dictionary. A name or a list in its place would read as all defaults. */
export function checkDictionary<T>(name: string, value: T): T {
  return typeof value === "object" && value && !(Symbol.iterator in value)
    ? value
    : fail(TypeError, name, value, "a dictionary");
}

/** Returns `value` if it is a whole number from `least` to `most`. */
export function checkWhole(name: string, value: number, least = 0, most = 2 ** 53 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const ErrorType = typeof value === "number" ? RangeError : TypeError;
  return fail(ErrorType, name, value, `a whole number from ${least} to ${most}`);
}

/** The items of `value`, if it is a list. A string would read as its letters. */
export function readList<T>(name: string, value: Iterable<T>): T[] {
  return typeof value === "object" && value && Symbol.iterator in value
    ? [...value]
    : fail(TypeError, name, value, "a list");
}
