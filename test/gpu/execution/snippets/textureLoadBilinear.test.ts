import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { injectWgsl } from "../../../../src";
import { textureLoadBilinear as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import * as gpu from "../../device";
import {
  addressed,
  nearLandmarks,
  samplesIn2d,
  samplesOnCube,
  samplesOnWholeCube,
} from "../../filterSamples";
import { noise } from "../../noise";
import { bilinear, bilinearOnCube, cubeFace, cubeLandmarks, distance } from "../../reference";
import { evaluate, filteredAs, manualFunction, textureWith } from "../../run";

const fillsCorners = true;
// wgpu's OpenGL back end loses what is written to a depth texture.
const depthFormat = gpu.onWgpuOpenGl ? "r32float" : "depth16unorm";
const modePairs = ["clamp-to-edge", "repeat"].flatMap((u) =>
  ["clamp-to-edge", "repeat"].map((v) => [u, v]),
);
const repeatsOf = (modes) => modes.map((mode) => Number(mode === "repeat"));
const farOut = [
  0,
  1,
  -1e-9,
  1e-9,
  1 - 2 ** -24,
  -1,
  1000.25,
  -77.625,
  2 ** 23 + 1,
  -3e9,
  3e38,
  -3e38,
];
const farPoints = farOut.flatMap((u) => farOut.map((v) => [u, v].map(Math.fround)));

/** The largest error of `call`, over `samples` of [its inputs, the colour that it should give]. */
async function errorOf(device, call, samples, binding, example = "") {
  const results = await evaluate(device, {
    library: library + example,
    body: `put4(vec4f(${call}));`,
    rows: samples.map(([row]) => row),
    outputs: 4,
    bindings: [binding],
  });
  return distance(
    results,
    samples.map(([, colour]) => colour),
  );
}

describe.each(gpu.featureLevels)("on a %s device", async (featureLevel) => {
  const device = await gpu.executingDevice({ featureLevel, features: [] });

  test.each(["1x1", "1x6", "2x3", "7x5", "8x8", "33x17", "255x3"])(
    "2d at %s: each level and address mode, at texel centres and far outside 0..1",
    async (name) => {
      const random = seeded(1);
      const { levels, binding } = noise(device, "rgba32float", name.split("x").map(Number));
      const samples = levels.flatMap(({ size, at }, level) =>
        modePairs.flatMap((modes) => {
          // Every f32 past 2^24 is whole, and doubles cannot count texels out to 3e38.
          const within = (x) => (Math.abs(x) > 2 ** 24 ? Math.sign(x) * 2 ** 24 : x);
          const texel = addressed(at, size, modes);
          const far = farPoints.map((point) => [
            point,
            bilinear(texel, size, ...point.map(within)),
          ]);
          return [...samplesIn2d(random, 300, at, size, modes), ...far].map(([point, colour]) => [
            [...point, ...repeatsOf(modes), level],
            colour,
          ]);
        }),
      );
      const call = "textureLoadBilinear_2df(map, get2(), get2() > vec2f(), u32(get1()))";
      expect(await errorOf(device, call, samples, binding)).toBeLessThan(1e-4);
    },
  );

  test.each([1, 2, 3, 8, 21])("a cube of %i texels: each level, edge and corner", async (width) => {
    const random = seeded(2);
    const { levels, binding } = noise(device, "rgba32float", [width, width, 6]);
    const samples = levels.flatMap(({ size: [n], at }, level) =>
      samplesOnWholeCube(random, at, n).map(([point, colour]) => [[...point, level], colour]),
    );
    const call = "textureLoadBilinear_cubef(map, get3(), u32(get1()))";
    expect(await errorOf(device, call, samples, binding)).toBeLessThan(1e-4);
  });

  test("a footprint serves integers in a cube array", async () => {
    const random = seeded(3);
    const { levels, binding } = noise(device, "r16uint", [5, 5, 18]);
    const example = `fn byHand(direction: vec3f, cube: u32) -> f32 {
      let footprint = textureLoadFootprint_cube(textureDimensions(map), direction);
      ${times(4, (i) => `let t${i} = footprint.texels[${i}];`).join("")}
      let values = vec4u(${times(4, (i) => `textureLoad(map, t${i}.xy, 6 * cube + t${i}.z, 0).r`)});
      return textureLoadMix(vec4f(values), footprint.weights);
    }`;
    const samples = times(3, (cube) => {
      const at = (x, y, face) => levels[0].at(x, y, 6 * cube + face);
      return samplesOnCube(random, 1000, at, 5, { fillsCorners }).map(([point, colour]) => [
        [...point, cube],
        colour,
      ]);
    }).flat();
    const call = "byHand(get3(), u32(get1()))";
    expect(await errorOf(device, call, samples, binding, example)).toBeLessThan(1);
  });

  test("the manual's worldHeight and integerHeight are right", async () => {
    for (const [name, format, modes, tolerance] of [
      ["worldHeight", depthFormat, ["repeat", "clamp-to-edge"], 1e-4],
      ["integerHeight", "r16uint", "clamp-to-edge", 1],
    ]) {
      const { levels, binding } = noise(device, format, [13, 6]);
      const samples = levels.flatMap(({ size, at }, level) =>
        samplesIn2d(seeded(4), 300, at, size, modes).map(([point, colour]) => [
          [...point, level],
          colour,
        ]),
      );
      const call = `${name}(map, get2(), u32(get1()))`;
      expect(
        await errorOf(device, call, samples, binding, manualFunction(name)),
        name,
      ).toBeLessThan(tolerance);
    }
  });

  test("the manual's pointShadow is right", async () => {
    const { levels, binding } = noise(device, depthFormat, [5, 5, 12]);
    const samples = times(2, (light) => {
      const isLit = (x, y, face) =>
        levels[0].at(x, y, 6 * light + face).map((depth) => Number(0.5 <= depth));
      return samplesOnCube(seeded(5), 1000, isLit, 5, { fillsCorners }).map(([point, lit]) => [
        [...point, light],
        lit,
      ]);
    }).flat();
    const call = "pointShadow(map, get3(), u32(get1()), 0.5)";
    expect(
      await errorOf(device, call, samples, binding, manualFunction("pointShadow")),
    ).toBeLessThan(1e-4);
  });

  /** What `call` gives for a `map` of r32float, with an automatic layout and no feature. */
  async function withAutomaticLayout(shader, type, call, size, values) {
    const main = `
        @group(0) @binding(0) var map: ${type}<f32>;
        @group(0) @binding(1) var<storage, read_write> result: f32;
        @compute @workgroup_size(1) fn main() { result = ${call}; }`;
    const texture = textureWith(device, "r32float", size, Float32Array.from(values));
    const buffer = gpu.bufferWith(device, new Float32Array(1));
    const pipeline = gpu.computePipeline(device, injectWgsl(shader + main, library));
    gpu.dispatch(device, pipeline, [texture.createView(), { buffer }]);
    expect(device.features.has("float32-filterable")).toBe(false);
    return new Float32Array(await gpu.readBuffer(device, buffer))[0];
  }

  test("the README's example filters r32float with an automatic layout", async () => {
    const [, shader] = /const shader = `([^]*?)`;/.exec(readFileSync("README.md", "utf8"));
    const call = "height(map, vec2f(0.375, 0.5))";
    expect(await withAutomaticLayout(shader, "texture_2d", call, [2, 1], [10, 20])).toBeCloseTo(
      12.5,
      4,
    );
  });

  test("the manual's skyLight does too, and a corner is the mean of three faces", async () => {
    const shader = manualFunction("skyLight");
    const call = "skyLight(map, vec3f(1, -1, 1)).r";
    const faces = [1, 2, 4, 8, 16, 32];
    expect(
      await withAutomaticLayout(shader, "texture_2d_array", call, [1, 1, 6], faces),
    ).toBeCloseTo((1 + 8 + 16) / 3, 4);
  });

  test("only compatibility mode refuses to bind a texture made for cubes as an array", async () => {
    const usage = GPUTextureUsage.TEXTURE_BINDING;
    const descriptor = { format: "r8unorm", size: [1, 1, 6], usage };
    const texture = device.createTexture({ ...descriptor, textureBindingViewDimension: "cube" });
    const layout = gpu.bindGroupLayout(device, [{ texture: { viewDimension: "2d-array" } }]);
    const bind = () =>
      gpu.bindGroup(device, layout, [texture.createView({ dimension: "2d-array" })]);
    expect(await gpu.accepts(device, bind)).toBe(featureLevel === "core");
  });
});

describe("on any device", async () => {
  const device = await gpu.executingDevice();

  /** For each row, the `texels` and `weights` of the footprint that `call` gives. */
  async function footprints(call, rows, components) {
    const results = await evaluate(device, {
      library,
      body: `let footprint = ${call}; put4(footprint.weights);
        ${times(4, (i) => `put${components}(vec${components}f(footprint.texels[${i}]));`).join("")}`,
      rows,
      outputs: 4 + 4 * components,
    });
    return results.map((values) => ({
      weights: values.slice(0, 4),
      texels: times(4, (i) => values.slice(4 + i * components, 4 + (i + 1) * components)),
    }));
  }
  const cubeFootprints = (n, rows) =>
    footprints(`textureLoadFootprint_cube(vec2u(${n}), get3())`, rows, 3);

  const isSound =
    (bounds) =>
    ({ texels, weights }) =>
      texels.every((texel) => texel.every((x, axis) => x < bounds[axis])) &&
      weights.every((weight) => weight >= 0) &&
      Math.abs(weights.reduce((a, b) => a + b) - 1) < 1e-6;

  test.each([1, 2, 7, 16383])(
    "at %i texels, all texels are in range and weights sum to 1",
    async (n) => {
      const random = seeded(n);
      const points = [...farPoints, ...times(500, () => random.vector(2, 2))];
      const rows = modePairs.flatMap((modes) =>
        points.map((point) => [...point, ...repeatsOf(modes)]),
      );
      const flat = await footprints(
        `textureLoadFootprint_2d(vec2u(${n}, 3), get2(), get2() > vec2f())`,
        rows,
        2,
      );
      expect(flat.filter((footprint) => !isSound([n, 3])(footprint))).toEqual([]);
      const onCube = await cubeFootprints(n, nearLandmarks(random, n));
      expect(onCube.filter((footprint) => !isSound([n, n, 6])(footprint))).toEqual([]);
    },
  );

  // Dawn clamps a load that is out of bounds, which would hide the fault. Another may give 0.
  test.each([
    ["textureLoadBilinear_2df(map, p.xy, vec2(true, false), level)", [33, 2]],
    ["textureLoadBilinear_2df(map, p.xy, vec2(false, true), level)", [1, 9]],
    ["textureLoadBilinear_cubef(map, p, level)", [5, 5, 6]],
  ])("each load of %s is within its level of %j", async (call, size) => {
    const { levels, binding } = noise(device, "rgba32float", size);
    const random = seeded(8);
    const rows = levels.flatMap(({ size }, level) =>
      nearLandmarks(random, size[0]).map((point) => [...size, level, ...point]),
    );
    const checked = `
      var<private> levelSize: vec2u;
      var<private> loadsInBounds: f32;
      fn checkedLoad(texel: vec2u, layer: u32) -> vec4f {
        loadsInBounds += f32(all(texel < levelSize) && layer < 6);
        return vec4f();
      }
      ${library
        .replace(/textureLoad\(t, (.*), i32\(level\)\)/g, "checkedLoad($1, 0)")
        .replace(/textureLoad\(faces, (.*), i32\(level\)\)/g, "checkedLoad($1)")}`;
    const counts = await evaluate(device, {
      library: checked,
      body: `levelSize = vec2u(get2()); let level = u32(get1()); let p = get3();
        _ = ${call}; put1(loadsInBounds);`,
      rows,
      outputs: 1,
      bindings: [binding],
    });
    expect(new Set(counts.flat())).toEqual(new Set([4]));
  });

  test("texels go from top left to bottom right", async () => {
    const call = "textureLoadFootprint_2d(vec2u(8), get2(), vec2(true))";
    const [{ texels, weights }] = await footprints(call, [[-0.25 / 8, 2.625 / 8]], 2);
    expect(texels).toEqual([
      [7, 2],
      [0, 2],
      [7, 3],
      [0, 3],
    ]);
    expect(
      distance(
        weights,
        [21, 7, 3, 1].map((share) => share / 32),
      ),
    ).toBeLessThan(1e-6);
  });

  // At this size, an f32 is too coarse to find the next face's texel by projecting onto it.
  test.each([4, 16384])(
    "at %i texels, an edge has the right texels, from the face that wins the tie",
    async (n) => {
      const edges = cubeLandmarks.filter((landmark) => landmark.filter(Boolean).length === 2);
      // Next to each end of each edge, and a quarter of a texel from a texel's centre.
      const rows = edges.flatMap((edge) =>
        [-1, 1].map((end) => edge.map((x) => x || end * (1 - 1.5 / n))),
      );
      const expected = rows.map((direction) => {
        const read = [];
        bilinearOnCube((...texel) => (read.push(texel), [0, 0, 0, 0]), n, direction);
        const [topLeft, bottomLeft, topRight, bottomRight] = read;
        return [topLeft, topRight, bottomLeft, bottomRight];
      });
      expect((await cubeFootprints(n, rows)).map(({ texels }) => texels)).toEqual(expected);
    },
  );

  test.each([1, 2, 5])(
    "a cube of %i texels is continuous across each edge and corner",
    async (n) => {
      const random = seeded(n);
      // Each is nudged onto each of the faces that meet there.
      const groups = cubeLandmarks
        .filter((landmark) => landmark.filter(Boolean).length > 1)
        .flatMap((landmark) => times(20, () => landmark.map((x) => x || random.between(-1, 1))))
        .map((point) => times(3, (axis) => point.with(axis, point[axis] * (1 + 1e-5))));
      const colours = await evaluate(device, {
        library,
        body: "put4(textureLoadBilinear_cubef(map, get3(), 0));",
        rows: groups.flat(),
        outputs: 4,
        bindings: [noise(device, "rgba32float", [n, n, 6]).binding],
      });
      const faceCounts = groups.map(
        (group) => new Set(group.map((point) => cubeFace(point)[0])).size,
      );
      expect(new Set(faceCounts)).toEqual(new Set([2, 3]));
      const firstOfGroup = colours.map((_, i) => colours[i - (i % 3)]);
      expect(distance(colours, firstOfGroup)).toBeLessThan(1e-3);
    },
  );

  /** How far `call` is from the sampler's own linear filter, at `points`. */
  async function distanceFromSampler(call, points, size, viewDimension, modes = []) {
    const isCube = viewDimension === "cube";
    // In compatibility mode, one texture cannot be both an array and a cube.
    const { binding } = noise(device, "rgba8unorm", size);
    const { texture } = noise(device, "rgba8unorm", size, { isCube });
    const [addressModeU, addressModeV] = modes;
    const filtered = filteredAs(device, texture, viewDimension, { addressModeU, addressModeV });
    const differences = await evaluate(device, {
      library,
      body: `let p = get${points[0].length}(); put4(${call} - textureSampleLevel(t, s, p, 1));`,
      rows: points,
      outputs: 4,
      bindings: [binding, ...filtered],
    });
    return distance(
      differences,
      times(points.length, () => [0, 0, 0, 0]),
    );
  }
  // WebGPU sets no precision for a sampler's weights. Vulkan asks only for 4 bits on each axis.
  const samplerTolerance = gpu.onKnownRasteriser ? 3 / 255 : 2 / 16;

  test.each(modePairs)("2d matches a linear sampler with %s and %s", async (...modes) => {
    const random = seeded(6);
    const points = times(2000, () => random.vector(2, 2));
    const call = `textureLoadBilinear_2df(map, p, vec2(${repeatsOf(modes).map(Boolean)}), 1)`;
    expect(await distanceFromSampler(call, points, [15, 10], "2d", modes)).toBeLessThan(
      samplerTolerance,
    );
  });

  // On wgpu's OpenGL back end, a sampler does not cross a cube's edges.
  if (!gpu.onWgpuOpenGl) {
    test("a cube matches a linear sampler, away from its corners", async () => {
      const points = samplesOnCube(seeded(7), 4000, () => [0, 0, 0, 0], 5).map(([point]) => point);
      const call = "textureLoadBilinear_cubef(map, p, 1)";
      expect(await distanceFromSampler(call, points, [10, 10, 6], "cube")).toBeLessThan(
        samplerTolerance,
      );
    });
  }
});

test("the snippet and the manual avoid what some GPUs get wrong", () => {
  const withoutComments = (text) => text.replace(/\/\/.*/g, "");
  const manual = withoutComments(readFileSync("docs/snippets.md", "utf8"));
  expect(withoutComments(library)).not.toMatch(/%|textureGather|sampler|texture_cube/);
  expect(withoutComments(library) + manual).not.toMatch(/textureDimensions\(\w+,/);
});
