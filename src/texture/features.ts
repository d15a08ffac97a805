import { fail } from "../fail";

/** A device's or adapter's `features`, a `Set`, or an array of names. */
export type Features = { has(name: string): boolean } | readonly string[];

export function readFeatures(features: Features = []): { has(name: string): boolean } {
  const set = Array.isArray(features) ? new Set(features) : (features as Set<string>);
  return typeof set?.has === "function"
    ? set
    : fail(TypeError, "features", set, "a set or an array");
}
