import { describe, expect, test } from "vitest";
import { textureGatherWeights as library } from "../../../src/wgsl";
import { seeded, times } from "../../random";
import { executingDevice, onKnownRasteriser } from "../device";
import { addressModes, samplesIn2d, samplesOnCube } from "../filterSamples";
import { cubeFace, cubeLandmarks, cubePoint, distance } from "../reference";
import { evaluate, sampledAs, textureWith } from "../run";

const device = await executingDevice();
const formats = ["rgba8unorm", "rgba32float"];

/** Noise, so that a wrong texel shows. */
function noise(random, format, size) {
  const [width, height, layers] = size;
  const bytes = random.bytes(width * height * layers * 4);
  const values = Float32Array.from(bytes, (byte) => byte / 255);
  return {
    texture: textureWith(device, format, size, format === "rgba8unorm" ? bytes : values),
    at: (x, y, layer = 0) => values.subarray(((layer * height + y) * width + x) * 4),
  };
}

/** How many samples `call` gets more than 1/255 wrong. */
async function countWrong(call, samples, bindings) {
  const rows = samples.map(([point]) => point);
  const body = `let p = get${rows[0].length}(); put4(${call});`;
  const colours = await evaluate(device, { library, body, rows, outputs: 4, bindings });
  return samples.filter(([, expected], i) => distance(colours[i], expected) > 1 / 255).length;
}

function wrongIn2d(call, format, addressMode, size) {
  const random = seeded(size[0]);
  const { texture, at } = noise(random, format, [...size, 1]);
  const samples = samplesIn2d(random, 12_000, at, size, addressMode);
  return countWrong(call, samples, sampledAs(device, texture, "2d", addressMode));
}

function wrongOnCube(call, format, n) {
  const random = seeded(n);
  const { texture, at } = noise(random, format, [n, n, 6]);
  const samples = samplesOnCube(random, 40_000, at, n);
  return countWrong(call, samples, sampledAs(device, texture, "cube"));
}

const gatherAt = (weights) =>
  `vec4f(${times(4, (c) => `textureGatherMix(textureGather(${c}, t, s, p), ${weights})`)})`;

// 30 runs of 12,000 samples and 6 of 40,000: 600,000 in all.
describe.each(formats)("%s, with a non-filtering sampler", (format) => {
  describe.each(Object.keys(addressModes))("%s", (addressMode) => {
    test.each(["1x1", "7x5", "8x8", "33x17", "255x129"])(
      "no 2d sample is wrong at %s",
      async (size) => {
        const call = "textureSampleBilinear_2df(t, s, p)";
        expect(await wrongIn2d(call, format, addressMode, size.split("x").map(Number))).toBe(0);
      },
    );
  });

  test.each([5, 8, 33])("no cube sample is wrong at %i texels", async (n) => {
    expect(await wrongOnCube("textureSampleBilinear_cubef(t, s, p)", format, n)).toBe(0);
  });
});

if (onKnownRasteriser) {
  test("plain fract fails the same test", async () => {
    const plain = gatherAt("fract(p * vec2f(textureDimensions(t)) - 0.5)");
    expect(await wrongIn2d(plain, "rgba8unorm", "repeat", [33, 17])).toBeGreaterThan(0);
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
  const { texture } = noise(seeded(1), "rgba8unorm", [8, 8, 6]);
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
