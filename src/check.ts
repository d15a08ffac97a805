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
