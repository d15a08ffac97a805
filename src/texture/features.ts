import { fail } from "../base/fail";

/** A device's or adapter's `features`, a `Set`, or an array of names. */
export type Features = { has(name: string): boolean } | readonly string[];

export type FeatureSet = Exclude<Features, readonly string[]>;

export function readFeatures(features: Features | undefined): FeatureSet | undefined {
  if (features === undefined) return undefined;
  if (Array.isArray(features)) return { has: (name) => features.includes(name) };
  if (typeof (features as FeatureSet | null)?.has === "function") return features as FeatureSet;
  return fail(TypeError, "features", features, "a set or an array");
}
