import { expect, test } from "vitest";
import { readWgslValue, wgslTypeLayout, writeWgslValue } from "../../../src";
import { bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import { seeded } from "../../random";
import { everyKind, randomExpression, randomShader } from "../../reflect/shaders";
import { specTexelFormats } from "../../spec";
import { accepts, compilationMessages, validatingDevice } from "../device";
import { layoutFaults, pipelineRefusal } from "../layoutJudge";
import { randomStruct } from "../randomStruct";

const device = await validatingDevice({ extraFeatures: ["atomic-vec2u-min-max"] });

async function expectExact(code, options) {
  const module = device.createShaderModule({ code });
  const shader = reflectWgsl(code);
  for (const entryPoint of Object.values(shader.entryPoints)) {
    expect(await layoutFaults(device, module, entryPoint, options), code).toEqual([]);
    const whole = bindGroupLayoutDescriptors(shader, options);
    expect(await pipelineRefusal(device, module, entryPoint, whole), code).toBeUndefined();
  }
  return shader;
}

const using = (declaration, body = "_ = a;") => `enable f16;
  @group(1) @binding(3) ${declaration};
  @group(0) @binding(0) var s: sampler;
  @group(0) @binding(1) var c: sampler_comparison;
  @compute @workgroup_size(1) fn main() { ${body} }
  @fragment fn fs() { ${body} }`;

const shapes = ["1d", "2d", "2d_array", "3d", "cube", "cube_array", "multisampled_2d"];

test.each([
  ...shapes.flatMap((shape) => ["f32", "i32", "u32"].map((type) => `texture_${shape}<${type}>`)),
  ...shapes.filter((shape) => !/[13]d/.test(shape)).map((shape) => `texture_depth_${shape}`),
  ...Object.keys(specTexelFormats).map((format) => `texture_storage_2d<${format}, write>`),
  ...shapes.slice(0, 4).map((shape) => `texture_storage_${shape}<r32float, read>`),
  ...[
    "texture_storage_3d<r32uint, read_write>",
    "texture_external",
    "sampler",
    "sampler_comparison",
  ],
])("%s", (type) => expectExact(using(`var a: ${type}`)));

test.each([
  ["<uniform>", "f16"],
  ["<uniform>", "mat3x3f"],
  ["<storage>", "array<vec3h>"],
  ["<storage, read_write>", "array<atomic<i32>, 3>"],
  ["<uniform>", "buffer<16 * 3>"],
  ["<storage>", "buffer"],
])("var%s of %s", (space, type) => expectExact(using(`var${space} a: ${type}`, "let p = &a;")));

test.each([
  ["texture_2d<f32>", "textureSampleLevel(a, s, vec2f(), 0)"],
  ["texture_2d<f32>", "textureSampleGrad(a, s, vec2f(), vec2f(), vec2f())"],
  ["texture_2d<f32>", "textureSampleBaseClampToEdge(a, s, vec2f())"],
  ["texture_external", "textureSampleBaseClampToEdge(a, s, vec2f())"],
  ["texture_cube<f32>", "textureGather(2, a, s, vec3f())"],
  ["texture_2d<i32>", "textureGather(0, a, s, vec2f())"],
  ["texture_depth_2d", "textureSampleLevel(a, s, vec2f(), 0)"],
  ["texture_depth_2d", "textureGatherCompare(a, c, vec2f(), 0)"],
  ["texture_depth_2d", "textureSampleCompareLevel(a, c, vec2f(), 0)"],
])("%s in %s", (type, call) => expectExact(using(`var a: ${type}`, `_ = ${call};`)));

test.each(["atomic<vec2u>", "atomic<vec2<u32>>", "atomic<Pair>"])("%s", async (type) => {
  const { structs } = await expectExact(`enable atomic_vec2u_min_max;
    alias Word = u32;
    alias Pair = vec2<Word>;
    struct S { a: u32, b: ${type}, c: u32, d: array<${type}, 2> }
    @group(0) @binding(0) var<storage, read_write> s: S;
    @group(0) @binding(1) var<storage, read_write> alone: ${type};
    @compute @workgroup_size(1) fn main() { atomicStoreMax(&s.b, vec2u()); _ = &alone; }`);
  const value = {
    a: 1,
    b: [2, 3],
    c: 4,
    d: [
      [5, 6],
      [7, 8],
    ],
  };
  const words = writeWgslValue(structs.S, value, new Uint32Array(10));
  expect([...words]).toEqual([1, 0, 2, 3, 4, 0, 5, 6, 7, 8]);
  expect(readWgslValue(structs.S, words)).toEqual(value);
  expect(wgslTypeLayout(structs.S.members.d.type)).toEqual({ size: 16, align: 8, stride: 8 });
});

test("a shader with every kind of declaration", () => expectExact(everyKind));

test("one slot serves a texture that is written and one that is also read", async () => {
  await expectExact(`
    @group(0) @binding(0) var a: texture_storage_2d<r32uint, write>;
    @group(0) @binding(0) var b: texture_storage_2d<r32uint, read_write>;
    @compute @workgroup_size(1) fn one() { _ = a; }
    @compute @workgroup_size(1) fn two() { _ = b; }`);
});

test("random structs, as buffers", async () => {
  for (let seed = 0; seed < 100; seed++) {
    const { name, source } = randomStruct(seeded(seed), { f16: true });
    await expectExact(using(`var<storage, read_write> a: ${name}`, "let p = &a;") + source);
  }
});

test("random shaders, with calls, shadowing, aliases and constants", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const options = { unfilterable: seed % 3 ? [] : ["t0"], dynamicOffset: seed % 2 ? [] : ["u"] };
    const shader = await expectExact(randomShader(seeded(seed)), options);
    for (const { entries } of bindGroupLayoutDescriptors(shader.entryPoints.main, options)) {
      entries.forEach(({ texture, sampler }) => seen.add(texture?.sampleType ?? sampler?.type));
    }
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(["float", "unfilterable-float", "depth", "filtering", "non-filtering"]),
  );
});

