// Engines call a volume's third side `depth`. A decoded PNG has a `depth` too, which counts bits.
import { describe, expect, test } from "vitest";
import * as std from "../../src";
import * as mipCopy from "../../standalone/maxMipLevelCount.js";
import * as layoutCopy from "../../standalone/texelCopyLayout.js";

const volume = { width: 4, height: 4, depth: 64 };
const format = "rgba8unorm";

describe.each([
  ["the package", std],
  ["the copies", { ...mipCopy, ...layoutCopy }],
])("in %s", (_, { maxMipLevelCount, maxMipLevelCount3D, texelCopyLayout }) => {
  test.each([
    [volume, "3d", 7],
    [{ ...volume, dimension: "3d" }, undefined, 7],
    [{ size: volume, dimension: "3d" }, undefined, 7],
    [{ ...volume, depthOrArrayLayers: 8 }, "3d", 4],
    [volume, undefined, 3],
    [{ ...volume, dimension: "3d" }, "2d", 3],
    [{ ...volume, depth: "uchar" }, "2d", 3],
    [{ ...volume, depth: 0 }, "1d", 1],
  ])("%j as %s has %i levels", (size, dimension, levels) => {
    expect(maxMipLevelCount(size, dimension)).toBe(levels);
  });

  test("a volume's depth is checked like any other side", () => {
    expect(maxMipLevelCount3D(volume)).toBe(7);
    expect(() => maxMipLevelCount3D({ ...volume, depth: 0 })).toThrow(RangeError);
    expect(() => maxMipLevelCount3D({ ...volume, depth: true })).toThrow(TypeError);
  });

  test("a copy takes it for a 3d texture and for a part of one", () => {
    const slicesOf = (...args) => texelCopyLayout(...args).size.depthOrArrayLayers;
    const texture = { format, size: volume, dimension: "3d" };
    expect(slicesOf(texture)).toBe(64);
    expect(slicesOf(texture, { size: { ...volume, depth: 5 } })).toBe(5);
    expect(slicesOf({ format, size: volume })).toBe(1);
    expect(slicesOf({ format, size: [4, 4, 6] }, { size: { ...volume, depth: 5 } })).toBe(1);
  });

  test("the error for an engine's own texture asks for a GPUTexture", () => {
    expect(() => maxMipLevelCount({ getSize: () => volume })).toThrow("a GPUTexture");
  });
});

test("the sizes of levels and of the whole texture take it in 3d", () => {
  const texture = { format, ...volume, dimension: "3d" };
  const half = { width: 2, height: 2, depthOrArrayLayers: 32 };
  expect(std.mipLevelSize(volume, 1, "3d")).toEqual(half);
  expect(std.physicalMipLevelSize(texture, 1)).toEqual(half);
  expect(std.textureByteSize(texture)).toBe(4 * 4 * 4 * 64);
});

test("a decoded PNG still has one layer", () => {
  const png = { width: 16, height: 16, depth: 8 };
  expect(std.mipLevelSize(png, 0).depthOrArrayLayers).toBe(1);
  expect(std.textureByteSize({ format, size: png })).toBe(1024);
  expect(std.wgslTextureType(format, { size: png })).toBe("texture_2d<f32>");
});

describe("the workgroup counts", () => {
  const cube = { width: 64, height: 64, depth: 64 };

  test.each([
    [{ format, dimension: "3d", size: cube }, 16],
    [{ ...cube, dimension: "3d" }, 16],
    [{ ...cube, depthOrArrayLayers: 8 }, 2],
    [{ ...cube, depth: 1 }, 1],
    [{ ...cube, depth: "uchar", size: 900 }, 1],
  ])("cover %j with %i slices", (threads, slices) => {
    expect(std.workgroupCount(threads, [4, 4, 4])).toEqual([16, 16, slices]);
  });

  test("read a workgroup's size in the same way", () => {
    const group = { width: 4, height: 4, depth: 4, dimension: "3d" };
    expect(std.workgroupCount([8, 8, 8], group)).toEqual([2, 2, 2]);
    expect(std.linearWorkgroupCount(640, group)).toEqual([10, 1, 1]);
  });

  test.each([
    cube,
    Object.create(cube),
    { ...cube, depth: "64", size: 900 },
    { format, size: cube },
    { format, dimension: "2d", size: cube },
  ])("refuse the depth of %j, and show both lists", (size) => {
    for (const count of [
      () => std.workgroupCount(size, 4),
      () => std.workgroupCount(4, size),
      () => std.linearWorkgroupCount(4, size),
    ]) {
      expect(count).toThrow(TypeError);
      expect(count).toThrow("[64, 64, 64] if depth is slices, or [64, 64] if");
    }
  });
});
