// One bind group serves two pipelines whose other groups clash.
import { expect, test } from "vitest";
import { bindGroupEntries, bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import { bufferWith, executingDevice, readBuffer, submit } from "../device";
import { textureWith } from "../run";

const device = await executingDevice({ features: [] });
const { STORAGE, UNIFORM } = GPUBufferUsage;
const floatBuffer = (value) => ({
  buffer: bufferWith(device, Float32Array.of(value), STORAGE | UNIFORM),
});

function depthOf(depthClearValue) {
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
  const view = device.createTexture({ format: "depth32float", size: [1, 1], usage }).createView();
  const depthStencilAttachment = {
    view,
    depthClearValue,
    depthLoadOp: "clear",
    depthStoreOp: "store",
  };
  submit(device, (encoder) =>
    encoder.beginRenderPass({ colorAttachments: [], depthStencilAttachment }).end(),
  );
  return view;
}

const texel = (format, data) => textureWith(device, format, [1, 1], data).createView();
const sampled = (name) => `textureSampleLevel(${name}, nearest, vec2f(), 0)`;

/** Each is a declaration at group 1, what to read of it, and its resource. */
const materials = {
  tint: ["var<uniform> tint: f32", "tint", () => floatBuffer(2)],
  list: ["var<storage> list: f32", "list", () => floatBuffer(3)],
  colour: [
    "var colour: texture_2d<f32>",
    `${sampled("colour")}.r`,
    () => texel("r8unorm", Uint8Array.of(255)),
  ],
  heights: [
    "var heights: texture_2d<f32>",
    `${sampled("heights")}.r`,
    () => texel("r32float", Float32Array.of(7)),
  ],
  shadow: ["var shadow: texture_depth_2d", sampled("shadow"), () => depthOf(0.25)],
};

test.each([
  [
    ["tint", "list"],
    [20, 30],
  ],
  [
    ["colour", "shadow"],
    [10, 2.5],
  ],
  [
    ["shadow", "colour"],
    [2.5, 10],
  ],
  [
    ["tint", "heights"],
    [20, 70],
  ],
])("with %j at group 1", async (names, expected) => {
  const shaders = names.map((name, index) => {
    const [declaration, expression] = materials[name];
    const code = `
      @group(0) @binding(0) var<uniform> camera: f32;
      @group(0) @binding(1) var nearest: sampler;
      @group(0) @binding(2) var<storage, read_write> results: array<f32>;
      @group(1) @binding(0) ${declaration};
      @compute @workgroup_size(1) fn main() { results[${index}] = camera * ${expression}; }`;
    return { name, code, main: reflectWgsl(code).entryPoints.main };
  });
  const layoutOf = (from, group) => {
    const unfilterable = from.some(({ name }) => name === "heights") ? ["heights"] : [];
    const mains = from.map(({ main }) => main);
    const descriptors = bindGroupLayoutDescriptors(mains, { onlyGroups: [group], unfilterable });
    return device.createBindGroupLayout(descriptors[group]);
  };
  const all = shaders.map(({ main }) => main);
  expect(() => bindGroupLayoutDescriptors(all)).toThrow("onlyGroups");

  const buffer = bufferWith(device, new Float32Array(2));
  const shared = { camera: floatBuffer(10), nearest: device.createSampler(), results: { buffer } };
  const layout = layoutOf(shaders, 0);
  const bindGroup = device.createBindGroup({ layout, entries: bindGroupEntries(all, 0, shared) });
  const passes = shaders.map((shader) => {
    const own = layoutOf([shader], 1);
    const [, , makeResource] = materials[shader.name];
    const entries = bindGroupEntries(shader.main, 1, { [shader.name]: makeResource() });
    const pipeline = device.createComputePipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout, own] }),
      compute: { module: device.createShaderModule({ code: shader.code }) },
    });
    return { pipeline, material: device.createBindGroup({ layout: own, entries }) };
  });
  submit(device, (encoder) => {
    const pass = encoder.beginComputePass();
    pass.setBindGroup(0, bindGroup);
    for (const { pipeline, material } of passes) {
      pass.setPipeline(pipeline);
      pass.setBindGroup(1, material);
      pass.dispatchWorkgroups(1);
    }
    pass.end();
  });
  expect([...new Float32Array(await readBuffer(device, buffer))]).toEqual(expected);
});
