import { describe, expect, test } from "vitest";
import { textureGatherWeights as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice, onKnownRasteriser } from "../../device";
import { addressModes, samplesIn2d, samplesOnWholeCube } from "../../filterSamples";
import { noise } from "../../noise";
import { bilinearOnCube, cubeFace, cubeLandmarks, cubePoint, distance } from "../../reference";
import { evaluate, filteredAs, forCubeView, sampledAs, textureWith } from "../../run";

const device = await executingDevice();
const formats = ["rgba8unorm", "rgba32float"];

/** The largest error of `call`, over `samples` of [the place `p`, the colour there]. */
async function errorOf(call, samples, bindings) {
  const rows = samples.map(([point]) => point);
  const body = `let p = get${rows[0].length}(); put4(${call});`;
  const colours = await evaluate(device, { library, body, rows, outputs: 4, bindings });
  return distance(
    colours,
    samples.map(([, expected]) => expected),
  );
}

function errorIn2d(call, format, addressMode, size) {
  const { texture, levels } = noise(device, format, size);
  const samples = samplesIn2d(seeded(size[0]), 12_000, levels[0].at, size, addressMode);
  return errorOf(call, samples, sampledAs(device, texture, "2d", addressMode));
}

const gatherAt = (weights) =>
  `vec4f(${times(4, (c) => `textureGatherMix(textureGather(${c}, t, s, p), ${weights})`)})`;

describe.each(formats)("%s, with a non-filtering sampler", (format) => {
  describe.each(Object.keys(addressModes))("%s", (addressMode) => {
    test.each(["1x1", "7x5", "8x8", "33x17", "255x129"])(
      "no 2d sample is wrong at %s",
      async (size) => {
        const call = "textureSampleBilinear_2df(t, s, p)";
        expect(
          await errorIn2d(call, format, addressMode, size.split("x").map(Number)),
        ).toBeLessThan(1 / 255);
      },
    );
  });
});

// With a nearest sampler nothing draws first, so SwiftShader gives garbage for any texel that is read across an edge.
describe.each([
  ["rgba32float", "nearest"],
  ["rgba8unorm", "nearest"],
  ["rgba8unorm", "linear"],
  ...(device.features.has("float32-filterable") ? [["rgba32float", "linear"]] : []),
])("a cube of %s, with a %s sampler and smaller mip levels", (format, filter) => {
  test.each([1, 2, 3, 5, 8, 21, 33, 127])(
    "is right at each edge and corner, at %i texels",
    async (n) => {
      const { levels, texture } = noise(device, format, [n, n, 6], { isCube: true });
      const isLinear = filter === "linear";
      const bindings = isLinear
        ? filteredAs(device, texture, "cube", { mipmapFilter: filter })
        : sampledAs(device, texture, "cube");
      const samples = samplesOnWholeCube(seeded(n), levels[0].at, n);
      // A linear sampler has its own precision.
      const tolerance = isLinear ? 1 / 255 : 1e-4;
      expect(await errorOf("textureSampleBilinear_cubef(t, s, p)", samples, bindings)).toBeLessThan(
        tolerance,
      );
    },
  );
});

