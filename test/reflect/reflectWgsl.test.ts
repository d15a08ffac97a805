import { expect, test } from "vitest";
import { readWgslValue, wgslBufferSize, writeWgslValue } from "../../src";
import { reflectWgsl } from "../../src/reflect";
import { randomStruct } from "../gpu/randomStruct";
import { seeded, times } from "../random";
import { everyKind } from "./shaders";

const slot = "@group(0) @binding(0)";
const compute = (body) => `@compute @workgroup_size(1) fn main() { ${body} }`;
const usedBy = (code) => reflectWgsl(code).entryPoints.main.resources.map(({ name }) => name);

test("a whole result, as plain data", () => {
  const shader = reflectWgsl(`
    @vertex fn vs(in: In, @builtin(instance_index) i: u32, @location(7) id: u32) -> Out {
      return Out(camera.view * in.at, vec2f(push.scale));
    }
    @fragment fn fs(in: Out) -> @location(0) vec4<f32> { return vec4f(); }
    struct In { @location(2) at: Position, @location(0) bones: vec4<u32> }
    struct Out { @builtin(position) at: vec4f, @location(1) @interpolate(flat) uv: vec2f }
    alias Position = vec4<Real>;
    alias Real = f32;
    struct Camera { view: mat4x4f }
    struct Push { scale: f16 }
    @binding(2) @group(1) var<uniform> camera: Camera;
    var<immediate> push: Push;`);
  const source = "struct Camera {\n  view: mat4x4f,\n}\n";
  const members = { view: { offset: 0, size: 64, align: 16 } };
  const camera = {
    name: "camera",
    group: 1,
    binding: 2,
    type: { name: "Camera", size: 64, align: 16, members, source },
    layout: { buffer: { type: "uniform", minBindingSize: 64 } },
  };
  const uv = { name: "uv", location: 1, type: "vec2f" };
  expect(Object.keys(shader.structs)).toEqual(["In", "Out", "Camera", "Push"]);
  expect(shader.resources).toEqual({ camera });
  expect(shader.resources.camera.type).toBe(shader.structs.Camera);
  expect(Object.values(shader.entryPoints)).toStrictEqual([
    {
      name: "vs",
      stage: "vertex",
      workgroupSize: undefined,
      inputs: [
        { name: "at", location: 2, type: "vec4f" },
        { name: "bones", location: 0, type: "vec4u" },
        { name: "id", location: 7, type: "u32" },
      ],
      outputs: [uv],
      resources: [camera],
      immediateSize: 4,
    },
    {
      name: "fs",
      stage: "fragment",
      workgroupSize: undefined,
      inputs: [uv],
      outputs: [{ name: "", location: 0, type: "vec4f" }],
      resources: [],
      immediateSize: 0,
    },
  ]);
  expect(JSON.parse(JSON.stringify(shader))).toEqual(shader);
});

const texture = (sampleType, viewDimension, multisampled = false) => ({
  texture: { sampleType, viewDimension, multisampled },
});

test.each([
  ["<storage>", "array<f32>", { buffer: { type: "read-only-storage", minBindingSize: 4 } }],
  ["<storage, read_write,>", "vec3h", { buffer: { type: "storage", minBindingSize: 6 } }],
  ["<uniform>", "buffer<64>", { buffer: { type: "uniform", minBindingSize: 64 } }],
  ["<storage, read>", "buffer", { buffer: { type: "read-only-storage", minBindingSize: 0 } }],
  ["", "sampler", { sampler: { type: "filtering" } }],
  ["", "sampler_comparison", { sampler: { type: "comparison" } }],
  ["", "texture_external", { externalTexture: {} }],
  ["", "texture_cube_array<f32>", texture("float", "cube-array")],
  ["", "texture_1d<i32>", texture("sint", "1d")],
  ["", "texture_multisampled_2d<f32>", texture("unfilterable-float", "2d", true)],
  ["", "texture_depth_multisampled_2d", texture("depth", "2d", true)],
  [
    "",
    "texture_storage_2d_array<r32uint, read>",
    { storageTexture: { access: "read-only", format: "r32uint", viewDimension: "2d-array" } },
  ],
])("var%s of %s", (space, type, layout) => {
  const expected = { name: "a", group: 0, binding: 0, type, layout };
  const spaced = type.replace(/[<,]/g, " $& ").replace(">", " ,>");
  for (const code of [`a: ${type};`, `a: T; alias T = ${spaced};`]) {
    expect(reflectWgsl(`${slot} var${space} ${code}`).resources.a).toStrictEqual(expected);
  }
});

test("a count may rest on a constant further down", () => {
  const { structs, resources } = reflectWgsl(`
    ${slot} var<storage> lights: array<Light, MAX * 2>;
    struct Light { colour: vec3f }
    const MAX = 4u;`);
  const { type } = resources.lights;
  expect(type).toMatchObject({ name: "array<Light, 8>", size: 128, source: structs.Light.source });
  const lights = times(8, (i) => ({ colour: [i, 0, 1] }));
  expect(readWgslValue(type, writeWgslValue(type, lights))).toEqual(lights);
});

