import { expect, test } from "vitest";
import { supportedSampleType, wgslTextureType } from "../../src";
import { formatNames, specTexelFormats } from "../spec";

test.each([
  ["r32float", {}, "texture_2d<f32>"],
  ["r8sint", { viewDimension: "cube-array" }, "texture_cube_array<i32>"],
  ["r8uint", { multisampled: true }, "texture_multisampled_2d<u32>"],
  ["depth24plus-stencil8", { viewDimension: "cube" }, "texture_depth_cube"],
  ["depth24plus-stencil8", { aspect: "stencil-only" }, "texture_2d<u32>"],
  ["depth16unorm", { multisampled: true }, "texture_depth_multisampled_2d"],
  [
    "r32uint",
    { access: "read-write", viewDimension: "2d-array" },
    "texture_storage_2d_array<r32uint, read_write>",
  ],
  ["r32uint", { access: "read-only", viewDimension: "1d" }, "texture_storage_1d<r32uint, read>"],
])("%s with %j is %s", (format, options, type) => {
  expect(wgslTextureType(format, options)).toBe(type);
});

test.each([
  ["r8unorm", { multisampled: true, viewDimension: "2d-array" }],
  ["depth16unorm", { viewDimension: "1d" }],
  ["depth16unorm", { viewDimension: "3d" }],
  ["r32float", { access: "write-only", viewDimension: "cube" }],
  ["r32float", { access: "write-only", multisampled: true }],
  ["r32float", { aspect: "depth-only" }],
  ["r32float", { access: "write-only", sampleCount: 4 }],
  ["depth16unorm", { dimension: "3d", comparison: false }],
])("%s with %j has no type", (format, options) => {
  expect(() => wgslTextureType(format, options)).toThrow(TypeError);
});

test.each(formatNames)(
  "%s has a storage type only if WGSL lists it as a texel format",
  (format) => {
    const type = () => wgslTextureType(format, { access: "write-only" });
    if (format in specTexelFormats) expect(type()).toBe(`texture_storage_2d<${format}, write>`);
    else expect(type).toThrow(format);
  },
);

test.each([
  ["rgba8unorm", { sampleCount: 4 }, "unfilterable-float", "texture_multisampled_2d<f32>"],
  ["rgba8unorm", { sampleCount: 1 }, "float", "texture_2d<f32>"],
  ["rgba8unorm", { dimension: "cube" }, "float", "texture_cube<f32>"],
  ["rgba8unorm", { dimension: "2d", viewDimension: "cube" }, "float", "texture_cube<f32>"],
  ["rgba8unorm", { comparison: false }, "float", "texture_2d<f32>"],
  ["depth24plus", { comparison: true }, "depth", "texture_depth_2d"],
  [
    "depth24plus",
    { comparison: false, dimension: "cube" },
    "unfilterable-float",
    "texture_cube<f32>",
  ],
  [
    "depth24plus-stencil8",
    { comparison: false, aspect: "stencil-only" },
    "uint",
    "texture_2d<u32>",
  ],
])("%s with %j binds as %s and %s", (format, options, sampleType, type) => {
  expect(supportedSampleType(format, options)).toBe(sampleType);
  expect(wgslTextureType(format, options)).toBe(type);
});

test.each(["cube", "cube-array"])(
  "a %s texture's faces are layers to a storage binding",
  (view) => {
    const texture = { size: [4, 4, 6], textureBindingViewDimension: view };
    expect(wgslTextureType("rgba8unorm", texture)).toBe(`texture_${view.replace("-", "_")}<f32>`);
    const storage = { ...texture, access: "write-only" };
    expect(wgslTextureType("rgba8unorm", storage)).toBe(
      "texture_storage_2d_array<rgba8unorm, write>",
    );
    expect(() => wgslTextureType("rgba8unorm", { ...storage, viewDimension: view })).toThrow(view);
  },
);

test.each([256, "large", null])("options may have a size of their own: %j", (size) => {
  expect(wgslTextureType("r8unorm", { size })).toBe("texture_2d<f32>");
});
