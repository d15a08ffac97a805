// The footprints, with every type of texture that textureGather and textureGatherCompare take.
import { describe, expect, test } from "vitest";
import { textureGatherWeights } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import {
  compilationMessages,
  executingDevice,
  onKnownRasteriser,
  onOpenGlEs,
  onWgpuOpenGl,
} from "../../device";
import { addressModes, samplesIn2d, samplesOnCube } from "../../filterSamples";
import { distance } from "../../reference";
import {
  evaluate,
  fillSeams,
  forCubeView,
  manualFunction,
  sampledAs,
  textureWith,
} from "../../run";

const device = await executingDevice();
const depthReference = 0.5;

const depth = { format: "depth16unorm", Data: Uint16Array, channels: 1, read: (n) => n / 65535 };
/** How each kind of texel is stored and read. A result may be wrong by a thousandth of `range`. */
const kinds = {
  f32: { format: "rgba32float", Data: Float32Array, range: 65535 },
  i32: { format: "rgba16sint", Data: Int16Array, range: 65535 },
  u32: { format: "rgba16uint", Data: Uint16Array, range: 65535 },
  depth,
  comparison: { ...depth, read: (n) => Number(depthReference < depth.read(n)) },
};

/** Odd sizes, at which a texel's centre has no exact coordinate. */
const views = {
  "2d": { size: [33, 17, 1], itemCount: 1 },
  "2d-array": { size: [33, 17, 3], itemCount: 3 },
  cube: { size: [5, 5, 6], itemCount: 1 },
  "cube-array": { size: [5, 5, 18], itemCount: 3 },
};

/**
 * How many samples of noise `body` gets wrong. It has the texture `t`, the sampler `s`, the place
 * `p` and the array index `index`, and puts out the first `outputs` channels.
 */
async function countWrong(view, kind, body, { outputs, offset, addressMode, example = "" }) {
  const { format, Data, channels = 4, read = (n) => n, range = 1 } = kinds[kind];
  const { size, itemCount } = views[view];
  const [width, height, layers] = size;
  const isCube = view.startsWith("cube");
  const random = seeded(width + layers);
  const data = Data.from(times(width * height * layers * channels, () => random.whole(0, 65535)));
  const at = (x, y, layer) => {
    const start = ((layer * height + y) * width + x) * channels;
    return times(4, (channel) => read(data[start + (channel % channels)]));
  };

  const samplesOf = (index) =>
    isCube
      ? samplesOnCube(random, 1000, (x, y, face) => at(x, y, 6 * index + face), width)
      : samplesIn2d(random, 500, (x, y) => at(x, y, index), [width, height], addressMode, offset);
  const samples = times(itemCount, (index) =>
    samplesOf(index).map(([point, colour]) => ({ row: [...point, index], colour })),
  ).flat();

  const texture = textureWith(device, format, size, data, view === "cube" ? forCubeView : {});
  const bindings = sampledAs(device, texture, view, addressMode, kind);
  if (isCube) fillSeams(device, bindings);
  const results = await evaluate(device, {
    library: textureGatherWeights + example,
    body: `let p = get${isCube ? 3 : 2}(); let index = u32(get1()); ${body}`,
    rows: samples.map(({ row }) => row),
    outputs,
    bindings,
  });
  const isWrong = ({ colour }, i) => distance(results[i], colour.slice(0, outputs)) > range / 1000;
  return samples.filter(isWrong).length;
}

function wrongByFootprint(view, kind, { offset, addressMode, coords = "footprint.coords" } = {}) {
  const args = ["t", "s", coords];
  if (view.endsWith("array")) args.push("index");
  if (kind === "comparison") args.push(depthReference);
  if (offset) args.push(`vec2i(${offset})`);
  const gathers =
    {
      depth: [`textureGather(${args})`],
      comparison: [`textureGatherCompare(${args})`],
    }[kind] ?? times(4, (channel) => `vec4f(textureGather(${channel}, ${args}))`);
  const body = `
    let footprint = textureGatherFootprint_${view.replace("-array", "")}(textureDimensions(t), p);
    ${gathers.map((gather) => `put1(textureGatherMix(${gather}, footprint.weights));`).join("")}`;
  return countWrong(view, kind, body, { outputs: gathers.length, offset, addressMode });
}

