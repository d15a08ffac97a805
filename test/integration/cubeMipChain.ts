// A user's program. It uploads a float cube map, builds its mip chain by compute, draws a swatch of
// each face of each level, and reads it all back. threeWays.test.ts supplies ./library.
// Its argument says how to filter: with "samples" or with "loads".
import { readFileSync, writeFileSync } from "node:fs";
import { create, globals } from "webgpu";
import * as std from "./library.js";

// Node crashes if Dawn's instance is collected, and does not exit while it is held.
const host: { dawn?: GPU } = Object.assign(globalThis, globals, { dawn: create([]) });
const adapter = await host.dawn!.requestAdapter();
if (!adapter) throw new Error("No WebGPU adapter. `npm run driver` fetches one.");
const device = await adapter.requestDevice();
device.pushErrorScope("validation");
const { COPY_DST, COPY_SRC, RENDER_ATTACHMENT, STORAGE_BINDING, TEXTURE_BINDING } = GPUTextureUsage;

const format = "rgba32float";
const faces = new Float32Array(Uint8Array.from(readFileSync("faces.bin")).buffer);
const side = Math.sqrt(faces.length / std.channelCount(format) / 6);
const size = [side, side, 6];
const cube = device.createTexture({
  format,
  size,
  mipLevelCount: std.maxMipLevelCount(size),
  usage: TEXTURE_BINDING | STORAGE_BINDING | COPY_SRC | COPY_DST,
});
const bytesPerRow = (side * std.bitsPerTexel(format)) / 8;
device.queue.writeTexture({ texture: cube }, faces, { bytesPerRow, rowsPerImage: side }, size);

const swatches = device.createTexture({
  format: "rgba8unorm-srgb",
  size: [6, cube.mipLevelCount],
  usage: RENDER_ATTACHMENT | COPY_SRC,
});

const withSamples = std.withGatherSnippets(`
  @group(0) @binding(0) var level: texture_cube<f32>;
  @group(0) @binding(1) var nearest: sampler;
  fn filtered(direction: vec3f) -> vec4f {
    return textureSampleBilinear_cubef(level, nearest, direction);
  }`);

// Loads read the last level of those made so far.
const withLoads = std.withLoadSnippets(`
  @group(0) @binding(0) var levels: texture_2d_array<f32>;
  fn filtered(direction: vec3f) -> vec4f {
    return textureLoadBilinear_cubef(levels, direction, textureNumLevels(levels) - 1);
  }`);

const usesLoads = process.argv[2] === "loads";
const code = `${usesLoads ? withLoads : withSamples}
  @group(1) @binding(0) var next: texture_storage_2d_array<${format}, write>;

  // It taps a texel's corners, and so the cube's edges and corners too.
  @compute @workgroup_size(1) fn shrink(@builtin(global_invocation_id) id: vec3u) {
    var taps = array(vec2f(0, 0), vec2f(1, 0), vec2f(0, 1), vec2f(1, 1));
    var mean = vec4f();
    for (var i = 0; i < 4; i++) {
      let uv = (vec2f(id.xy) + taps[i]) / vec2f(textureDimensions(next));
      mean += filtered(directionFromCubeFace(id.z, uv)) / 4;
    }
    textureStore(next, id.xy, id.z, mean);
  }

  struct Swatch { @builtin(position) at: vec4f, @location(0) colour: vec4f }
  @vertex fn vs(@location(0) x: f32, @location(1) direction: vec3f) -> Swatch {
    return Swatch(vec4f(x, 0, 0, 1), filtered(direction));
  }
  @fragment fn fs(in: Swatch) -> @location(0) vec4f {
    return vec4f(pow(in.colour.rgb, vec3f(${std.textureFormatGamma(swatches.format)})), 1);
  }`;
const module = device.createShaderModule({ code });

const visibility = GPUShaderStage.COMPUTE | GPUShaderStage.VERTEX;
const sampleType = std.supportedSampleType(format, device);
const reading = device.createBindGroupLayout({
  entries: usesLoads
    ? [{ binding: 0, visibility, texture: { sampleType, viewDimension: "2d-array" } }]
    : [
        { binding: 0, visibility, texture: { sampleType, viewDimension: "cube" } },
        { binding: 1, visibility, sampler: { type: "non-filtering" } },
      ],
});
const storageTexture = { format, viewDimension: "2d-array" } as const;
const writing = device.createBindGroupLayout({
  entries: [{ binding: 0, visibility: GPUShaderStage.COMPUTE, storageTexture }],
});
const shrink = device.createComputePipeline({
  layout: device.createPipelineLayout({ bindGroupLayouts: [reading, writing] }),
  compute: { module },
});

