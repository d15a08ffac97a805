import { fail } from "../base/fail";

/** A device's or adapter's `features`, a `Set`, or an array of names. */
export type Features = { has(name: string): boolean } | readonly string[];

/** `undefined` if none are given, which spares the common call an allocation. */
export function readFeatures(
  features: Features | undefined,
): { has(name: string): boolean } | undefined {
  const set = Array.isArray(features) ? new Set(features) : (features as Set<string> | undefined);
  return set === undefined || typeof set?.has === "function"
    ? set
    : fail(TypeError, "features", set, "a set or an array");
}
