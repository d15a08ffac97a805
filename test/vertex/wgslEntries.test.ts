// Entries of vertexBufferLayout that come from a shader. test/gpu/execution/byName has them on a device.
import { describe, expect, test } from "vitest";
import { vertexBufferLayout, wgslArray, wgslStruct } from "../../src";
import { reflectWgsl } from "../../src/reflect";

const rows = (...args) =>
  vertexBufferLayout(...args).attributes.map((a) => `${a.shaderLocation}: ${a.format} ${a.offset}`);

test.each([
  ["f32", "float32"],
  ["i32", "sint32"],
  ["f16", "float16"],
  ["vec2<u32>", "uint32x2"],
  [" vec3 < i32, > ", "sint32x3"],
  ["vec2h", "float16x2"],
  ["vec3h", "float16x4"],
  ["vec3<f16>", "float16x4"],
  ["vec4f", "float32x4"],
])("%j is %s", (type, format) => expect(rows([{ type }])).toEqual([`0: ${format} 0`]));

test("an entry point's inputs keep their order and locations, and one may be packed", () => {
  const { inputs } = reflectWgsl(`
    struct In { @location(3) normal: vec3f, @builtin(vertex_index) i: u32 }
    @vertex fn vs(in: In, @location(1) id: u32) -> @builtin(position) vec4f {}`).entryPoints.vs;
  const [normal, id] = inputs;
  expect(rows(inputs)).toEqual(["3: float32x3 0", "1: uint32 12"]);
  expect(rows([{ ...normal, format: "snorm8x4" }, id])).toEqual(["3: snorm8x4 0", "1: uint32 4"]);
});

test.each([
  [{ location: 3, shaderLocation: 5 }, 5],
  [{ location: -1, shaderLocation: 0 }, 0],
  [{ location: 0 }, 0],
  [{ location: "position", shaderLocation: 2 }, 2],
  [{ location: undefined, type: 5126 }, 7],
])("%j is at location %i", (entry, location) => {
  const found = rows([{ format: "uint8", ...entry }], { firstLocation: 7 });
  expect(found).toEqual([`${location}: uint8 0`]);
});

test.each(["3", "position", null, true, 3n, {}])("a location of %s is refused", (location) => {
  const layOut = () => vertexBufferLayout([{ format: "float32", location }]);
  expect(layOut).toThrow(TypeError);
  expect(layOut).toThrow(/formats\[0\].location .*expected a whole number/);
});

test.each([
  ["mat4x4f", ["2: float32x4 0", "3: float32x4 16", "4: float32x4 32", "5: float32x4 48"]],
  ["mat2x3<f32>", ["2: float32x3 0", "3: float32x3 16"]],
  ["mat3x2f", ["2: float32x2 0", "3: float32x2 8", "4: float32x2 16"]],
  ["mat2x3h", ["2: float16x4 0", "3: float16x4 8"]],
])("%s is an attribute for each column", (type, expected) => {
  expect(rows([{ type, location: 2 }])).toEqual(expected);
});

test("what follows a matrix goes on from its last column, and a format wins over a matrix", () => {
  expect(rows(["uint8", { type: "mat2x2f" }, { type: "mat4x4f", format: "uint8" }])).toEqual([
    "0: uint8 0",
    "1: float32x2 4",
    "2: float32x2 12",
    "3: uint8 20",
  ]);
});

const Body = wgslStruct("Body", { mass: "f32", at: "vec3f", turn: "mat2x2f", list: "array<f32>" });

test("a struct's members keep their offsets", () => {
  expect(rows([Body.members.at, Body.members.turn], { arrayStride: Body.size })).toEqual([
    "0: float32x3 16",
    "1: float32x2 32",
    "2: float32x2 40",
  ]);
});

const located = `const base = 4;
  alias Vertices = array<V, 2>;
  struct V { @location(1) colour: vec4f, @location(0) at: vec4f }
  struct Mixed { @location(base + 1) a: f32, b: f32, @location(0x2u) c: f32 }
  struct Unknown { @location(u32(cos(0.0))) a: f32, @location(3) b: f32 }
  @group(0) @binding(0) var<storage> vertex: V;`;
const { structs, resources } = reflectWgsl(located);

test("a reflected member keeps its @location, however it is reached", () => {
  const held = wgslStruct("Holder", { v: structs.V }).members.v.type;
  for (const { members } of [structs.V, resources.vertex.type, held]) {
    expect(rows(Object.values(members))).toEqual(["1: float32x4 0", "0: float32x4 16"]);
  }
  expect(rows([structs.V.members.colour], { firstLocation: 7 })).toEqual(["1: float32x4 0"]);
  const mixed = rows(Object.values(structs.Mixed.members));
  expect(mixed).toEqual(["5: float32 0", "6: float32 4", "2: float32 8"]);
});

