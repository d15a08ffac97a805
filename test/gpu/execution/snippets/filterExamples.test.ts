// The manual's examples for missing data, mirroring and tables of colours.
import { describe, expect, test } from "vitest";
import { textureLoadBilinear } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice } from "../../device";
import { samplesIn2d } from "../../filterSamples";
import { coastline } from "../../heightMap";
import { noise } from "../../noise";
import { distance } from "../../reference";
import { evaluate, manualFunction, sampledAs, textureWith } from "../../run";

const device = await executingDevice();

/** The manual's function `name` for each of `rows`. It gives `outputs` numbers. */
function call(name, texture, rows, outputs) {
  return evaluate(device, {
    library: textureLoadBilinear + manualFunction(name),
    body: `put${outputs}(${name}(t, get${rows[0].length}()));`,
    rows,
    outputs,
    bindings: sampledAs(device, texture, texture.dimension),
  });
}

const heightMap = (size, heights) =>
  textureWith(device, "r32float", size, Float32Array.from(heights));

describe("knownHeight", () => {
  const heightsAt = async (size, heights, rows) =>
    (await call("knownHeight", heightMap(size, heights), rows, 1)).flat();

  test.each([-9999, NaN, Infinity, -Infinity])("leaves out a texel that is %d", async (hole) => {
    const rows = [
      [0.5, 0.25],
      [0.5, 0.5],
      [0.375, 0.5],
      [0.75, 0.7],
      [0.75, 0.75],
    ];
    const offCentre = (3 * 10 + 20 + 3 * 40) / 7;
    const heights = await heightsAt([2, 2], [10, 20, 40, hole], rows);
    expect(distance(heights, [15, 70 / 3, offCentre, 20, -9999])).toBeLessThan(1e-3);
  });

  test("gives a texel's own height at its centre, beside holes", async () => {
    expect(await heightsAt([2, 2], [100, 200, NaN, NaN], [[0.75, 0.25]])).toEqual([200]);
  });

  test("keeps each hole at its centre, where that has no exact coordinate", async () => {
    const heights = times(1001, (x) => (x % 2 ? NaN : 5));
    const centres = times(1001, (x) => [(x + 0.5) / 1001, 0.5]);
    expect(await heightsAt([1001, 1], heights, centres)).toEqual(heights.map((x) => x || -9999));
  });

  test("keeps a sea with holes exactly flat, and matches doubles on land", async () => {
    const { size, heights, points, expectHeights } = coastline();
    expectHeights(await heightsAt(size, heights, points));
  });
});

describe("mirrored", () => {
  test("reads 20 at u = -0.3 of [10, 20, 40, 80, 160]", async () => {
    const [[red]] = await call(
      "mirrored",
      heightMap([5, 1], [10, 20, 40, 80, 160]),
      [[-0.3, 0.5]],
      4,
    );
    expect(red).toBeCloseTo(20, 4);
  });

  test.each([
    [1, 1],
    [2, 3],
    [7, 5],
  ])("matches doubles at %ix%i", async (...size) => {
    const { texture, levels } = noise(device, "rgba32float", size);
    const samples = samplesIn2d(seeded(1), 2000, levels[0].at, size, "mirror-repeat");
    const colours = await call(
      "mirrored",
      texture,
      samples.map(([uv]) => uv),
      4,
    );
    expect(
      distance(
        colours,
        samples.map(([, colour]) => colour),
      ),
    ).toBeLessThan(1e-4);
  });
});

describe("graded", () => {
  const random = seeded(1);
  const colours = times(1000, () => random.vector(3).map((x) => x * 0.75 + 0.5));
  const clamped = (rgb) => rgb.map((x) => Math.min(Math.max(x, 0), 1));

  const cellsOf = ([width, height, depth]) =>
    times(depth, (z) => times(height, (y) => times(width, (x) => [x, y, z]))).flat(2);

  /** Looks `rows` up in a table that has `entries` for the cells of `size`. */
  function grade(size, entries, rows) {
    const data = Float32Array.from(entries.flatMap((rgb) => [...rgb, 1]));
    return call(
      "graded",
      textureWith(device, "rgba32float", size, data, { dimension: "3d" }),
      rows,
      3,
    );
  }

  test.each([4, 33])(
    "a table of %i a side that changes nothing gives the colour back, clamped",
    async (n) => {
      const entries = cellsOf([n, n, n]).map((cell) => cell.map((x) => x / (n - 1)));
      expect(distance(await grade([n, n, n], entries, colours), colours.map(clamped))).toBeLessThan(
        1e-6,
      );
      const extremes = cellsOf([2, 2, 2]);
      expect(await grade([n, n, n], entries, extremes)).toEqual(extremes);
    },
  );

  test.each([
    [2, 3, 5],
    [4, 1, 2],
    [1, 1, 1],
  ])("a table of noise of %ix%ix%i matches doubles", async (...size) => {
    const cells = cellsOf(size);
    const entries = cells.map(() => random.vector(3));
    const expected = colours.map(clamped).map((rgb) => {
      const nearness = (x, axis) => Math.max(1 - Math.abs(rgb[axis] * (size[axis] - 1) - x), 0);
      const weights = cells.map((cell) => cell.map(nearness).reduce((a, b) => a * b));
      return times(3, (c) => entries.reduce((sum, entry, i) => sum + entry[c] * weights[i], 0));
    });
    expect(distance(await grade(size, entries, colours), expected)).toBeLessThan(1e-5);
  });

  test("a flat table is exact", async () => {
    const rgb = [1500, 0.1, -255].map(Math.fround);
    expect(
      await grade(
        [2, 2, 2],
        times(8, () => rgb),
        colours,
      ),
    ).toEqual(colours.map(() => rgb));
  });
});
