// Resources and vertices that are bound by the shader's names.
import { expect, test } from "vitest";
import { vertexBufferLayout, wgslArray, writeVertices, writeWgslValue } from "../../../src";
import { bindGroupEntries, bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import * as gpu from "../device";
import { expectInputsRead, expectMatrixRead, matrixShapes } from "../readInputs";
import { render, textureWith } from "../run";

const device = await gpu.executingDevice();

test.each(["f", "i", "u"])("a vertex shader reads %s32 and its vectors", (letter) =>
  expectInputsRead(device, [`vec3${letter}`, `${letter}32`, `vec4<${letter}32>`, `vec2${letter}`]),
);

test.each(matrixShapes)("a vertex shader reads a mat%ix%if for each instance", (columns, rows) =>
  expectMatrixRead(device, columns, rows, "f"),
);

test("the members of a vertex struct and an instance struct reach their own locations", async () => {
  const code = `
    struct Vertex { @location(4) tens: vec3i, @location(0) column: i32, @location(2) ones: i32 }
    struct Instance { @location(3) hundreds: i32, @location(1) start: vec2i }
    struct Out { @builtin(position) at: vec4f, @location(0) @interpolate(flat, either) sum: i32 }
    @vertex fn vs(v: Vertex, i: Instance) -> Out {
      let x = (f32(i.start.y + v.column) + 0.5) / 32 - 1;
      return Out(vec4f(x, 0, 0, 1), 100 * i.hundreds + 10 * v.tens.z + v.ones);
    }
    @fragment fn fs(in: Out) -> @location(0) i32 { return in.sum; }`;
  const { Vertex, Instance } = reflectWgsl(code).structs;
  const layoutOf = ({ members, size }, stepMode) =>
    vertexBufferLayout(Object.values(members), { arrayStride: size, stepMode });
  const vertices = [0, 1].map((column) => ({ column, tens: [9, 9, column + 1], ones: column + 3 }));
  const instances = [0, 1].map((i) => ({ hundreds: i + 5, start: [9, 2 * i] }));
  const pixels = await render(device, "r32sint", [64, 1], code, {
    topology: "point-list",
    vertices: 2,
    instances: 2,
    buffers: [layoutOf(Vertex, "vertex"), layoutOf(Instance, "instance")],
    vertexData: [
      writeWgslValue(wgslArray(Vertex), vertices),
      writeWgslValue(wgslArray(Instance), instances),
    ],
  });
  expect([...new Int32Array(pixels, 0, 5)]).toEqual([513, 524, 613, 624, 0]);
});

test.each([
  ["no group", "vec4f(1)", [0, 0, 0]],
  ["the first group", "first", [1, 0, 0]],
  ["the last group", "last", [0, 0, 1]],
])("where a pipeline uses %s, an automatic layout takes every group", (_, colour, counts) => {
  const code = `
    @group(0) @binding(0) var<uniform> first: vec4f;
    @group(2) @binding(0) var<uniform> last: vec4f;
    @compute @workgroup_size(1) fn main() { _ = ${colour}; }`;
  const pipeline = gpu.computePipeline(device, code);
  const buffer = device.createBuffer({ size: 16, usage: GPUBufferUsage.UNIFORM });
  const resources = { first: { buffer }, last: { buffer } };
  for (const [group, count] of counts.entries()) {
    const entries = bindGroupEntries(reflectWgsl(code).entryPoints.main, group, resources);
    expect(entries).toHaveLength(count);
    // wgpu has no layout for a group past the last that is used.
    if (gpu.onDeno && !counts.slice(group).includes(1)) continue;
    device.createBindGroup({ layout: pipeline.getBindGroupLayout(group), entries });
  }
});

const shaderWith = (bindings, locations) => `
  @group(0) @binding(${bindings[0]}) var<uniform> scale: f32;
  @group(0) @binding(${bindings[1]}) var reds: texture_2d<f32>;
  @group(0) @binding(${bindings[2]}) var greens: texture_2d<f32>;
  @group(0) @binding(${bindings[3]}) var nearest: sampler;
  @group(0) @binding(${bindings[4]}) var unused: sampler;
  @group(2) @binding(${bindings[5]}) var<uniform> alpha: f32;
  struct Out { @builtin(position) at: vec4f, @location(${locations[2]}) blue: f32 }
  @vertex fn vs(@location(${locations[0]}) at: vec2f, @location(${locations[1]}) tint: vec4f) -> Out {
    return Out(vec4f(at * scale, 0, 1), tint.b);
  }
  @fragment fn fs(in: Out) -> @location(0) vec4f {
    let red = textureSample(reds, nearest, vec2f()).r;
    return vec4f(red, textureSample(greens, nearest, vec2f()).r, in.blue, alpha);
  }`;

/** The host's program, which names no binding or location. It gives the picture's last pixel. */
async function paint(code, layoutKind) {
  const shader = reflectWgsl(code);
  const { vs, fs } = shader.entryPoints;
  const from = layoutKind === "the whole shader's" ? shader : [vs, fs];
  const uniform = (value) => ({
    buffer: gpu.bufferWith(device, writeWgslValue("f32", value), GPUBufferUsage.UNIFORM),
  });
  const texel = (byte) => textureWith(device, "r8unorm", [1, 1], Uint8Array.of(byte)).createView();
  const resources = {
    scale: uniform(2),
    alpha: uniform(0.8),
    reds: texel(10),
    greens: texel(20),
    nearest: device.createSampler(),
    unused: device.createSampler(),
  };
  const [at, tint] = vs.inputs;
  const vertexLayout = vertexBufferLayout([at, { ...tint, format: "unorm8x4" }]);
  const vertices = writeVertices(vertexLayout, [
    [-0.5, -0.5, 1.5, -0.5, -0.5, 1.5],
    new Uint8Array(12).fill(30),
  ]);

  const bindGroupLayouts = bindGroupLayoutDescriptors(from).map((group) =>
    device.createBindGroupLayout(group),
  );
  const module = device.createShaderModule({ code });
  const pipeline = device.createRenderPipeline({
    layout: layoutKind === "auto" ? "auto" : device.createPipelineLayout({ bindGroupLayouts }),
    vertex: { module, buffers: [vertexLayout] },
    fragment: { module, targets: [{ format: "rgba8unorm" }] },
  });
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ format: "rgba8unorm", size: [64, 1], usage });
  const pixels = await gpu.readBack(device, 256, (encoder, buffer) => {
    const target = { view: texture.createView(), loadOp: "clear", storeOp: "store" };
    const pass = encoder.beginRenderPass({ colorAttachments: [target] });
    pass.setPipeline(pipeline);
    for (const [group, ours] of bindGroupLayouts.entries()) {
      const layout = layoutKind === "auto" ? pipeline.getBindGroupLayout(group) : ours;
      const entries = bindGroupEntries(from, group, resources);
      pass.setBindGroup(group, device.createBindGroup({ layout, entries }));
    }
    pass.setVertexBuffer(0, gpu.bufferWith(device, vertices, GPUBufferUsage.VERTEX));
    pass.draw(3);
    pass.end();
    encoder.copyTextureToBuffer({ texture }, { buffer }, [64, 1]);
  });
  return [...new Uint8Array(pixels, 252)];
}

test.each(["auto", "the entry points'", "the whole shader's"])(
  "with %s layout, renumbering each binding and location changes no pixel",
  async (layoutKind) => {
    const shaders = [
      shaderWith([0, 1, 2, 3, 4, 0], [0, 1, 0]),
      shaderWith([0, 2, 1, 3, 4, 0], [1, 0, 0]),
      shaderWith([31, 12, 7, 0, 1, 5], [9, 4, 6]),
    ];
    for (const code of shaders) expect(await paint(code, layoutKind)).toEqual([10, 20, 30, 204]);
  },
);