// Compatibility mode has no cube arrays, and reads a depth texture only by comparing. wgpu's OpenGL back
// end loses what is written to a depth texture, and does not gather across a cube's edges.
const lacking = [
  ...(onOpenGlEs ? ["cube-array", "depth"] : []),
  ...(onWgpuOpenGl ? ["cube", "cube-array", "depth", "comparison"] : []),
];
const canRun = (name) => !lacking.includes(name);
const cubeViews = ["cube", "cube-array"].filter(canRun);
describe.each(Object.keys(kinds).filter(canRun))("%s", (kind) => {
  describe.each(["2d", "2d-array"])("%s", (view) => {
    test("with no offset", async () => {
      expect(await wrongByFootprint(view, kind, { addressMode: "repeat" })).toBe(0);
    });

    // The least and the greatest offset that WGSL allows.
    test.each(Object.keys(addressModes))("with an offset, and %s", async (addressMode) => {
      expect(await wrongByFootprint(view, kind, { offset: [-8, 7], addressMode })).toBe(0);
    });
  });

  test.each(cubeViews)("%s", async (view) => {
    expect(await wrongByFootprint(view, kind)).toBe(0);
  });

  if (onKnownRasteriser && cubeViews.length > 0) {
    test("a gather at the caller's own coordinates fails the same test", async () => {
      expect(await wrongByFootprint(cubeViews.at(-1), kind, { coords: "p" })).toBeGreaterThan(0);
    });
  }
});

test.each(
  [
    ["terrainHeight", "2d-array", "f32", "index"],
    ["softShadow", "2d", "comparison", depthReference],
  ].filter(([, , kind]) => canRun(kind)),
)("the manual's %s is right", async (name, view, kind, args) => {
  const options = { outputs: 1, addressMode: "clamp-to-edge", example: manualFunction(name) };
  expect(await countWrong(view, kind, `put1(${name}(t, s, p, ${args}));`, options)).toBe(0);
});

test("the manual's stand-in for an offset is right", async () => {
  const body =
    "put4(textureSampleBilinear_2df(t, s, p + vec2f(1, 0) / vec2f(textureDimensions(t))));";
  const options = { outputs: 4, addressMode: "repeat", offset: [1, 0] };
  expect(await countWrong("2d", "f32", body, options)).toBe(0);
});

test("a view with a baseMipLevel gathers from that level", async () => {
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({
    format: "r32float",
    size: [9, 5],
    mipLevelCount: 4,
    usage,
  });
  device.queue.writeTexture({ texture, mipLevel: 2 }, Float32Array.of(10, 20), {}, [2, 1]);
  const [[declaration, entry], sampler] = sampledAs(device, texture, "2d");
  const heights = await evaluate(device, {
    library: textureGatherWeights,
    body: "put1(textureSampleBilinear_2df(t, s, get2()).r);",
    rows: [[0.375, 0.5]],
    outputs: 1,
    bindings: [[declaration, entry, texture.createView({ baseMipLevel: 2 })], sampler],
  });
  expect(distance(heights, [12.5])).toBeLessThan(1e-3);
});

test("a 3d texture has no gather", async () => {
  const messagesFor = (type) =>
    compilationMessages(
      device,
      `fn f(t: ${type}, s: sampler) { _ = textureGather(0, t, s, vec3f(1)); }`,
    );
  expect(await messagesFor("texture_cube<f32>")).toEqual([]);
  expect(await messagesFor("texture_3d<f32>")).not.toEqual([]);
});