test("the source of a random struct reflects as that struct", () => {
  times(300, (seed) => {
    const { type } = randomStruct(seeded(seed), { f16: true });
    const reflected = reflectWgsl(type.source).structs[type.name];
    expect(reflected).toEqual(type);
    expect(wgslBufferSize(reflected)).toBe(wgslBufferSize(type));
    for (const [name, member] of Object.entries(type.members)) {
      expect(reflected.members[name].type).toEqual(member.type);
    }
  });
});

test.each([
  "struct S { a: f32, b: bool } fn f() { var s: S; }",
  "struct S { a: array<f32, countOneBits(3)>, b: array<Flags, 2> } struct Flags { on: vec2<bool> }",
  "struct S { a: newer_type<f32> }",
  "struct S { a: f32 } fn f32() {}",
])("in %s, S has no layout and is left out", (code) => {
  expect(reflectWgsl(code).structs).toEqual({});
});

test.each([
  ["let camera = 1.0; _ = camera;", []],
  ["let camera = camera;", ["camera"]],
  ["var camera: f32; { _ = camera; }", []],
  ["{ const camera = 1; } _ = camera;", ["camera"]],
  ["{ var<function> camera = 1; { let camera = 2; } camera++; }", []],
  ["for (var camera = 0; camera < 2; camera++) { _ = camera; }", []],
  ["for (var camera = 0; ; ) @diagnostic(off, x) { { } _ = camera; } _ = camera;", ["camera"]],
  ["loop { let camera = 1; continuing { break if camera > 0; } }", []],
  ["switch 1 { case 0: { let camera = 1; } default { _ = camera; } }", ["camera"]],
  ["var s: S; s.camera = s . camera;", []],
  ["@diagnostic(off, camera) { }", []],
  ["// _ = camera;\n /* /* */ camera */", []],
  ["shadowed(1);", []],
  ["let reads = 1; _ = reads;", []],
  ["if false { reads(); }", ["camera"]],
  ["_ = min(1, 2);", ["camera"]],
  ["if 1.0 < camera && 2 > 1 { newer statement { } }", ["camera"]],
])("%s uses %j", (body, names) => {
  const code = `${compute(body)} ${slot} var<uniform> camera: f32;
    struct S { camera: f32 }
    fn shadowed(camera: f32) { _ = camera; }
    fn reads() { _ = &camera; }
    fn min(a: i32, b: i32) -> f32 { return camera; }`;
  expect(usedBy(code)).toEqual(names);
});

test("a module's own declaration hides a built-in", () => {
  const { structs, resources } = reflectWgsl(`
    alias vec3f = vec2<i32>;
    struct sampler { a: vec3f, b: vec4f }
    struct vec4f { x: u32 }
    ${slot} var<storage> a: sampler;`);
  expect(resources.a.layout.buffer.minBindingSize).toBe(16);
  expect(structs.sampler.source).toContain("a: vec2<i32>,\n  b: vec4f");
  expect(() =>
    reflectWgsl(`fn max() {} alias A = f32; struct S { a: array<A, max(1, 2)> }
      ${slot} var<storage> s: S;`),
  ).toThrow('"max(1, 2)"');
});

test("any name is like any other", () => {
  const names = ["constructor", "__proto__", "toString", "größe", "光", "𐐀𐐁", "texture"];
  const code = names.map((name) => `${slot} var ${name}: sampler;`).join("");
  const shader = reflectWgsl(code + compute(names.map((name) => `_ = ${name};`).join("")));
  expect(Object.keys(shader.resources)).toEqual(names);
  expect(shader.entryPoints.main.resources.map(({ name }) => name)).toEqual(names);
  for (const dictionary of Object.values(shader)) expect("valueOf" in dictionary).toBe(false);
});

test("what is not needed is passed over", () => {
  const code = `enable f16; requires newer; diagnostic(off, a.b); newer directive<1>;;
    const_assert 1 < 2;
    const unused = sqrt(loop1); const loop1 = loop2; const loop2 = loop1;
    var<workgroup> tile: array<f32, countOneBits(7)>;
    var<newer_space> elsewhere: newer_type;
    @mesh @newer(1, 2) fn other() {}
    @newer ${slot} var<uniform> a: f32;
    @compute @workgroup_size(1) fn main() @diagnostic(off, x) { _ = tile; _ = a; }`;
  expect(usedBy(code)).toEqual(["a"]);
  expect(Object.keys(reflectWgsl(code).entryPoints)).toEqual(["main"]);
});

