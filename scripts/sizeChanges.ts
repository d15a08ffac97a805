import type { BundleSize } from "./bundleSize";

/** By the name of what is imported. */
export type Sizes = Record<string, BundleSize>;

/** A size that fell counts too, or it could later grow back unseen. */
export function describeChanges(recorded: Sizes, measured: Sizes): string[] {
  const changes: string[] = [];
  for (const name of Object.keys({ ...recorded, ...measured })) {
    const before = recorded[name];
    const now = measured[name];
    if (!before || !now || differ(before, now)) {
      changes.push(`${name}: from ${describe(before)} to ${describe(now)}`);
    }
  }
  return changes;
}

/** The minified size is exact. With another build of zlib, one text gzips to 1% more or less. */
function differ(before: BundleSize, now: BundleSize): boolean {
  if (now.minified !== before.minified) return true;
  return Math.abs(now.gzipped - before.gzipped) > Math.max(16, before.gzipped * 0.02);
}

function describe(size: BundleSize | undefined): string {
  return size ? `${size.minified} B (${size.gzipped} gzipped)` : "nothing";
}
