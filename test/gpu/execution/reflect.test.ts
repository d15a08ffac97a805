import { expect, test } from "vitest";
import { injectWgsl, readWgslValue, workgroupCount, writeWgslValue } from "../../../src";
import { bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import { textureGatherWeights } from "../../../src/wgsl";
import { seeded, times } from "../../random";
import { randomShader } from "../../reflect/shaders";
import * as gpu from "../device";
import { pipelineRefusal } from "../layoutJudge";
import { textureWith } from "../run";

const device = await gpu.executingDevice({ features: [] });

const layoutsOf = (...args) =>
  bindGroupLayoutDescriptors(...args).map((group) => device.createBindGroupLayout(group));

/** A bind group for each layout. `bound` has what to bind, by the resource's name. */
const groupsOf = (layouts, { resources }, bound) =>
  layouts.map((layout, index) => {
    const entries = Object.values(resources)
      .filter(({ group }) => group === index)
      .map(({ name, binding }) => ({ binding, resource: bound[name] }));
    return device.createBindGroup({ layout, entries });
  });

function bufferFor({ type, layout }, value) {
  const usage = GPUBufferUsage[layout.buffer.type === "uniform" ? "UNIFORM" : "STORAGE"];
  return { buffer: gpu.bufferWith(device, writeWgslValue(type, value), usage) };
}

function run(code, bindGroupLayouts, groups, workgroups = [1], constants = {}) {
  const pipeline = device.createComputePipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts }),
    compute: { module: device.createShaderModule({ code }), constants },
  });
  gpu.submit(device, (encoder) => {
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    groups.forEach((group, index) => pass.setBindGroup(index, group));
    pass.dispatchWorkgroups(...workgroups);
    pass.end();
  });
}

const valueIn = async ({ type }, { buffer }) =>
  readWgslValue(type, await gpu.readBuffer(device, buffer));

test("from WGSL text alone to a right result", async () => {
  const code = `
    @group(2) @binding(5) var<storage, read_write> world: World;
    @group(0) @binding(3) var<uniform> step: Step;
    struct World { moved: atomic<u32>, bodies: array<Body> }
    struct Body { mass: f32, position: vec3f, velocity: Velocity }
    struct Step { seconds: f32, forces: array<vec4f, FORCES - 1> }
    alias Velocity = vec2f;
    const FORCES = 3;
    override width = 64u;
    @compute @workgroup_size(width / 2) fn main(@builtin(global_invocation_id) id: vec3u) {
      if id.x >= arrayLength(&world.bodies) { return; }
      let body = &world.bodies[id.x];
      (*body).position += vec3f((*body).velocity, step.forces[1].z * (*body).mass) * step.seconds;
      atomicAdd(&world.moved, 1u);
    }`;
  const constants = { width: 8 };
  const shader = reflectWgsl(code, { constants });
  const { world, step } = shader.resources;
  const { main } = shader.entryPoints;
  const bodies = times(37, (i) => ({ mass: i, position: [1, 2, 3], velocity: [i, -1] }));
  const bound = {
    world: bufferFor(world, { moved: 0, bodies }),
    step: bufferFor(step, { seconds: 2, forces: times(2, (i) => [0, 0, 5 * i, 0]) }),
  };
  const layouts = layoutsOf(main);
  const workgroups = workgroupCount(bodies.length, main.workgroupSize);
  run(code, layouts, groupsOf(layouts, shader, bound), workgroups, constants);
  expect(await valueIn(world, bound.world)).toEqual({
    moved: 37,
    bodies: bodies.map((body, i) => ({ ...body, position: [1 + 2 * i, 0, 3 + 10 * i] })),
  });
});

test("one bind group serves two pipelines, and a third whose use is commented out", async () => {
  const shaderWith = (statement) => `
    struct Camera { eye: vec3f, zoom: f32 }
    @group(0) @binding(0) var<uniform> camera: Camera;
    @group(0) @binding(1) var<storage, read_write> sum: f32;
    @compute @workgroup_size(1) fn main() { sum += 100; ${statement} \n }`;
  const codes = ["sum += camera.eye.y;", "sum += camera.zoom;"].map(shaderWith);
  const shaders = codes.map((code) => reflectWgsl(code));
  const { camera, sum } = shaders[0].resources;
  const bound = { camera: bufferFor(camera, { eye: [1, 2, 3], zoom: 30 }), sum: bufferFor(sum, 0) };
  const layouts = layoutsOf(shaders);
  const groups = groupsOf(layouts, shaders[0], bound);
  for (const code of codes) run(code, layouts, groups);
  expect(await valueIn(sum, bound.sum)).toBe(232);

  const edited = shaderWith("// sum += camera.zoom;");
  const editedLayouts = layoutsOf(reflectWgsl(edited));
  run(edited, editedLayouts, groupsOf(editedLayouts, shaders[0], bound));
  expect(await valueIn(sum, bound.sum)).toBe(332);
});

test.each([
  ["textureLoad(heights, vec2(1, 0), 0)", [], 20],
  ["textureSampleBilinear_2df(heights, nearest, vec2f(0.5))", ["heights"], 15],
])("r32float binds for %s", async (expression, unfilterable, expected) => {
  const code = injectWgsl(
    `@group(0) @binding(0) var heights: texture_2d<f32>;
    @group(0) @binding(1) var nearest: sampler;
    @group(0) @binding(2) var<storage, read_write> height: f32;
    @compute @workgroup_size(1) fn main() { height = ${expression}.r; }`,
    textureGatherWeights,
  );
  const shader = reflectWgsl(code);
  const bound = {
    heights: textureWith(device, "r32float", [2, 1], Float32Array.of(10, 20)).createView(),
    nearest: device.createSampler(),
    height: bufferFor(shader.resources.height, 0),
  };
  const layouts = layoutsOf(shader, { unfilterable });
  run(code, layouts, groupsOf(layouts, shader, bound));
  expect(await valueIn(shader.resources.height, bound.height)).toBe(expected);
});

test("this implementation accepts the layouts of random shaders", async () => {
  for (let seed = 0; seed < 60; seed++) {
    // naga has no texture_and_sampler_let.
    const code = randomShader(seeded(seed), { handlesInLet: !gpu.onDeno });
    const module = device.createShaderModule({ code });
    const shader = reflectWgsl(code);
    const { main } = shader.entryPoints;
    for (const from of [main, shader]) {
      const descriptors = bindGroupLayoutDescriptors(from, { unfilterable: ["t0"] });
      expect(await pipelineRefusal(device, module, main, descriptors), code).toBeUndefined();
    }
  }
});
