// A height map as users have them, and what the manual's knownHeight should make of it.
import { expect } from "vitest";
import { seeded, times } from "../random";
import { addressed } from "./filterSamples";
import { bilinear, distance } from "./reference";

const noData = -9999;
const seaLevel = Math.fround(1500.1);

/** Sea to the west and hills to the east, both with holes, and a band that has no data at all. */
export function coastline() {
  const random = seeded(1);
  const size = [23, 17];
  const [width, height] = size;
  const heights = Float32Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    if (y === 7 || y === 8 || random.between(0, 1) < 0.15) {
      return random.pick([NaN, NaN, noData, Infinity, -Infinity]);
    }
    return x < 12 ? seaLevel : random.between(1501, 2000);
  });

  // The first channel sums the known heights, the second their weights, and the third the land's.
  const known = (x, y) => {
    const value = heights[y * width + x];
    const isKnown = Number.isFinite(value) && value !== noData;
    return isKnown ? [value, 1, Number(value !== seaLevel), 0] : [0, 0, 0, 0];
  };
  const samples = times(4000, () => {
    const uv = times(2, () => Math.fround(random.between(-0.05, 1.05)));
    const [sum, weight, land] = bilinear(addressed(known, size, "clamp-to-edge"), size, ...uv);
    const kind = weight === 0 ? "hole" : land === 0 ? "sea" : "land";
    return { uv, kind, weight, expected: sum / weight };
    // Where known texels have next to no weight, either answer is right.
  }).filter(({ weight }) => weight === 0 || weight > 0.002);

  /** `found` has a height for each of `points`. */
  function expectHeights(found) {
    const foundIn = (kind) => [...found].filter((_, i) => samples[i].kind === kind);
    expect(new Set(foundIn("sea"))).toEqual(new Set([seaLevel]));
    expect(new Set(foundIn("hole"))).toEqual(new Set([noData]));
    const onLand = samples.filter(({ kind }) => kind === "land").map(({ expected }) => expected);
    expect(onLand.length).toBeGreaterThan(1000);
    expect(distance(foundIn("land"), onLand)).toBeLessThan(0.05);
  }
  return { size, heights, points: samples.map(({ uv }) => uv), expectHeights };
}
