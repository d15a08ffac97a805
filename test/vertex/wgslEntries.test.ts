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
  [{ location: "position" }, 7],
  [{ location: null, type: 5126 }, 7],
])("%j is at location %i", (entry, location) => {
  const found = rows([{ format: "uint8", ...entry }], { firstLocation: 7 });
  expect(found).toEqual([`${location}: uint8 0`]);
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
  expect(rows([structs.V.members.colour], { firstLocation: 7 })).toEqual(["7: float32x4 0"]);
  const mixed = rows(Object.values(structs.Mixed.members));
  expect(mixed).toEqual(["5: float32 0", "6: float32 4", "2: float32 8"]);
});

test("a member with no @location steps over those of the others", () => {
  const { members } = reflectWgsl(`struct In {
    @builtin(vertex_index) v: u32, @location(0) a: f32, @builtin(instance_index) i: u32, @location(2) b: f32, @location(3) c: f32,
  }`).structs.In;
  const { v, a, i, b, c } = members;
  expect(rows([v, a])).toEqual(["1: uint32 0", "0: float32 4"]);
  expect(rows([b, i, c])).toEqual(["2: float32 12", "4: uint32 8", "3: float32 16"]);
  const locations = rows(Object.values(members)).map((row) => parseInt(row));
  expect(locations).toEqual([1, 0, 4, 2, 3]);
});

test("a @location changes no key of a member, and none of its JSON", () => {
  const plain = reflectWgsl(located.replaceAll(/@location\(\d\)/g, "")).structs.V;
  expect(Object.keys(structs.V.members.at)).toEqual(["offset", "size", "align"]);
  expect(JSON.stringify(structs.V)).toBe(JSON.stringify(plain));
});

test("a @location that cannot be worked out matters only where it is needed", () => {
  const { a, b } = structs.Unknown.members;
  expect(rows([b])).toEqual(["3: float32 4"]);
  expect(rows([a, b])).toEqual(["0: float32 0", "1: float32 4"]);
});

describe("members count on where their locations cannot hold", () => {
  const code = `const L = array(0, 1);
    struct V { @location(0) pos: vec3f, @location(1) normal: vec3f }
    struct Far { @location(5) a: f32, @location(4) m: mat2x2f }
    struct Listed { @location(L[0]) a: f32, @location(L[1]) b: f32, plain: f32 }
    struct Blend { @location(0) @blend_src(0) a: vec4f, @location(0) @blend_src(1) b: vec4f }
    @vertex fn vs(v: V) -> @builtin(position) vec4f {}`;
  const { structs, entryPoints } = reflectWgsl(code);
  const { pos, normal } = structs.V.members;
  const { a: five, m: matrix } = structs.Far.members;
  const listed = structs.Listed.members;
  const at = (shaderLocation) => ({ format: "float32", shaderLocation });
  const assigned = (key, value) =>
    Object.assign(reflectWgsl(code).structs.V.members.pos, { [key]: value });

  test.each([
    ["the first is below firstLocation", [pos, normal], 2, [2, 3]],
    ["the first is at firstLocation", [five, pos], 5, [5, 0]],
    ["the first is above it", [five, pos], 2, [5, 0]],
    ["the first is no member", ["float32", pos], 2, [2, 0]],
    ["a format has its location", ["float32", pos], 0, [0, 1]],
    ["a later format would", [normal, pos, "float32"], 0, [0, 1, 2]],
    ["a column would", [five, matrix], 0, [0, 1, 2]],
    ["one member comes twice", [five, five], 3, [3, 4]],
    ["two declare the same", Object.values(structs.Blend.members), 0, [0, 1]],
    ["they are unknown", [listed.a, listed.b], 0, [0, 1]],
    ["one is unknown", [five, listed.b], 0, [0, 1]],
    ["an unknown one is left out", [five, listed.plain], 0, [5, 0]],
    ["the caller's stays", [pos, at(9), normal], 2, [2, 9, 10]],
    ["counting would meet the caller's", [pos, at(2)], 2, [0, 2]],
    ["inputs stay", entryPoints.vs.inputs, 2, [0, 1]],
    ["an input has a member's", [entryPoints.vs.inputs[1], normal], 0, [1, 2]],
    ["a spread has none", [{ ...normal, type: normal.type }], 4, [4]],
    ["a spread is given it", [{ ...normal, type: "f32", location: normal.location }], 4, [1]],
    ["the same location is assigned", [assigned("location", 0)], 2, [0]],
    ["a shaderLocation is assigned", [assigned("shaderLocation", 1)], 2, [1]],
    ["a Proxy holds it", [new Proxy(pos, {})], 2, [2]],
  ])("%s", (_, entries, firstLocation, expected) => {
    expect(rows(entries.values(), { firstLocation }).map((row) => parseInt(row))).toEqual(expected);
  });

  test("where neither way serves, it is an error", () => {
    expect(() => rows([pos, at(0)])).toThrow(/formats\[1\].* 0 is taken/);
  });
});

test("a member that is spread is told to add its type, and then works", () => {
  const { at } = Body.members;
  expect(() => rows([{ ...at, shaderLocation: 3 }])).toThrow(/spread drops a member's type.*add/);
  expect(rows([{ ...at, type: at.type, shaderLocation: 3 }])).toEqual(["3: float32x3 16"]);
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
