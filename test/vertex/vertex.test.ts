import { expect, test } from "vitest";
import * as std from "../../src";
import { specVertexFormats, vertexFormatNames } from "../spec";

test("the list and the guard know the spec's formats", () => {
  expect(vertexFormatNames.length).toBeGreaterThanOrEqual(42);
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

test.each([
  [["float32x3", { format: "float32x4", offset: 16 }], { arrayStride: 48 }, [0, 16], [0, 1], 48],
  [[{ format: "uint8", offset: 9, shaderLocation: 4 }, "uint16"], {}, [9, 10], [4, 5], 12],
  [
    [{ format: "float32", offset: 8 }, { format: "uint8", offset: 0 }, "uint8"],
    {},
    [8, 0, 1],
    [0, 1, 2],
    12,
  ],
  [["float32x4"], { arrayStride: 0 }, [0], [0], 0],
])("%j with %j", (entries, options, offsets, locations, stride) => {
  const { attributes, arrayStride } = std.vertexBufferLayout(entries, options);
  expect(attributes.map(({ offset }) => offset)).toEqual(offsets);
  expect(attributes.map(({ shaderLocation }) => shaderLocation)).toEqual(locations);
  expect(arrayStride).toBe(stride);
});

test.each([
  [[{ format: "uint16", offset: 1 }], {}, "formats[0].offset 1: expected a multiple of 2"],
  [["uint8"], { arrayStride: 6 }, "arrayStride 6: expected a multiple of 4"],
  [["float32x3"], { arrayStride: 8 }, "arrayStride 8: expected 0, or at least 12"],
  [["uint8", { format: "uint8", shaderLocation: 0 }], {}, "0 is taken"],
])("%j with %j is refused", (entries, options, message) => {
  expect(() => std.vertexBufferLayout(entries, options)).toThrow(RangeError);
  expect(() => std.vertexBufferLayout(entries, options)).toThrow(message);
});

test("attributes that lie apart in one buffer are told to have a layout each", () => {
  const apart = [0, 288].map((offset) => ({ format: "float32x3", offset }));
  expect(() => std.vertexBufferLayout(apart, { arrayStride: 12 })).toThrow(
    "at least 300 to hold every attribute. Or give each a layout, bound at its offset by setVertexBuffer",
  );
});
