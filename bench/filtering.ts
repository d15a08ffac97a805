/** What the footprint costs on the device, beside plain `fract`. */
import { textureGatherWeights } from "../dist/wgsl.js";
import { requestDawn } from "./dawn";
import { eachAwaited, task, type Prepared, type Task } from "./task";

async function sampling(sample: string): Promise<Prepared> {
  const { adapter, device } = await requestDawn();
  device.pushErrorScope("validation");

  const code = `${textureGatherWeights}
    @group(0) @binding(0) var t: texture_2d<f32>;
    @group(0) @binding(1) var s: sampler;
    @group(0) @binding(2) var<storage, read_write> colours: array<vec4f>;
    @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
      let uv = vec2f(id.xy) / 512;
      ${sample}
      colours[id.y * 512 + id.x] = colour;
    }`;
  const module = device.createShaderModule({ code });
  const pipeline = device.createComputePipeline({ layout: "auto", compute: { module } });
  const usage = GPUTextureUsage.TEXTURE_BINDING;
  const entries = [
    device.createTexture({ format: "rgba8unorm", size: [601, 375], usage }).createView(),
    device.createSampler(),
    { buffer: device.createBuffer({ size: 16 * 512 * 512, usage: GPUBufferUsage.STORAGE }) },
  ].map((resource, binding) => ({ binding, resource }));
  const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  const job = eachAwaited(() => {
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.dispatchWorkgroups(64, 64);
    pass.end();
    device.queue.submit([encoder.finish()]);
    return device.queue.onSubmittedWorkDone();
  });

  await job(1);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  return { job, detail: `, on ${adapter.info.architecture || adapter.info.device}` };
}

const channels = [0, 1, 2, 3].map(
  (c) => `textureGatherMix(textureGather(${c}, t, s, uv), weights)`,
);

export const gatherTask: Task = task("512x512 samples", {
  mine: {
    label: "`textureSampleBilinear_2df`",
    prepare: () => sampling("let colour = textureSampleBilinear_2df(t, s, uv);"),
  },
  plain: {
    label: "plain `fract`",
    prepare: () =>
      sampling(
        `let weights = fract(uv * vec2f(textureDimensions(t)) - 0.5); let colour = vec4f(${channels});`,
      ),
  },
});
