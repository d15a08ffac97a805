// Ways to run a piece of WGSL and see what it gives.
import { readFileSync } from "node:fs";
import { times } from "../random";
import * as gpu from "./device";

/**
 * Runs `body` once for each row of numbers in `rows`, and gives the `outputs` numbers that it passed
 * to `put1` to `put4`. It takes its row with `get1` to `get4`. Each of `bindings` is
 * [a WGSL declaration, its layout entry, its resource].
 */
export async function evaluate(device, { library, body, rows, outputs, bindings = [] }) {
  const code = `${library ?? ""}
    @group(0) @binding(0) var<storage> inputs: array<f32>;
    @group(0) @binding(1) var<storage, read_write> results: array<f32>;
    ${bindings.map(([declaration], i) => `@group(0) @binding(${i + 2}) ${declaration};`).join("")}
    var<private> reading: u32;
    var<private> writing: u32;
    fn get1() -> f32 { reading++; return inputs[reading - 1]; }
    fn get2() -> vec2f { return vec2f(get1(), get1()); }
    fn get3() -> vec3f { return vec3f(get2(), get1()); }
    fn get4() -> vec4f { return vec4f(get3(), get1()); }
    fn getMatrix() -> mat4x4f { return mat4x4f(get4(), get4(), get4(), get4()); }
    fn put1(v: f32) { results[writing] = v; writing++; }
    fn put2(v: vec2f) { put1(v.x); put1(v.y); }
    fn put3(v: vec3f) { put2(v.xy); put1(v.z); }
    fn put4(v: vec4f) { put3(v.xyz); put1(v.w); }
    @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
      if id.x >= ${rows.length} { return; }
      reading = id.x * ${rows[0].length};
      writing = id.x * ${outputs};
      ${body}
    }`;
  const input = gpu.bufferWith(device, Float32Array.from(rows.flat()));
  // NaN, so that a shader that did not run matches nothing.
  const output = gpu.bufferWith(device, new Float32Array(rows.length * outputs).fill(NaN));
  const pipeline = gpu.computePipeline(device, code, [
    { buffer: { type: "read-only-storage" } },
    { buffer: { type: "storage" } },
    ...bindings.map(([, entry]) => entry),
  ]);
  const resources = [{ buffer: input }, { buffer: output }, ...bindings.map((row) => row[2])];
  gpu.dispatch(device, pipeline, resources, [Math.ceil(rows.length / 64)]);
  const values = new Float32Array(await gpu.readBuffer(device, output));
  return times(rows.length, (i) => [...values.subarray(i * outputs, (i + 1) * outputs)]);
}

/** The example in docs/snippets.md that declares the function `name`. */
export const manualFunction = (name) =>
  new RegExp(`^fn ${name}\\([^]*?^\\}`, "m").exec(readFileSync("docs/snippets.md", "utf8"))[0];

export const fullScreenVertex = `
  @vertex fn vs(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
    return vec4f(f32(i / 2) * 4 - 1, f32(i % 2) * 4 - 1, 0, 1);
  }`;

/** Draws with the shader's only vertex and fragment functions into `target`, colour or depth. */
export function draw(device, target, code, options = {}) {
  const {
    resources,
    vertices = 3,
    instances = 1,
    vertexData = [],
    buffers,
    topology,
    reversedZ,
  } = options;
  const { format } = target;
  const isDepth = format.startsWith("depth");
  const module = device.createShaderModule({ code });
  const pipeline = device.createRenderPipeline({
    layout: options.layout ?? "auto",
    vertex: { module, buffers },
    primitive: { topology },
    fragment: code.includes("@fragment")
      ? { module, targets: isDepth ? [] : [{ format, blend: options.blend }] }
      : undefined,
    depthStencil: isDepth
      ? { format, depthWriteEnabled: true, depthCompare: reversedZ ? "greater" : "less" }
      : undefined,
  });
  const view = target.createView();
  const depthClearValue = reversedZ ? 0 : 1;
  gpu.submit(device, (encoder) => {
    const pass = encoder.beginRenderPass({
      colorAttachments: isDepth ? [] : [{ view, loadOp: "clear", storeOp: "store" }],
      depthStencilAttachment: isDepth
        ? { view, depthClearValue, depthLoadOp: "clear", depthStoreOp: "store" }
        : undefined,
    });
    pass.setPipeline(pipeline);
    if (resources) {
      pass.setBindGroup(0, gpu.bindGroup(device, pipeline.getBindGroupLayout(0), resources));
    }
    for (const [slot, bytes] of vertexData.entries()) {
      pass.setVertexBuffer(slot, gpu.bufferWith(device, bytes, GPUBufferUsage.VERTEX));
    }
    pass.draw(vertices, instances);
    pass.end();
  });
}

/** Draws into a new texture of 4-byte texels and gives its bytes. `width` is a multiple of 64. */
export function render(device, format, [width, height], code, options) {
  const size = [width, height];
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ format, size, usage });
  draw(device, texture, code, options);
  return gpu.readBack(device, width * height * 4, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: width * 4 }, size),
  );
}