test("a @location changes no key of a member, and none of its JSON", () => {
  const plain = reflectWgsl(located.replaceAll(/@location\(\d\)/g, "")).structs.V;
  expect(Object.keys(structs.V.members.at)).toEqual(["offset", "size", "align"]);
  expect(JSON.stringify(structs.V)).toBe(JSON.stringify(plain));
});

test("a @location that cannot be worked out matters only where it is needed", () => {
  const { a, b } = structs.Unknown.members;
  expect(rows([b])).toEqual(["3: float32 4"]);
  for (const entry of [a, { ...a, type: a.type, location: a.location }]) {
    expect(() => rows([b, entry])).toThrow(RangeError);
    expect(() => rows([b, entry])).toThrow(
      /formats\[1\].*expected a shaderLocation, since reflection/,
    );
  }
  expect(rows([{ ...a, type: a.type, shaderLocation: 1 }, b], { arrayStride: 8 })).toEqual([
    "1: float32 0",
    "3: float32 4",
  ]);
});

describe("a location is the entry's own, else the shader's, else the next", () => {
  const code = `struct V { @location(0) pos: vec3f, @location(1) normal: vec3f }
    struct Far { @location(5) a: f32, @location(4) m: mat2x2f }
    @vertex fn vs(v: V) -> @builtin(position) vec4f {}`;
  const { structs, entryPoints } = reflectWgsl(code);
  const { pos, normal } = structs.V.members;
  const { a: five, m: matrix } = structs.Far.members;
  const at = (shaderLocation) => ({ format: "float32", shaderLocation });
  const assigned = (key, value) =>
    Object.assign(reflectWgsl(code).structs.V.members.pos, { [key]: value });

  test.each([
    ["members below firstLocation", [pos, normal], 2, [0, 1]],
    ["members out of order", [five, pos], 2, [5, 0]],
    ["a format first", ["float32", pos], 2, [2, 0]],
    ["a format after a member", [five, "float32"], 2, [5, 6]],
    ["a format after a matrix", [matrix, "float32"], 0, [4, 5, 6]],
    ["the caller's among members", [pos, at(9), normal], 2, [0, 9, 1]],
    ["inputs", entryPoints.vs.inputs, 2, [0, 1]],
    ["a spread, which has none", [{ ...normal, type: normal.type }], 4, [4]],
    ["a spread that is given it", [{ ...normal, type: "f32", location: normal.location }], 4, [1]],
    ["a location that is assigned", [assigned("location", 3)], 2, [3]],
    ["a shaderLocation that is assigned", [assigned("shaderLocation", 1)], 2, [1]],
  ])("%s", (_, entries, firstLocation, expected) => {
    expect(
      rows(entries.values(), { firstLocation, arrayStride: 64 }).map((row) => parseInt(row)),
    ).toEqual(expected);
  });

  test.each([
    ["the caller's", [pos, at(0)], 0],
    ["a format's", ["float32", pos], 0],
    ["a column's", [five, matrix], 5],
    ["its own", [five, five], 5],
  ])("a member that shares %s is an error", (_, entries, taken) => {
    expect(() => rows(entries)).toThrow(new RegExp(`formats\\[1\\].* ${taken} is taken`));
  });
});

