/** What filtering by hand costs on the device, beside the sampler's own filter. */
import { textureGatherWeights, textureLoadBilinear } from "../dist/wgsl.js";
import { requestDawn } from "./dawn";
import { eachAwaited, task, type Contender, type Prepared, type Task } from "./task";

type View = "2d" | "cube" | "2d-array";

/** `colour` is WGSL, which reads the texture `t` at `uv` or in `direction`. */
async function sampling(view: View, colour: string, filter: GPUFilterMode): Promise<Prepared> {
  const { adapter, device } = await requestDawn();
  device.pushErrorScope("validation");

  const code = `${textureGatherWeights}${textureLoadBilinear}
    @group(0) @binding(0) var t: texture_${view.replace("-", "_")}<f32>;
    @group(0) @binding(1) var s: sampler;
    @group(0) @binding(2) var<storage, read_write> colours: array<vec4f>;
    @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
      let uv = vec2f(id.xy) / 512;
      // An octahedral map, which covers the whole sphere with no trigonometry.
      let p = uv * 2 - 1;
      let z = 1 - abs(p.x) - abs(p.y);
      let direction = vec3f(p + sign(p) * min(z, 0), z);
      _ = s;
      colours[id.y * 512 + id.x] = ${colour};
    }`;
  const module = device.createShaderModule({ code });
  const pipeline = device.createComputePipeline({ layout: "auto", compute: { module } });
  const usage = GPUTextureUsage.TEXTURE_BINDING;
  const size = view === "2d" ? [601, 375] : [193, 193, 6];
  const entries = [
    device.createTexture({ format: "rgba8unorm", size, usage }).createView({ dimension: view }),
    device.createSampler({ magFilter: filter, minFilter: filter }),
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

function calling(view: View, call: string, filter: GPUFilterMode = "nearest"): Contender {
  const [name] = call.split("(");
  return { label: `\`${name}\``, prepare: () => sampling(view, call, filter) };
}

const fractWeights = "fract(uv * vec2f(textureDimensions(t)) - 0.5)";
const withFract = [0, 1, 2, 3].map(
  (channel) => `textureGatherMix(textureGather(${channel}, t, s, uv), ${fractWeights})`,
);

export const filterTasks: Task[] = [
  task(
    "Filter 512x512 samples in 2d",
    {
      loads: calling("2d", "textureLoadBilinear_2df(t, uv, vec2(false), 0)"),
      gathers: calling("2d", "textureSampleBilinear_2df(t, s, uv)"),
      plain: { ...calling("2d", `vec4f(${withFract})`), label: "gathers, with plain `fract`" },
      sampler: calling("2d", "textureSampleLevel(t, s, uv, 0)", "linear"),
    },
    ({ loads, gathers }) => [["Loads over gathers, in 2d", loads / gathers, "at most", 1.3]],
  ),
  task(
    "Filter 512x512 samples of a cube",
    {
      loads: calling("2d-array", "textureLoadBilinear_cubef(t, direction, 0)"),
      samples: calling("cube", "textureSampleBilinear_cubef(t, s, direction)"),
      sampler: calling("cube", "textureSampleLevel(t, s, direction, 0)", "linear"),
    },
    ({ loads, samples }) => [
      ["Loads over point samples, on a cube", loads / samples, "at most", 3],
    ],
  ),
];