/** Draws into a new depth buffer, and gives its depths. */
export async function renderDepths(device, size, code, options) {
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
  const texture = device.createTexture({ format: "depth32float", size, usage });
  draw(device, texture, code, options);
  return (await loadTexels(device, texture)).map(([depth]) => depth);
}

/** A sampled texture whose first level holds `data`, tightly packed. `more` adds to its descriptor. */
export function textureWith(device, format, size, data, more = {}) {
  const [, height, layers = 1] = size;
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({ format, size: sizeForView(size, more), usage, ...more });
  const layout = { bytesPerRow: data.byteLength / height / layers, rowsPerImage: height };
  device.queue.writeTexture({ texture }, data, layout, size);
  return texture;
}

/** Compatibility mode binds a texture as a cube only if its descriptor has this. */
export const forCubeView = { textureBindingViewDimension: "cube" };

/** wgpu's OpenGL back end takes six layers to a square for a cube, so an array gets one more there. */
export function sizeForView([width, height = 1, layers = 1], { textureBindingViewDimension }) {
  const needsSpare = gpu.onWgpuOpenGl && layers % 6 === 0 && !textureBindingViewDimension;
  return [width, height, needsSpare ? layers + 1 : layers];
}

const sampleTypes = { f32: "unfilterable-float", i32: "sint", u32: "uint" };

/**
 * The `bindings` for `evaluate` that declare the texture `t` and the non-filtering sampler `s`.
 * `kind` is f32, i32, u32, depth, or comparison for depth with a sampler that compares by "less".
 */
export function sampledAs(device, texture, viewDimension, addressMode, kind = "f32") {
  const isDepth = !sampleTypes[kind];
  const compare = kind === "comparison" ? "less" : undefined;
  const entries = [
    { texture: { sampleType: sampleTypes[kind] ?? "depth", viewDimension } },
    { sampler: { type: compare ? "comparison" : "non-filtering" } },
  ];
  const resources = [
    texture.createView({ dimension: viewDimension }),
    device.createSampler({ addressModeU: addressMode, addressModeV: addressMode, compare }),
  ];
  const shape = viewDimension.replace("-", "_");
  const declarations = [
    isDepth ? `var t: texture_depth_${shape}` : `var t: texture_${shape}<${kind}>`,
    compare ? "var s: sampler_comparison" : "var s: sampler",
  ];
  return times(2, (i) => [declarations[i], entries[i], resources[i]]);
}

/** Each texel of a 2d texture, row by row. Unlike a copy, this reads depths on OpenGL too. */
export function loadTexels(device, texture) {
  const { width, height } = texture;
  return evaluate(device, {
    body: "put4(textureLoad(t, vec2u(get2()), 0));",
    rows: times(width * height, (i) => [i % width, Math.floor(i / width)]),
    outputs: 4,
    bindings: sampledAs(device, texture, "2d"),
  });
}

/** As `sampledAs`, with a sampler that filters, and a cube's seams filled. `more` adds to its descriptor. */
export function filteredAs(device, texture, viewDimension, more = {}) {
  const [[declaration, , view]] = sampledAs(device, texture, viewDimension);
  const sampler = device.createSampler({ magFilter: "linear", minFilter: "linear", ...more });
  const bindings = [
    [declaration, { texture: { viewDimension } }, view],
    ["var s: sampler", { sampler: {} }, sampler],
  ];
  if (viewDimension === "cube") fillSeams(device, bindings);
  return bindings;
}

/**
 * Gathers from a cube of `sampledAs` in a draw. SwiftShader fills a cube map's seams only then, so
 * a test needs this if the texture unit must cross an edge. A linear sampler may, even at a texel's centre.
 */
export function fillSeams(device, bindings) {
  const [declarations, entries, resources] = times(3, (i) => bindings.map((row) => row[i]));
  const [{ texture }, { sampler }] = entries;
  const place = texture.viewDimension === "cube" ? "t, s, vec3f(1)" : "t, s, vec3f(1), 0";
  const gather =
    sampler.type === "comparison"
      ? `textureGatherCompare(${place}, 0.5)`
      : `textureGather(${texture.sampleType === "depth" ? "" : "0, "}${place})`;
  const usage = GPUTextureUsage.RENDER_ATTACHMENT;
  const group = gpu.bindGroupLayout(device, entries, GPUShaderStage.FRAGMENT);
  const code = `${fullScreenVertex}
    ${declarations.map((text, i) => `@group(0) @binding(${i}) ${text};`).join("")}
    @fragment fn fs() -> @location(0) vec4f { return vec4f(${gather}); }`;
  draw(device, device.createTexture({ format: "rgba8unorm", size: [1, 1], usage }), code, {
    resources,
    layout: device.createPipelineLayout({ bindGroupLayouts: [group] }),
  });
}
