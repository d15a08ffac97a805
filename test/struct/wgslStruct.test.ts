import { describe, expect, test } from "vitest";
import { structLayoutMismatches, wgslArray, wgslStruct, wgslTypeLayout } from "../../src";
import { specLayouts } from "../spec";

test.each(Object.entries(specLayouts))("%s, by its long and short names", (type, layout) => {
  const short = type.replace(
    /^((?:vec|mat).*)<(.)(\d\d)>/,
    (_, name, kind, bits) => name + (bits === "16" ? "h" : kind),
  );
  expect(wgslTypeLayout(type)).toStrictEqual(layout);
  expect(wgslTypeLayout(short)).toStrictEqual(layout);
});

test.each([
  ["array<vec3f, 4>", 64, 16, 16],
  [" array < vec3< f32, > ,\n0x4u, > ", 64, 16, 16],
  ["array<array<f16, 3i>, 2>", 12, 2, 6],
  ["array<array<vec3h,2>>", 16, 8, 16],
  ["array<mat4x4f, 100000000>", 6.4e9, 16, 64],
])("%j", (type, size, align, stride) => {
  expect(wgslTypeLayout(type)).toStrictEqual({ size, align, stride });
});

test.each([
  ..."bool vec3<bool> vec3 vec5f f64 mat2x2i mat2x2<u32> atomic<f32> Light array array<>".split(
    " ",
  ),
  ...[
    "vec 3f",
    "array<f32, N>",
    "array<f32, 04>",
    "array<f32, 1.5>",
    "array<f32, 1 2>",
    "array<f32,,>",
  ],
  ...["array<f32, 2, 2>", "array<f32>>", "f32, b: f32", "array<f32, 2> } fn evil() {"],
])("%s is no host-shareable type", (type) => {
  expect(() => wgslTypeLayout(type)).toThrow(TypeError);
  expect(() => wgslTypeLayout(type)).toThrow(type);
});

test("a vec3f is aligned like a vec4f, but a scalar fits behind it", () => {
  expect(wgslStruct("S", { a: "vec3f", b: "vec3f" })).toMatchObject({
    size: 32,
    members: { a: { offset: 0 }, b: { offset: 16 } },
  });
  expect(wgslStruct("S", { a: "vec3f", b: "f32" }).size).toBe(16);
  expect(wgslTypeLayout("mat3x3f").size).toBe(48);
});

test("a whole result, with a struct nested twice and declared once", () => {
  const Light = wgslStruct("Light", { größe: "vec3<f32>" });
  const Scene = wgslStruct("Scene", {
    count: { type: "u32", size: 20 },
    sun: { type: Light, align: 64, size: 32 },
    rest: wgslArray(Light),
  });
  expect(Scene).toStrictEqual({
    name: "Scene",
    size: 128,
    align: 64,
    members: {
      count: { offset: 0, size: 20, align: 4 },
      sun: { offset: 64, size: 32, align: 64 },
      rest: { offset: 96, size: 16, align: 16, stride: 16 },
    },
    source: `struct Light {
  größe: vec3<f32>,
}

struct Scene {
  @size(20) count: u32,
  @align(64) @size(32) sun: Light,
  rest: array<Light>,
}
`,
  });
  expect(wgslTypeLayout(Scene)).toStrictEqual({ size: 128, align: 64 });
  expect(wgslArray(Light, 2).source).toBe(Light.source);
});

test.each(["", "_", "__a", "1a", "a b", "a-b", "a\n", "a: f32 } fn evil() {", "😀"])(
  "%j is no name",
  (name) => {
    expect(() => wgslStruct(name, { a: "f32" })).toThrow(`"${name}": expected a WGSL identifier`);
    expect(() => wgslStruct("S", { [name]: "f32" })).toThrow(
      `"${name}": expected a WGSL identifier`,
    );
  },
);

test("an alignment that a nested struct got from an attribute is said again, for naga", () => {
  const Wide = wgslStruct("Wide", { x: { type: "u32", align: 16 } });
  const { source } = wgslStruct("Outer", { a: "u32", b: Wide, c: wgslArray(Wide, 2) });
  expect(source).toContain("  a: u32,\n  @align(16) b: Wide,\n  @align(16) c: array<Wide, 2>,");
});