describe("a cube of 2048 that is 255, but for a sun near an edge", () => {
  const n = 2048;
  const [sky, sun] = [255, 65504];
  const [skyBits, sunBits] = [0x5bf8, 0x7bff];
  const at = (x, y, face) => [x === 2046 && y === 1024 && face === 4 ? sun : sky, 0, 0, 1];
  const rows = [1023, 1024, 1025].flatMap((y) =>
    [2044.9, 2045.75, 2047.25, 2047.6, 2047.9, 2048.25].map((x) => [
      2 * (x / n) - 1,
      1 - (2 * y + 1) / n,
      1,
    ]),
  );
  const samples = rows
    .map((row) => row.map(Math.fround))
    .map((point) => [point, bilinearOnCube(at, n, point)]);

  test.each([
    ["nearest", sampledAs],
    ["linear", filteredAs],
  ])(
    "shows the sun only where it is one of the four texels, with a %s sampler",
    async (_, bind) => {
      const halves = new Uint16Array(6 * n * n).fill(skyBits);
      halves[(4 * n + 1024) * n + 2046] = sunBits;
      const texture = textureWith(device, "r16float", [n, n, 6], halves, forCubeView);
      const bindings = bind(device, texture, "cube");
      const call = "textureSampleBilinear_cubef(t, s, p)";
      const dark = samples.filter(([, [red]]) => Math.abs(red - sky) < 1e-6);
      expect(await errorOf(call, dark, bindings)).toBeLessThan(1e-3);
      // An f32 places a point to within a thousandth of a texel.
      expect(await errorOf(call, samples, bindings)).toBeLessThan(sun / 1000);
      expect(samples.length - dark.length).toBe(2);
      texture.destroy();
    },
  );
});

test("the filter for cubes reads level 0 only if the sampler's lodMinClamp is 0", async () => {
  const { levels, texture } = noise(device, "rgba8unorm", [2, 2, 6], { isCube: true });
  const point = cubePoint(4, 0.25, 0.25);
  for (const lodMinClamp of [0, 1]) {
    const nearest = { magFilter: "nearest", minFilter: "nearest", lodMinClamp };
    const samples = [[point, levels[lodMinClamp].at(0, 0, 4)]];
    const bindings = filteredAs(device, texture, "cube", nearest);
    const error = await errorOf("textureSampleBilinear_cubef(t, s, p)", samples, bindings);
    expect(error).toBeLessThan(1e-4);
  }
});

test("the filter for cubes calls no gather", () => {
  const [body] = /^fn textureSampleBilinear_cubef[^]*?^\}/m.exec(library);
  expect(body).not.toMatch(/textureGather\(/);
});

if (onKnownRasteriser) {
  test("plain fract fails the same test", async () => {
    const plain = gatherAt("fract(p * vec2f(textureDimensions(t)) - 0.5)");
    expect(await errorIn2d(plain, "rgba8unorm", "repeat", [33, 17])).toBeGreaterThan(1 / 255);
  });
}

test("just before a texel's centre, the gather and the weights agree", async () => {
  const ramp = Float32Array.from({ length: 8 }, (_, x) => x);
  const [result] = await evaluate(device, {
    library,
    body: `let p = get2();
      let footprint = textureGatherFootprint_2d(textureDimensions(t), p);
      put2(textureGather(0, t, s, footprint.coords).wz);
      put1(footprint.weights.x);
      put2(textureGatherWeights_2df(t, p));`,
    rows: [[(2.5 - 1 / 1024) / 8, 0.75]],
    outputs: 5,
    bindings: sampledAs(device, textureWith(device, "r32float", [8, 1], ramp), "2d"),
  });
  expect(distance(result, [1, 2, 0.99902, 0.99902, 0.25])).toBeLessThan(1e-5);
});

test("cube weights run along each face's own u and v", async () => {
  const { texture } = noise(device, "rgba8unorm", [8, 8, 6], { isCube: true });
  const weights = await evaluate(device, {
    library,
    body: "put2(textureGatherWeights_cubef(t, get3()));",
    rows: times(6, (layer) => cubePoint(layer, 2.7 / 8, 5.2 / 8)),
    outputs: 2,
    bindings: sampledAs(device, texture, "cube"),
  });
  expect(
    distance(
      weights,
      times(6, () => [0.2, 0.7]),
    ),
  ).toBeLessThan(1e-5);
});

test("a tie between axes goes to Z, then Y, then X", async () => {
  const directions = await evaluate(device, {
    library,
    body: "put3(textureGatherFootprint_cube(vec2u(8), get3()).coords);",
    rows: cubeLandmarks,
    outputs: 3,
  });
  const layerOf = (direction) => cubeFace(direction)[0];
  expect(directions.map(layerOf)).toEqual(cubeLandmarks.map(layerOf));
});