test.each([
  ["override n = 64;", {}, [64, 1, 1]],
  ["override n = 64;", { n: 32 }, [32, 1, 1]],
  ["override n = 64;", { n: 32.9 }, [32, 1, 1]],
  ["override n = 64;", { n: undefined }, [64, 1, 1]],
  ["@id(3 + 4) override n: u32;", { 7: 8 }, [8, 1, 1]],
  ["@id(7) override n: u32;", { n: 8 }, [8, 1, 1]],
  ["override n: u32;", {}, undefined],
  ["override m: u32; override n = 64 / m;", {}, undefined],
  ["override m: u32; override n = 64 / m;", { m: 5 }, [12, 1, 1]],
  ["override m: u32; override n = 64 / m;", { n: 3 }, [3, 1, 1]],
  ["override m: u32; override n = vec2(m, 4).y;", {}, [4, 1, 1]],
  ["override big: bool; override n = select(2, 9, big);", { big: true }, [9, 1, 1]],
  ["override big: bool; override n = select(2, 9, big);", { big: 0 }, [2, 1, 1]],
  ["override big: bool; override n = select(2, 9, big);", {}, undefined],
  ["override scale = 1.5; override n = u32(scale * 4);", { scale: 0.75 }, [3, 1, 1]],
  ["override n: u32 = firstLeadingBit(9);", { n: 5 }, [5, 1, 1]],
  ["override n = 0u;", {}, undefined],
  ["override n = 0u;", { n: 8 }, [8, 1, 1]],
  ["override n = -1;", {}, undefined],
  ["const none = 0; override n = none;", {}, undefined],
  ["override m = 0u; override n = 64 / m;", {}, undefined],
  ["override m = 0u; override n = 64 / m;", { m: 4 }, [16, 1, 1]],
  ["override m = 0u; override k = 2u; override n = m * k;", { k: 4 }, undefined],
  ["override m = 1; override n = m - 1;", {}, undefined],
  ["override on = false; override n = select(0, 8, on);", {}, undefined],
])("%s with %j has the workgroup size %j", (declarations, constants, size) => {
  const code = `${declarations} @compute @workgroup_size(n) fn main() {}`;
  expect(reflectWgsl(code, { constants }).entryPoints.main.workgroupSize).toEqual(size);
});

test("an invalid default takes the size of only the entry points that rest on it", () => {
  const { a, b } = reflectWgsl(`override n = 0u; override m = 4u;
    @compute @workgroup_size(m, n) fn a() {}
    @compute @workgroup_size(m, n + 1) fn b() {}`).entryPoints;
  expect([a.workgroupSize, b.workgroupSize]).toEqual([undefined, [4, 1, 1]]);
});

test.each([
  ["const n = 0;", "n", {}],
  ["override n = 0u;", "n, 0", {}],
  ["override m = 1u; override n = 64 / m;", "n", { m: 65 }],
  ["override m = 1u; override n = 64 / m;", "n", { m: 0 }],
  ["override n = 1 / 0;", "n", {}],
])("%s in @workgroup_size(%s) with %j is no fault of a default", (declared, size, constants) => {
  const code = `${declared} @compute @workgroup_size(${size}) fn main() {}`;
  expect(() => reflectWgsl(code, { constants })).toThrow("Invalid WGSL on line 1");
});

test.each([
  [{ m: 1 }, TypeError, '"m": expected the name or @id of an override: n, 7'],
  [{ c: 1 }, TypeError, '"c"'],
  [{ n: "1" }, TypeError, 'constants.n "1"'],
  [{ n: NaN }, RangeError, "constants.n NaN"],
  [{ n: 1, 7: 2 }, TypeError, "not both"],
  [{ n: -1 }, TypeError, "the range of u32, not the -1"],
  [{ n: 0 }, RangeError, "1 to 2^32 - 1, not 0"],
])("the constants %j are refused", (constants, ErrorType, message) => {
  const code = "const c = 1; @id(7) override n = 1u; @compute @workgroup_size(n) fn main() {}";
  expect(() => reflectWgsl(code, { constants })).toThrow(ErrorType);
  expect(() => reflectWgsl(code, { constants })).toThrow(message);
});

test.each(["\r\n", "\r", "\v", "\f", "\x85", "\u2028", "\u2029", "\u200e\n\u200f"])(
  "a byte order mark and the line end %j change nothing",
  (lineEnd) => {
    const retyped = (code) => `\uFEFF${code.replaceAll("\n", lineEnd)}`;
    expect(reflectWgsl(retyped(everyKind))).toEqual(reflectWgsl(everyKind));
    expect(() => reflectWgsl(retyped("// a\n/*\n*/\n#if"))).toThrow("line 4,");
  },
);

test("both outputs of dual-source blending have the location 0", () => {
  const { fs } = reflectWgsl(`enable dual_source_blending;
    struct Out { @location(0) @blend_src(0) a: vec4f, @location(0) @blend_src(1) b: vec4f }
    @fragment fn fs() -> Out { return Out(); }`).entryPoints;
  expect(fs.outputs).toEqual(["a", "b"].map((name) => ({ name, location: 0, type: "vec4f" })));
});