describe("the stride of members", () => {
  const strideOf = (...args) => vertexBufferLayout(...args).arrayStride;

  // By WGSL's rule: the end of the last member, rounded up to the largest alignment.
  test.each([
    ["@location(3) a: vec3f, @location(7) b: vec3f", 32],
    ["a: vec4f, b: f32", 32],
    ["a: f32, @size(40) b: f32", 44],
    ["@align(64) a: f32, b: vec2f", 64],
    ["a: mat3x3f", 48],
    ["a: f32, b: f32, c: f32", 12],
    ["a: vec3h, b: f16, c: f16", 16],
  ])("is the size of struct { %s }", (text, size) => {
    const members = Object.values(reflectWgsl(`struct S { ${text} }`).structs.S.members);
    expect(strideOf(members)).toBe(size);
    expect(strideOf(members.toReversed().slice(0, 1))).toBe(size);
    expect(strideOf(members.slice(0, 1))).toBe(size);
  });

  const code = `struct V { @location(0) p: vec3f, @location(1) c: vec4f }
    struct W { @location(2) w: vec4f, @location(3) x: vec4f }`;
  const { V, W } = reflectWgsl(code).structs;
  const { p, c } = V.members;

  test("is that of their struct, from wgslStruct and through a reactive Proxy too", () => {
    const { a, b } = wgslStruct("S", { a: "vec3f", b: "vec4f" }).members;
    expect([strideOf([p]), strideOf([a]), strideOf([new Proxy(a, {}), b])]).toEqual([32, 32, 32]);
    expect(strideOf([p], { arrayStride: 12 })).toBe(12);
  });

  test.each([
    ["a packed copy", [p, { ...c, format: "unorm8x4", offset: 12 }], 1, 16],
    ["a copy alone", [{ ...p, type: p.type }], 0, 12],
    ["a copy through JSON", [{ ...JSON.parse(JSON.stringify(c)), format: "uint8" }], 0, 20],
    ["an object that inherits from a member", [Object.create(p)], 0, 12],
    ["any other entry with an align", ["uint8", { type: "f32", align: 4 }], 1, 8],
    ["members of two structs of one size", [p, W.members.x], 1, 32],
    ["a format after a member", [p, "unorm8x4"], 1, 16],
    ["an attribute before a member", [{ format: "float32" }, c], 0, 32],
  ])("must be given for %s", (_, entries, blamed, packed) => {
    const message = new RegExp(
      `arrayStride.* formats\\[${blamed}\\] .*struct's size, or ${packed} for`,
    );
    expect(() => strideOf(entries)).toThrow(TypeError);
    expect(() => strideOf(entries)).toThrow(message);
    expect(strideOf(entries, { arrayStride: packed })).toBe(packed);
  });

  test("must be given if the struct's size is no multiple of 4", () => {
    const halves = Object.values(wgslStruct("H", { a: "f16", b: "f16", c: "f16" }).members);
    expect(() => strideOf(halves)).toThrow(/size of H 6: .*multiple of 4.*arrayStride/);
    expect(strideOf(halves, { arrayStride: 8 })).toBe(8);
  });

  test("counts a @builtin, which is no attribute", () => {
    const { In } = reflectWgsl(`struct In {
      @builtin(vertex_index) i: u32, @location(0) p: vec2f, @builtin(clip_distances) d: array<f32, 2>
    }`).structs;
    expect(vertexBufferLayout(Object.values(In.members))).toEqual({
      arrayStride: 24,
      stepMode: "vertex",
      attributes: [{ format: "float32x2", offset: 8, shaderLocation: 0 }],
    });
    expect(Object.keys(In.members.i)).toEqual(["offset", "size", "align"]);
    expect(() => rows([In.members.i, "float33"], { arrayStride: 4 })).toThrow("float33");
  });

  test("is not that of other entries, which stay tight", () => {
    expect(strideOf([{ type: "vec3f", offset: 16 }])).toBe(28);
    expect(strideOf([{ format: "float32x3", offset: 16, size: 3 }])).toBe(28);
  });
});

test("a member that is spread is told to add its type, and then works", () => {
  const { at } = Body.members;
  expect(() => rows([{ ...at, shaderLocation: 3 }])).toThrow(/spread drops a member's type.*add/);
  expect(rows([{ ...at, type: at.type, shaderLocation: 3 }], { arrayStride: 32 })).toEqual([
    "3: float32x3 16",
  ]);
});

const Inner = wgslStruct("Inner", { a: "f32" });

test.each([
  [[Body.members.list], TypeError, /formats\[0\].type "array<f32>": expected a scalar/],
  [[{ type: Inner }], TypeError, /"Inner"/],
  [[{ type: wgslArray(Inner, 2) }], TypeError, /"array<Inner, 2>"/],
  [[{ type: "mat2x2f" }, { type: "atomic<u32>" }], TypeError, /formats\[1\].type "atomic<u32>"/],
  [[{ type: "bool" }], TypeError, /"bool"/],
  [[{ type: "float32x3" }], TypeError, /"float32x3"/],
  [[{ location: 1 }], TypeError, /\{location: 1\}.*type/],
  [[{ type: "f32", location: 1.5 }], RangeError, /formats\[0\].location 1.5/],
  [
    [
      { type: "f32", location: 1 },
      { type: "mat2x2f", location: 0 },
    ],
    RangeError,
    /1 is taken/,
  ],
])("error %#", (entries, ErrorType, message) => {
  expect(() => vertexBufferLayout(entries)).toThrow(ErrorType);
  expect(() => vertexBufferLayout(entries)).toThrow(message);
});
