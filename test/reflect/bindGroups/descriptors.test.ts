import { expect, test } from "vitest";
import { bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";

const stages = {
  vertex: (body) => `@vertex fn main() -> @builtin(position) vec4f { ${body} }`,
  fragment: (body) => `@fragment fn main() { ${body} }`,
  compute: (body) => `@compute @workgroup_size(1) fn main() { ${body} }`,
};
/** Each declaration is in group 0, at the binding of its index. */
const shaderOf = (declarations, body, stage = "compute", helpers = "") =>
  reflectWgsl(
    declarations.map((text, i) => `@group(0) @binding(${i}) ${text};`).join("") +
      stages[stage](body) +
      helpers,
  );
const entriesOf = (...args) => bindGroupLayoutDescriptors(...args)[0].entries;
const uniform = (minBindingSize) => ({ type: "uniform", minBindingSize });

test("a storage array that a compute shader reads", () => {
  expect(entriesOf(shaderOf(["var<storage> a: array<f32>"], "_ = a[0];"))).toStrictEqual([
    { binding: 0, visibility: 4, buffer: { type: "read-only-storage", minBindingSize: 4 } },
  ]);
});

test("only a whole shader keeps what nothing uses, and only in a free slot", () => {
  const shader = shaderOf(["var<uniform> a: f32", "var t: texture_2d<f32>"], "// _ = a;\n");
  expect(bindGroupLayoutDescriptors(shader.entryPoints.main)).toEqual([]);
  const texture = { sampleType: "unfilterable-float", viewDimension: "2d", multisampled: false };
  expect(entriesOf(shader)).toEqual([
    { binding: 0, visibility: 0, buffer: uniform(4) },
    { binding: 1, visibility: 0, texture },
  ]);
  const other = shaderOf(["var s: sampler"], "_ = s;");
  expect(entriesOf([shader, other])).toEqual([
    { binding: 0, visibility: 4, sampler: { type: "filtering" } },
    { binding: 1, visibility: 0, texture },
  ]);
});

test("a group that nothing uses is empty, and entries go by binding", () => {
  const shader = reflectWgsl(`
    @group(2) @binding(10) var a: sampler;
    @group(2) @binding(9) var b: sampler;
    ${stages.fragment("_ = a; _ = b;")}`);
  const bindings = bindGroupLayoutDescriptors(shader.entryPoints.main).map(({ entries }) =>
    entries.map(({ binding }) => binding),
  );
  expect(bindings).toEqual([[], [], [9, 10]]);
});

test("visibilities are joined, and the greatest size wins", () => {
  const small = shaderOf(["var<uniform> camera: vec2f"], "_ = camera;", "vertex");
  const large = shaderOf(["var<uniform> eye: mat4x4f"], "_ = eye;", "fragment").entryPoints.main;
  for (const from of [[small, large], new Set([large, small])]) {
    expect(entriesOf(from)).toEqual([{ binding: 0, visibility: 3, buffer: uniform(64) }]);
  }
  expect(small.resources.camera.layout).toEqual({ buffer: uniform(8) });
});

const handles = [
  "var a: texture_2d<f32>",
  "var b: texture_2d<f32>",
  "var first: sampler",
  "var second: sampler",
  "var depth: texture_depth_2d",
  "var ids: texture_2d<u32>",
];
const helpers = `fn look(uv: vec2f, s: sampler, t: texture_2d<f32>) { _ = textureSample(t, s, uv); }
  fn viaFirst(t: texture_2d<f32>) { look(vec2f(), first, t); }
  fn textureSampleOwn(t: texture_2d<f32>, s: sampler) {}`;
const [float, unfilterable] = ["float", "unfilterable-float"];
const [filtering, plain] = ["filtering", "non-filtering"];

test.each([
  ["_ = textureLoad(a, vec2(0), 0);", [], [unfilterable, unfilterable, filtering, filtering]],
  ["textureSampleOwn(a, first);", [], [unfilterable, unfilterable, filtering, filtering]],
  ["viaFirst(b);", [], [unfilterable, float, filtering, filtering]],
  ["let b = (a); viaFirst(b);", [], [float, unfilterable, filtering, filtering]],
  [
    "viaFirst(a); _ = textureSample(b, second, uv);",
    ["b"],
    [float, unfilterable, filtering, plain],
  ],
  // Dawn pairs all that one helper is passed.
  ["viaFirst(a); look(uv, second, b);", ["b"], [float, unfilterable, plain, plain]],
  ["_ = textureGather(1, ids, first, uv);", [], [unfilterable, unfilterable, plain, filtering]],
  [
    "_ = textureSample(depth, first, uv); viaFirst(a);",
    [],
    [float, unfilterable, plain, filtering],
  ],
])("%s with %j unfilterable", (body, names, expected) => {
  const entries = entriesOf(shaderOf(handles, body, "fragment", helpers), { unfilterable: names });
  const types = entries.map(({ texture, sampler }) => texture?.sampleType ?? sampler.type);
  expect(types.slice(0, 4)).toEqual(expected);
});

test("entry points that share a helper keep their own textures and samplers apart", () => {
  const other = `${helpers} @fragment fn other() { look(uv, second, b); }`;
  const shader = shaderOf(handles, "viaFirst(a);", "fragment", other);
  const samplers = entriesOf(shader, { unfilterable: ["b"] }).slice(2, 4);
  expect(samplers.map(({ sampler }) => sampler.type)).toEqual([filtering, plain]);
});

test("a slot is sampled if any shader samples it, and unfilterable if any of its names is", () => {
  const loads = shaderOf(["var heights: texture_2d<f32>"], "_ = heights;");
  const samples = shaderOf(handles, "viaFirst(a);", "fragment", helpers).entryPoints.main;
  expect(entriesOf([loads, samples])[0].texture.sampleType).toBe(float);
  expect(entriesOf([loads, samples], { unfilterable: ["heights"] })).toMatchObject([
    { texture: { sampleType: unfilterable } },
    { sampler: { type: plain } },
  ]);
});

test("dynamicOffset marks the buffers named, and passes over one that this entry point lacks", () => {
  const buffers = ["a", "b", "c"].map((name) => `var<uniform> ${name}: f32`);
  const { main } = shaderOf(buffers, "_ = a + b;").entryPoints;
  expect(entriesOf(main, { dynamicOffset: ["b", "c"] }).map(({ buffer }) => buffer)).toEqual([
    uniform(4),
    { ...uniform(4), hasDynamicOffset: true },
  ]);
});

test.each([
  [{ unfilterable: ["c"] }, 'unfilterable "c": expected the name of any f32 texture: a, b'],
  [{ unfilterable: ["depth"] }, '"depth"'],
  [{ unfilterable: ["first"] }, '"first"'],
  [{ unfilterable: "a" }, "a list"],
  [{ dynamicOffset: ["a"] }, 'dynamicOffset "a"'],
])("%j is refused", (options, message) => {
  expect(() => entriesOf(shaderOf(handles, ""), options)).toThrow(message);
});

test.each([
  ["var<uniform> one: f32", "var<storage> two: f32"],
  ["var<storage, read_write> one: f32", "var<storage> two: f32"],
  ["var one: sampler", "var two: sampler_comparison"],
  ["var one: texture_external", "var two: texture_2d<f32>"],
  ["var one: texture_2d<f32>", "var two: texture_cube<f32>"],
  ["var one: texture_2d<f32>", "var two: texture_2d<u32>"],
  ["var one: texture_storage_2d<r32uint, read>", "var two: texture_storage_2d<r32uint, write>"],
])("%s and %s cannot share a slot", (one, two) => {
  const from = [shaderOf([one], "_ = one;"), shaderOf([two], "_ = two;")];
  expect(() => entriesOf(from)).toThrow('group 0, binding 0, ["one","two"]');
  expect(() => entriesOf(from)).toThrow("pass one pipeline's entry points");
});

test("a copy of an entry point, or a group past any device's, is refused", () => {
  const shader = shaderOf([], "");
  expect(() => entriesOf({ ...shader.entryPoints.main })).toThrow("not a copy");
  expect(() => entriesOf(structuredClone(shader))).toThrow("not a copy");
  const far = reflectWgsl("@group(2000000000) @binding(0) var s: sampler;");
  expect(() => entriesOf(far)).toThrow("group of s 2000000000");
});

test("a misspelt entry point is not taken for a copy", () => {
  const { main, mian } = shaderOf([], "").entryPoints;
  for (const from of [mian, [main, mian]]) {
    expect(() => entriesOf(from)).toThrow(
      "from undefined: expected an entry point: check the name",
    );
  }
});
