// Far planes, and depths at which a careless formula loses its digits.
import { expect } from "vitest";

const depths = [0, 2 ** -24, 1e-3, 0.5, 0.999, 1 - 2 ** -20, 1 - 2 ** -24, 1];

/** [depth, near, far] as f32, with both directions of Z. */
export const depthCases = [0.01, 0.07, 0.1, 3].flatMap((near) =>
  [10, 1e3, 1e5, 123_456.7, 1e6, 1e7].flatMap((far) =>
    depths.flatMap((depth) => [
      [depth, near, far].map(Math.fround),
      [depth, far, near].map(Math.fround),
    ]),
  ),
);

/** The cases for which `distances` is wrong. In a perspective, depth is linear in 1 / distance. */
export function wrongDistances(distances) {
  expect(distances).toHaveLength(depthCases.length);
  return depthCases.filter(([depth, near, far], i) => {
    if (depth === 0 || depth === 1) return distances[i] !== (depth ? far : near);
    return !(Math.abs(distances[i] * ((1 - depth) / near + depth / far) - 1) < 1e-6);
  });
}