const directionOffset = std.vertexFormatByteSize("float32");
const arrayStride = directionOffset + std.vertexFormatByteSize("float32x3");
const attributes: GPUVertexAttribute[] = [
  { shaderLocation: 0, format: "float32", offset: 0 },
  { shaderLocation: 1, format: "float32x3", offset: directionOffset },
];
const drawSwatches = device.createRenderPipeline({
  layout: device.createPipelineLayout({ bindGroupLayouts: [reading] }),
  vertex: { module, buffers: [{ arrayStride, attributes }] },
  primitive: { topology: "point-list" },
  fragment: { module, targets: [{ format: swatches.format }] },
});
const points = device.createBuffer({
  size: 6 * arrayStride,
  usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST,
});
for (let face = 0; face < 6; face++) {
  const direction = [0, 0, 0];
  direction[Math.floor(face / 2)] = face % 2 ? -1 : 1;
  const point = Float32Array.of((face + 0.5) / 3 - 1, ...direction);
  device.queue.writeBuffer(points, face * arrayStride, point);
}

function bind(layout: GPUBindGroupLayout, ...resources: GPUBindingResource[]): GPUBindGroup {
  const entries = resources.map((resource, binding) => ({ binding, resource }));
  return device.createBindGroup({ layout, entries });
}

function bindLevel(mipLevel: number): GPUBindGroup {
  if (usesLoads) return bind(reading, cube.createView({ mipLevelCount: mipLevel + 1 }));
  const view = cube.createView({ dimension: "cube", baseMipLevel: mipLevel, mipLevelCount: 1 });
  return bind(reading, view, device.createSampler());
}

const encoder = device.createCommandEncoder();
for (let mipLevel = 1; mipLevel < cube.mipLevelCount; mipLevel++) {
  const next = cube.createView({ baseMipLevel: mipLevel, mipLevelCount: 1 });
  const compute = encoder.beginComputePass();
  compute.setPipeline(shrink);
  compute.setBindGroup(0, bindLevel(mipLevel - 1));
  compute.setBindGroup(1, bind(writing, next));
  compute.dispatchWorkgroups(side >> mipLevel, side >> mipLevel, 6);
  compute.end();
}
for (let mipLevel = 0; mipLevel < cube.mipLevelCount; mipLevel++) {
  const draw = encoder.beginRenderPass({
    colorAttachments: [{ view: swatches.createView(), loadOp: "load", storeOp: "store" }],
  });
  draw.setPipeline(drawSwatches);
  draw.setViewport(0, mipLevel, 6, 1, 0, 1);
  draw.setBindGroup(0, bindLevel(mipLevel));
  draw.setVertexBuffer(0, points);
  draw.draw(6);
  draw.end();
}
device.queue.submit([encoder.finish()]);

async function readLevel(texture: GPUTexture, mipLevel: number): Promise<Uint8Array[]> {
  const [width, height] = [texture.width >> mipLevel, texture.height >> mipLevel];
  const rowCount = height * texture.depthOrArrayLayers;
  const rowBytes = (width * std.bitsPerTexel(texture.format)) / 8;
  const bytesPerRow = Math.ceil(rowBytes / 256) * 256;
  const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
  const buffer = device.createBuffer({ size: bytesPerRow * rowCount, usage });
  const encoder = device.createCommandEncoder();
  const size = [width, height, texture.depthOrArrayLayers];
  const destination = { buffer, bytesPerRow, rowsPerImage: height };
  encoder.copyTextureToBuffer({ texture, mipLevel }, destination, size);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  const bytes = new Uint8Array(buffer.getMappedRange());
  return Array.from({ length: rowCount }, (_, row) =>
    bytes.slice(row * bytesPerRow, row * bytesPerRow + rowBytes),
  );
}

const rows = [];
for (let level = 0; level < cube.mipLevelCount; level++) rows.push(await readLevel(cube, level));
writeFileSync("levels.bin", Buffer.concat(rows.flat()));
writeFileSync("swatches.bin", Buffer.concat(await readLevel(swatches, 0)));

const error = await device.popErrorScope();
if (error) throw new Error(error.message);
device.destroy();
delete host.dawn;
