import { expect, test } from "vitest";
import { srgb as library } from "../../../../src/wgsl";
import { times } from "../../../random";
import { executingDevice, onKnownRasteriser } from "../../device";
import { decodeSrgb, distance, encodeSrgb } from "../../reference";
import { evaluate, fullScreenVertex, render, sampledAs, textureWith } from "../../run";

const device = await executingDevice();
const everyByte = times(256, (x) => x);
// A GPU may approximate the curve.
const allowedSteps = onKnownRasteriser ? 0 : 1;

test.each([
  ["srgbFromLinear", encodeSrgb],
  ["linearFromSrgb", decodeSrgb],
])("%s, at the knees and outside 0..1 too", async (name, reference) => {
  const values = [-1, 0.0031, 0.0032, 0.04, 0.041, 1.5, ...times(1001, (i) => i / 1000)];
  const rows = values.map((c) => [c, 1 - c, c / 20].map(Math.fround));
  const results = await evaluate(device, {
    library,
    body: `put3(${name}(get3()));`,
    rows,
    outputs: 3,
  });
  expect(
    distance(
      results,
      rows.map((row) => row.map(reference)),
    ),
  ).toBeLessThan(5e-5);
});

// An absolute tolerance is blind to dark colours.
test.each([
  ["srgbFromLinear", encodeSrgb],
  ["linearFromSrgb", decodeSrgb],
])("%s is within a ten-thousandth of each value, however dark", async (name, reference) => {
  const rows = times(200, (i) => [Math.fround(0.9 ** i)]);
  const body = `put1(${name}(vec3f(get1())).r);`;
  const results = await evaluate(device, { library, body, rows, outputs: 1 });
  const ratios = results.map(([value], i) => value / reference(rows[i][0]));
  expect(
    distance(
      ratios,
      times(rows.length, () => 1),
    ),
  ).toBeLessThan(1e-4);
});

test("encoding what the hardware decodes gives each of the 256 values back", async () => {
  const bytes = Uint8Array.from({ length: 1024 }, (_, i) => i >> 2);
  const results = await evaluate(device, {
    library,
    body: "put1(srgbFromLinear(textureLoad(t, vec2u(get2()), 0).rgb).r * 255);",
    rows: times(256, (x) => [x, 0]),
    outputs: 1,
    bindings: sampledAs(device, textureWith(device, "rgba8unorm-srgb", [256, 1], bytes), "2d"),
  });
  expect(distance(results.flat().map(Math.round), everyByte)).toBeLessThanOrEqual(allowedSteps);
});

test("the hardware encodes what we decode to each of the 256 values", async () => {
  const code = `${library}${fullScreenVertex}
    @fragment fn fs(@builtin(position) at: vec4f) -> @location(0) vec4f {
      return vec4f(linearFromSrgb(vec3f(floor(at.x) / 255)), 1);
    }`;
  const bytes = new Uint8Array(await render(device, "rgba8unorm-srgb", [256, 1], code));
  const reds = times(256, (x) => bytes[x * 4]);
  expect(distance(reds, everyByte)).toBeLessThanOrEqual(allowedSteps);
});

test("below 0 the curve is mirrored", async () => {
  const body = "put1(srgbFromLinear(vec3f(get1())).r);";
  const [[encoded]] = await evaluate(device, { library, body, rows: [[-0.042]], outputs: 1 });
  expect(encoded).toBeCloseTo(-0.2266, 4);
});

test.each(["srgbFromLinear", "linearFromSrgb"])(
  "%s keeps 0, 1 and -1, and stays within 0..1",
  async (name) => {
    const justBelowOne = times(64, (i) => times(3, (j) => 1 - (3 * i + j + 1) * 2 ** -24));
    const [ends, ...others] = await evaluate(device, {
      library,
      body: `put3(${name}(get3()));`,
      rows: [[0, 1, -1], ...justBelowOne],
      outputs: 3,
    });
    expect(ends).toEqual([0, 1, -1]);
    if (onKnownRasteriser) expect(Math.max(...others.flat())).toBeLessThanOrEqual(1);
  },
);
