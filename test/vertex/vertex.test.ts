import { expect, test } from "vitest";
import * as std from "../../src";
import { specVertexFormats, vertexFormatNames } from "../spec";

test("the list and the guard know the spec's 42 formats", () => {
  expect(vertexFormatNames).toHaveLength(42);
  expect(std.vertexFormats).toEqual(vertexFormatNames);
  expect(vertexFormatNames.filter(std.isVertexFormat)).toEqual(vertexFormatNames);
});

test.each(vertexFormatNames)("%s", (format) => {
  const { byteSize, components, dataType } = specVertexFormats[format];
  const [componentType, ...wgslTypes] = {
    "unsigned int": ["uint", "u32", "vec2u", "vec3u", "vec4u"],
    "signed int": ["sint", "i32", "vec2i", "vec3i", "vec4i"],
    "unsigned normalized": ["unorm", "f32", "vec2f", "vec3f", "vec4f"],
    "signed normalized": ["snorm", "f32", "vec2f", "vec3f", "vec4f"],
    float: ["float", "f32", "vec2f", "vec3f", "vec4f"],
  }[dataType];
  expect(std.vertexFormatByteSize(format)).toBe(byteSize);
  expect(std.vertexFormatInfo(format)).toStrictEqual({
    byteSize,
    componentCount: components,
    componentType,
    wgslType: wgslTypes[components - 1],
  });
});

test.each([
  [["unorm8x2", "float32x3"], [0, 4], 16],
  [["unorm8x2"], [0], 4],
  [["uint8", "uint8", "uint8", "uint16", "uint8", "float16x4"], [0, 1, 2, 4, 6, 8], 16],
  [[], [], 0],
])("%j has offsets %j and stride %i", (formats, offsets, arrayStride) => {
  expect(std.vertexBufferLayout(formats, { stepMode: "instance", firstLocation: 3 })).toEqual({
    arrayStride,
    stepMode: "instance",
    attributes: formats.map((format, i) => ({ format, offset: offsets[i], shaderLocation: 3 + i })),
  });
});
