// A user's program. It filters the height map of job.json with the shader that library.js gives.
/* global GPUBufferUsage, GPUMapMode, GPUTextureUsage */
import { readFileSync, writeFileSync } from "node:fs";
import { create, globals } from "webgpu";
import { withLoadSnippets } from "./library.js";

// Node crashes if Dawn's instance is collected, and does not exit while it is held.
const host = Object.assign(globalThis, globals, { dawn: create([]) });
const device = await (await host.dawn.requestAdapter()).requestDevice();
device.pushErrorScope("validation");

const { size, points, knownHeight } = JSON.parse(readFileSync("job.json", "utf8"));
const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
const texture = device.createTexture({ format: "r32float", size, usage });
const heights = Uint8Array.from(readFileSync("heights.bin"));
device.queue.writeTexture({ texture }, heights, { bytesPerRow: size[0] * 4 }, size);

const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
const uvs = device.createBuffer({ size: points.length * 8, usage: STORAGE | COPY_DST });
device.queue.writeBuffer(uvs, 0, Float32Array.from(points.flat()));
const results = device.createBuffer({ size: points.length * 4, usage: STORAGE | COPY_SRC });
const readable = device.createBuffer({ size: results.size, usage: COPY_DST | MAP_READ });

const code = withLoadSnippets(`${knownHeight}
  @group(0) @binding(0) var heights: texture_2d<f32>;
  @group(0) @binding(1) var<storage> uvs: array<vec2f>;
  @group(0) @binding(2) var<storage, read_write> results: array<f32>;
  @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
    results[id.x] = knownHeight(heights, uvs[id.x]);
  }`);
const module = device.createShaderModule({ code });
const pipeline = device.createComputePipeline({ layout: "auto", compute: { module } });
const resources = [texture.createView(), { buffer: uvs }, { buffer: results }];
const entries = resources.map((resource, binding) => ({ binding, resource }));

const encoder = device.createCommandEncoder();
const pass = encoder.beginComputePass();
pass.setPipeline(pipeline);
pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
pass.dispatchWorkgroups(points.length);
pass.end();
encoder.copyBufferToBuffer(results, 0, readable, 0, results.size);
device.queue.submit([encoder.finish()]);
await readable.mapAsync(GPUMapMode.READ);
writeFileSync("results.bin", new Uint8Array(readable.getMappedRange()));

const error = await device.popErrorScope();
if (error) throw new Error(error.message);
device.destroy();
delete host.dawn;