describe("what WGSL forbids", () => {
  const open = wgslStruct("Open", { items: "array<u32>" });
  const [one, other] = ["f32", "u32"].map((a) => wgslStruct("Twin", { a }));

  test.each([
    [{}, TypeError, "a member"],
    [{ a: "array<u32>", b: "u32" }, TypeError, "last member"],
    [{ a: { type: "array<u32>", size: 16 } }, TypeError, "with no size"],
    [{ a: "array<array<u32>, 2>" }, TypeError, "last member"],
    [{ a: open }, TypeError, "last member"],
    [{ a: one, b: other }, TypeError, '"Twin"'],
    [{ a: wgslStruct("S", { a: "f32" }) }, TypeError, '"S"'],
    [{ a: { ...one } }, TypeError, "wgslStruct"],
    [{ a: "array<u32, 0>" }, RangeError, "count 0"],
    [{ a: { type: "f32", align: 12 } }, RangeError, "a.align 12"],
    [{ a: { type: "vec4f", align: 8 } }, RangeError, "a.align 8"],
    [{ a: { type: "vec4f", size: 12 } }, RangeError, "a.size 12"],
  ])("%j", (members, ErrorType, text) => {
    expect(() => wgslStruct("S", members)).toThrow(ErrorType);
    expect(() => wgslStruct("S", members)).toThrow(text);
  });

  test("an array of structs that end in a runtime-sized array", () => {
    expect(() => wgslArray(open, 2)).toThrow(TypeError);
  });

  test.each(["f32", "vec3f", "mat4x4", "array"])("a struct that hides %s", (name) => {
    expect(() => wgslStruct(name, { a: "f32" })).toThrow(TypeError);
  });

  test.each([
    (depth) => Array.from({ length: depth }).reduce((a, _, i) => wgslStruct(`S${i}`, { a }), "f32"),
    (depth) => Array.from({ length: depth }).reduce((a) => wgslArray(a, 1), "f32"),
    (depth) => wgslTypeLayout(`${"array<".repeat(depth)}f32${", 1>".repeat(depth)}`),
  ])("nesting past 255, way %#", (nest) => {
    expect(nest(255).size).toBe(4);
    expect(() => nest(256)).toThrow("nesting depth 256");
    expect(() => nest(20_000)).toThrow("nesting depth 256");
  });
});

test("structLayoutMismatches names each difference", () => {
  const struct = wgslStruct("P", { at: "vec3f", to: "vec3f", constructor: "f32" });
  expect(
    structLayoutMismatches(struct, { size: 32, offsets: { at: 0, to: 16, constructor: 28 } }),
  ).toEqual([]);
  expect(
    structLayoutMismatches(struct, { size: 28, offsets: { at: 0, to: 12, mass: 24 } }),
  ).toEqual([
    "P.to is at offset 16 in WGSL, but 12 on the host",
    "P.constructor is at offset 28 in WGSL, but missing on the host",
    "P.mass is missing in WGSL, but at offset 24 on the host",
    "P has size 32 in WGSL, but 28 on the host",
  ]);
});

describe("a result that has been handled", () => {
  const Light = wgslStruct("Light", { position: "vec3f", weights: "array<f32, 2>" });
  /** Wraps each object that is read through it, as a reactive framework does. */
  const reactive = (value) =>
    typeof value === "object" && value
      ? new Proxy(value, { get: (target, key) => reactive(target[key]) })
      : value;

  test("works through a reactive Proxy", () => {
    const lights = wgslArray(reactive(Light), 2);
    expect(lights).toMatchObject({ size: 64, source: Light.source });
    expect(wgslStruct("Scene", reactive({ lights })).size).toBe(64);
  });

  test.each([(x) => ({ ...x }), (x) => JSON.parse(JSON.stringify(x)), structuredClone])(
    "is refused as a copy, way %#",
    (copy) => {
      expect(() => wgslArray(copy(Light))).toThrow("not a copy");
      expect(() => wgslStruct("S", { a: copy(wgslArray(Light)) })).toThrow(/S\.a .*not a copy/s);
    },
  );
});
