import { expect, test } from "vitest";
import * as std from "../src";

function eachObject(value, action) {
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach((item) => eachObject(item, action));
  action(value);
  return value;
}
const spoil = (result) =>
  eachObject(result, (item) => Object.keys(item).forEach((key) => (item[key] = 99)));

const size = { width: 9, height: 5, depthOrArrayLayers: 2 };
const texture = { format: "rg8unorm", size };

test.each([
  ["textureFormatInfo", "depth24plus-stencil8", "stencil-only"],
  ["textureFormatCapabilities", "r8snorm", { features: ["texture-formats-tier2"] }],
  ["mipLevelSize", size, 0],
  ["physicalMipLevelSize", texture, 0],
  ["texelCopyLayout", texture, { size }],
  ["vertexFormatInfo", "uint8"],
  ["vertexBufferLayout", ["uint8", "float32"], {}],
  ["wgslTypeLayout", "vec3f"],
  ["wgslArray", "vec3f", 2],
  ["wgslStruct", "S", { a: "vec3f", b: { type: "f32", size: 8 } }],
  ["readWgslValue", "array<vec2u>", Uint32Array.of(1, 2)],
  ["workgroupCount", size, [1, 1, 1]],
])("%s changes no argument, and shares nothing with its result", (name, ...args) => {
  eachObject(args, Object.freeze);
  const first = std[name](...args);
  const before = structuredClone(first);
  spoil(first);
  expect(std[name](...args)).toEqual(before);
});

test("changing a struct's result does not change the types built from it", () => {
  const inner = std.wgslStruct("Inner", { a: "vec3f" });
  spoil(inner);
  expect(std.wgslStruct("Outer", { inner })).toMatchObject({
    size: 16,
    source: expect.stringContaining("a: vec3f"),
  });
});

test("the lists of formats cannot be changed", () => {
  expect(() => std.textureFormats.pop()).toThrow(TypeError);
  expect(() => std.vertexFormats.sort()).toThrow(TypeError);
});
