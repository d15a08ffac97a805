/** What the footprint costs on the device, beside plain `fract`. */
import { create, globals } from "webgpu";
import { textureGatherWeights } from "../dist/wgsl.js";
import { compare } from "./report";
import { eachAwaited, type Job } from "./timing";

export async function benchGather(): Promise<void> {
  // Node crashes if Dawn's instance is collected, and does not exit while it is held.
  const host: { dawn?: GPU } = Object.assign(globalThis, globals, { dawn: create([]) });
  const adapter = await host.dawn!.requestAdapter();
  if (!adapter) throw new Error("No WebGPU adapter: install your GPU's driver");
  const device = await adapter.requestDevice();
  device.pushErrorScope("validation");
  const resources = [
    device
      .createTexture({
        format: "rgba8unorm",
        size: [601, 375],
        usage: GPUTextureUsage.TEXTURE_BINDING,
      })
      .createView(),
    device.createSampler(),
    { buffer: device.createBuffer({ size: 16 * 512 * 512, usage: GPUBufferUsage.STORAGE }) },
  ];

  const sampling = (sample: string): Job => {
    const code = `${textureGatherWeights}
      @group(0) @binding(0) var t: texture_2d<f32>;
      @group(0) @binding(1) var s: sampler;
      @group(0) @binding(2) var<storage, read_write> colours: array<vec4f>;
      @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
        let uv = vec2f(id.xy) / 512;
        ${sample}
        colours[id.y * 512 + id.x] = colour;
      }`;
    const pipeline = device.createComputePipeline({
      layout: "auto",
      compute: { module: device.createShaderModule({ code }) },
    });
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
    return eachAwaited(() => {
      const encoder = device.createCommandEncoder();
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, group);
      pass.dispatchWorkgroups(64, 64);
      pass.end();
      device.queue.submit([encoder.finish()]);
      return device.queue.onSubmittedWorkDone();
    });
  };

  const channels = [0, 1, 2, 3].map(
    (c) => `textureGatherMix(textureGather(${c}, t, s, uv), weights)`,
  );
  await compare(`512x512 samples on ${adapter.info.architecture || adapter.info.device}`, {
    mine: {
      label: "`textureSampleBilinear_2df`",
      job: sampling("let colour = textureSampleBilinear_2df(t, s, uv);"),
    },
    plain: {
      label: "plain `fract`",
      job: sampling(
        `let weights = fract(uv * vec2f(textureDimensions(t)) - 0.5); let colour = vec4f(${channels});`,
      ),
    },
  });
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  device.destroy();
  delete host.dawn;
}