test("random constant expressions have the values that the compiler gives them", async () => {
  let compared = 0;
  for (let seed = 0; seed < 3000; seed++) {
    const random = seeded(seed);
    const types = ["i32", "u32", "f32", "f16", "bool"];
    const names = Object.fromEntries(types.map((type) => [type, [`c_${type}`]]));
    const constants = types.map((type) => {
      const annotation = random.pick(["", `: ${type}`]);
      return `const c_${type}${annotation} = ${randomExpression(random, type, 0)};`;
    });
    const type = types[seed % 5];
    const expression = randomExpression(random, type, random.whole(0, 3), names);
    // Scaled, so that a float's fraction counts.
    const whole = type.startsWith("f")
      ? `i32(f32(${expression}) * 65536)`
      : `${type}(${expression})`;
    const code = `enable f16; ${constants.join("")} const value = u32(${whole});`;
    if (!(await accepts(device, () => device.createShaderModule({ code })))) continue;
    const { binding } = reflectWgsl(`${code} @group(0) @binding(value) var s: sampler;`).resources
      .s;
    const messages = await compilationMessages(device, `${code} const_assert value == ${binding};`);
    expect(messages.length, `${code} is not ${binding}`).toBe(0);
    compared++;
  }
  expect(compared).toBeGreaterThan(2000);
});

test("the judge finds a layout with something to spare, and one that lacks something", async () => {
  const code = using("var<uniform> a: vec4f");
  const module = device.createShaderModule({ code });
  const faultsOf = (other) => layoutFaults(device, module, reflectWgsl(other).entryPoints.main);
  expect(await faultsOf(code.replace("vec4f", "mat4x4f"))).toEqual([
    "also accepted: 1.3 a byte less",
  ]);
  expect(await faultsOf(code.replace("_ = a;", "_ = a; _ = s;"))).toEqual([
    "also accepted: 0.0 left out",
  ]);
  expect(await faultsOf(code.replace("_ = a;", ""))).toHaveLength(1);
});

// When this fails, take its row out of docs/verification.md.
test("departure: Dawn pairs a texture with a sampler that another call passes", async () => {
  const shaderWith = (second) => `
    @group(0) @binding(0) var a: texture_2d<f32>;
    @group(0) @binding(1) var b: texture_2d<f32>;
    @group(0) @binding(2) var linear: sampler;
    @group(0) @binding(3) var nearest: sampler;
    fn look(t: texture_2d<f32>, s: sampler) { _ = textureGather(0, t, s, vec2f()); }
    fn twin(t: texture_2d<f32>, s: sampler) { _ = textureGather(0, t, s, vec2f()); }
    @fragment fn main() { look(a, linear); ${second}(b, nearest); }`;
  const { main } = reflectWgsl(shaderWith("twin")).entryPoints;
  const apart = bindGroupLayoutDescriptors(main, { unfilterable: ["b"] });
  const refusalOf = (code) =>
    pipelineRefusal(device, device.createShaderModule({ code }), main, apart);
  expect(await refusalOf(shaderWith("twin"))).toBeUndefined();
  expect(await refusalOf(shaderWith("look"))).toMatch(/filtering/i);
});
