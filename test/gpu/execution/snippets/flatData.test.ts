// Where the four texels are equal, each way to filter must give exactly that value.
import { describe, expect, test } from "vitest";
import { textureGatherWeights, textureLoadBilinear } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice, onKnownRasteriser } from "../../device";
import { nearLandmarks } from "../../filterSamples";
import { cubeLandmarks, cubePoint, distance } from "../../reference";
import {
  evaluate,
  filteredAs,
  forCubeView,
  manualFunction,
  sampledAs,
  textureWith,
} from "../../run";

const device = await executingDevice();
const library = textureGatherWeights + textureLoadBilinear;
const largest = 3.4028234663852886e38;
// A GPU may flush anything smaller to 0.
const leastNormal = 2 ** -126;

/** Each is a texel: ordinary, tiny, negative and the largest values. */
const flatTexels = [
  [1500, 255, 1, 0.1],
  [leastNormal, 1e-37, 1e-20, 0],
  [-9999, -0.3, -1e-37, -16777215],
  [largest, -largest, 1e38, 65504],
].map((texel) => texel.map(Math.fround));

const random = seeded(1);
const points2d = [[0.32, 0.26], ...times(2000, () => random.vector(2, 1.5))];

/** Binds `t` and `s`, for a texture whose texel is `at(x, y, layer)`. */
function bound(view, [width, height, layers = 1], at, bind = sampledAs) {
  const texels = times(width * height * layers, (i) =>
    at(i % width, Math.floor(i / width) % height, Math.floor(i / width / height)),
  );
  const data = Float32Array.from(texels.flat());
  const more = view === "cube" ? forCubeView : {};
  const texture = textureWith(device, "rgba32float", [width, height, layers], data, more);
  return bind(device, texture, view);
}

/** The different colours that `call` gives, over the places `p` in `rows`. */
async function coloursOf(call, rows, bindings, code = library) {
  const body = `let p = get${rows[0].length}(); put4(vec4f(${call}));`;
  const colours = await evaluate(device, { library: code, body, rows, outputs: 4, bindings });
  return [...new Map(colours.map((colour) => [String(colour), colour])).values()];
}

const filters2d = [
  "textureLoadBilinear_2df(t, p, vec2(true, false), 0)",
  "textureSampleBilinear_2df(t, s, p)",
];
const cubeFilters = [
  ["textureLoadBilinear_cubef(t, p, 0)", "2d-array"],
  ["textureSampleBilinear_cubef(t, s, p)", "cube"],
];

describe.each(flatTexels.map((texel) => [texel]))("a texture that is all %j", (texel) => {
  test.each([...filters2d, "mirrored(t, p)"])("%s", async (call) => {
    const bindings = bound("2d", [3, 2], () => texel);
    const code = library + manualFunction("mirrored");
    expect(await coloursOf(call, points2d, bindings, code)).toEqual([texel]);
  });

  test.each(cubeFilters)("%s, at each edge and corner", async (call, view) => {
    const bindings = bound(view, [3, 3, 6], () => texel);
    expect(await coloursOf(call, nearLandmarks(random, 3), bindings)).toEqual([texel]);
  });

  test("the gather's mix, on a GPU whose mix is a * (1 - t) + b * t", async () => {
    const code = `${textureGatherWeights.replace(/\bmix\(/g, "otherMix(")}
      fn otherMix(a: f32, b: f32, t: f32) -> f32 { return a * (1.0 - t) + b * t; }`;
    const bindings = bound("2d", [2, 2], () => texel);
    expect(await coloursOf(filters2d[1], points2d, bindings, code)).toEqual([texel]);
  });
});

const corners = cubeLandmarks.filter((landmark) => landmark.every(Boolean));

test.each(cubeFilters)(
  "%s is exact where only a corner's three texels are equal",
  async (call, view) => {
    // With two texels to a side, each touches one corner.
    const heightAt = (point) => 1500.1 + point.reduce((sum, x) => 2 * sum + Number(x > 0), 0);
    const texelAt = (point) => times(4, () => Math.fround(heightAt(point)));
    const bindings = bound(view, [2, 2, 6], (x, y, face) => texelAt(cubePoint(face, x, y)));
    const rows = corners.flatMap((corner) =>
      times(200, () => corner.map((x) => x * random.between(0.51, 1))),
    );
    expect(await coloursOf(call, rows, bindings)).toEqual(corners.map(texelAt));
  },
);

test("the manual's integerHeight gives a flat 255 back", async () => {
  const texture = textureWith(device, "r16uint", [2, 2], new Uint16Array(4).fill(255));
  const bindings = sampledAs(device, texture, "2d", undefined, "u32");
  const code = library + manualFunction("integerHeight");
  expect(await coloursOf("integerHeight(t, p, 0)", points2d, bindings, code)).toEqual([
    [255, 255, 255, 255],
  ]);
});

test.each([
  ["shadow", "2d", "t, s, p.xy"],
  ["pointShadow", "2d-array", "t, p, 0"],
])(
  "the manual's %s is fully lit up to the depth itself, and dark past it",
  async (name, view, args) => {
    const bindings = bound(view, [3, 3, view === "2d" ? 1 : 6], () => [0.5, 0, 0, 0]);
    const call = [0, 0.25, 0.5, 0.5000001].map((reference) => `${name}(${args}, ${reference})`);
    const code = library + manualFunction(name);
    expect(await coloursOf(call, nearLandmarks(random, 3), bindings, code)).toEqual([[1, 1, 1, 0]]);
  },
);

if (onKnownRasteriser && device.features.has("float32-filterable")) {
  test.each([7, 21, 33, 127])(
    "a flat cube of %i texels is off by at most a rounding with a linear sampler",
    async (n) => {
      const [texel] = flatTexels;
      const bindings = bound("cube", [n, n, 6], () => texel, filteredAs);
      const call = "textureSampleBilinear_cubef(t, s, p)";
      // At a corner, lavapipe's own filter rounds.
      for (const colour of await coloursOf(call, nearLandmarks(random, n), bindings)) {
        expect(
          distance(
            colour.map((value, i) => value / texel[i]),
            [1, 1, 1, 1],
          ),
        ).toBeLessThan(2 ** -22);
      }
    },
  );
}

if (onKnownRasteriser) {
  describe.each([0, 1, 2, 3])("a NaN in texel %i stays NaN, in its own channel", (index) => {
    const at = (x, y) => [2 * y + x === index ? NaN : 7, 7, NaN, 7];
    const between = times(100, () => times(2, () => random.between(0.3, 0.7)));

    test.each(filters2d)("%s", async (call) => {
      expect(await coloursOf(call, between, bound("2d", [2, 2], at))).toEqual([[NaN, 7, NaN, 7]]);
    });

    test.each(cubeFilters)("%s", async (call, view) => {
      const rows = between.map((uv, i) => cubePoint(i % 6, ...uv));
      expect(await coloursOf(call, rows, bound(view, [2, 2, 6], at))).toEqual([[NaN, 7, NaN, 7]]);
    });
  });
}
