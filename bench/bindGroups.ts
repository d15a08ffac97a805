/** Naming six bindings each frame, beside making their bind group. */
import { bindGroupEntries, bindGroupLayoutDescriptors, reflectWgsl } from "../dist/reflect.js";
import { requestDawn } from "./dawn";
import { allocating, each, task, type Contender, type Prepared, type Task } from "./task";

/** Six bindings in group 0, and `others` in group 1. */
function shader(others: number): string {
  const indices = Array.from({ length: others }, (_, i) => i);
  return `
    @group(0) @binding(0) var<uniform> camera: mat4x4f;
    @group(0) @binding(1) var<uniform> model: mat4x4f;
    @group(0) @binding(2) var<storage> lights: array<vec4f>;
    @group(0) @binding(3) var albedo: texture_2d<f32>;
    @group(0) @binding(4) var normals: texture_2d<f32>;
    @group(0) @binding(5) var linear: sampler;
    ${indices.map((i) => `@group(1) @binding(${i}) var<uniform> other${i}: f32;`).join("\n")}
    @vertex fn vs() -> @builtin(position) vec4f { return camera * model[3]; }
    @fragment fn fs() {
      _ = lights[0] + textureSample(albedo, linear, vec2f()) + textureSample(normals, linear, vec2f());
      ${indices.map((i) => `_ = other${i};`).join("\n")}
    }`;
}

async function binding(call: "ours" | "Dawn's", others = 0): Promise<Prepared> {
  const { device } = await requestDawn();
  const { UNIFORM, STORAGE } = GPUBufferUsage;
  const buffer = (): GPUBufferBinding => ({
    buffer: device.createBuffer({ size: 64, usage: UNIFORM | STORAGE }),
  });
  const usage = GPUTextureUsage.TEXTURE_BINDING;
  const view = (): GPUTextureView =>
    device.createTexture({ format: "rgba8unorm", size: [1, 1], usage }).createView();
  const resources = {
    camera: buffer(),
    model: buffer(),
    lights: buffer(),
    albedo: view(),
    normals: view(),
    linear: device.createSampler(),
  };
  const { vs, fs } = reflectWgsl(shader(others)).entryPoints;
  const name = (): GPUBindGroupEntry[] => bindGroupEntries([vs!, fs!], 0, resources);

  device.pushErrorScope("validation");
  const layout = device.createBindGroupLayout(bindGroupLayoutDescriptors([vs!, fs!])[0]!);
  const entries = name();
  const create = (): GPUBindGroup => device.createBindGroup({ layout, entries });
  create();
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  return { job: each([0], call === "ours" ? name : create) };
}

/** A first call for each entry point of one shader. Each has a resource of its own. */
function eachEntryPoint(count: number): Contender {
  const declare = (i: number): string => `@group(0) @binding(${i}) var<uniform> value${i}: f32;
    @fragment fn main${i}() { _ = value${i}; }`;
  return {
    label: `${count.toLocaleString("en")} entry points`,
    prepare: () => {
      const { entryPoints, resources } = reflectWgsl(
        Array.from({ length: count }, (_, i) => declare(i)).join("\n"),
      );
      const nameAll = (): unknown => {
        // A list that is new to it, so that no call is answered from the last round.
        const other = reflectWgsl("");
        return Object.values(entryPoints).map((one) =>
          bindGroupEntries([other, one], 0, resources),
        );
      };
      return { job: each([0], nameAll) };
    },
  };
}

export const entryPointsTask: Task = allocating(
  task(
    "`bindGroupEntries`, once for each",
    { few: eachEntryPoint(1000), many: eachEntryPoint(4000) },
    ({ few, many }) => [
      ["`bindGroupEntries` for 4,000 entry points, over 1,000", many / few, "at most", 5],
    ],
  ),
);

export const bindGroupTask: Task = task(
  "Six bindings",
  {
    mine: {
      label: "`bindGroupEntries`",
      imports: ["bindGroupEntries", "../dist/reflect.js"],
      prepare: () => binding("ours"),
    },
    large: { label: "the same, among 10,000 others", prepare: () => binding("ours", 10_000) },
    dawn: { label: "Dawn's `createBindGroup`", prepare: () => binding("Dawn's") },
  },
  ({ mine, large, dawn }) => [
    ["`bindGroupEntries`, over `createBindGroup`", mine / dawn, "at most", 0.2],
    ["`bindGroupEntries` among 10,000 other bindings, over none", large / mine, "at most", 1.5],
  ],
);
