import { expect, test } from "vitest";
import { texelCopyLayout } from "../../src";
import { aspectRow, aspectsOf, formatNames, specFormats } from "../spec";

const texture = (format, ...size) => ({ format, size });

test("readback rows are padded to 256, all but the last", () => {
  expect(texelCopyLayout(texture("rgba8unorm", 100, 100))).toStrictEqual({
    bytesPerRow: 512,
    rowsPerImage: 100,
    packedBytesPerRow: 400,
    size: { width: 100, height: 100, depthOrArrayLayers: 1 },
    byteLength: 51088,
    bufferSize: 51088,
  });
});

test.each([
  [texture("rgba8unorm", 2, 2), { rowAlignment: 1 }, { bytesPerRow: 8, byteLength: 16 }],
  [texture("r8unorm", 3, 3), {}, { byteLength: 515, bufferSize: 516 }],
  [
    texture("bc1-rgba-unorm", 4, 4),
    { mipLevel: 1 },
    { size: { width: 4, height: 4 }, byteLength: 8 },
  ],
  [texture("depth24plus-stencil8", 1, 1), { aspect: "stencil-only" }, { byteLength: 1 }],
  [texture("astc-5x4-unorm", 20, 20), { size: [10, 8] }, { rowsPerImage: 2, byteLength: 288 }],
  [texture("r8unorm", 9, 9, 9), { size: [0, 3, 2] }, { bytesPerRow: 0, byteLength: 0 }],
  [texture("r8unorm", 9, 9, 9), { size: [3, 0, 2] }, { byteLength: 0, bufferSize: 0 }],
  [texture("r8unorm", 9, 9, 9), { size: [3, 3, 0] }, { byteLength: 0, bufferSize: 0 }],
  [texture("rgba32float", 16384, 16384, 3), {}, { bufferSize: 3 * 2 ** 32 }],
])("%j with %j", (texture, options, expected) => {
  expect(texelCopyLayout(texture, options)).toMatchObject(expected);
});

test.each(formatNames)("%s: one block is its copy footprint, if it has one", (format) => {
  const { blockWidth, blockHeight } = specFormats[format];
  for (const aspect of aspectsOf(format)) {
    const layout = () => texelCopyLayout(texture(format, blockWidth, blockHeight), { aspect });
    const bytes = aspectRow(format, aspect)?.blockBytes;
    if (bytes) expect(layout().byteLength).toBe(bytes);
    else expect(layout).toThrow(TypeError);
  }
});

test.each([
  [texture("depth24plus-stencil8", 4, 4), {}, 'expected "stencil-only"'],
  [texture("depth32float-stencil8", 4, 4), {}, 'expected "depth-only" or "stencil-only"'],
  [texture("depth24plus-stencil8", 4, 4), { aspect: "depth-only" }, "such as depth32float"],
  [texture("depth24plus", 4, 4), {}, "such as depth32float"],
  [{ ...texture("rgba8unorm", 4, 4), sampleCount: 4 }, {}, "resolve"],
  [texture("bc1-rgba-unorm", 8, 8), { size: [6, 4] }, "whole 4x4 blocks"],
  [texture("astc-5x4-unorm", 20, 20), { size: [5, 5] }, "whole 5x4 blocks"],
  [texture("depth16unorm", 8, 8), { size: [4, 8] }, "whole 8x8 layers"],
  [texture("r8unorm", 8, 8), { mipLevel: 1, size: [5, 4] }, "at most the level's [4,4,1]"],
  [{ ...texture("r8unorm", 8, 8), mipLevelCount: 2 }, { mipLevel: 2 }, "from 0 to 1"],
  [texture("r8unorm", 8, 8), { mipLevel: 4 }, "from 0 to 3"],
])("a forbidden copy says what to do: %j with %j", (texture, options, advice) => {
  expect(() => texelCopyLayout(texture, options)).toThrow(advice);
});

test.each([
  [{ origin: [4, 4] }, [4, 4, 3], 256 * 11 + 16],
  [{ origin: { x: 4, y: 4, z: 2 } }, [4, 4, 1], 784],
  [{ origin: [] }, [8, 8, 3], 256 * 23 + 32],
  [{ origin: new Set([1.9]).values(), mipLevel: 1 }, [3, 4, 3], 256 * 11 + 12],
  [{ origin: [8, 8, 3] }, [0, 0, 0], 0],
  [{ origin: [7, 7, 2], size: [1] }, [1, 1, 1], 4],
])("from an origin: %j", (options, size, byteLength) => {
  const layout = texelCopyLayout(texture("rgba8unorm", 8, 8, 3), options);
  expect([Object.values(layout.size), layout.byteLength]).toEqual([size, byteLength]);
});

test.each([
  [texture("r8unorm", 8, 8, 2), { size: [8, 8, 3] }, "size [8,8,3]: expected at most"],
  [texture("r8unorm", 8, 8, 2), { origin: [0, 0, 1], size: [1, 1, 2] }, "[8,8,1] after the origin"],
  [texture("r8unorm", 8, 8), { origin: [4], size: [5] }, "[4,8,1] after the origin"],
  [texture("r8unorm", 8, 8), { origin: { y: 9 } }, "origin {y: 9}"],
  [texture("r8unorm", 8, 8), { origin: [-1] }, "origin [-1]"],
  [texture("astc-5x4-unorm", 20, 20), { origin: [4, 4] }, "5x4 blocks"],
  [texture("stencil8", 8, 8), { origin: [1] }, "origin [1]: expected whole 8x8 layers"],
])("a region that cannot be copied: %j with %j", (texture, options, advice) => {
  expect(() => texelCopyLayout(texture, options)).toThrow(RangeError);
  expect(() => texelCopyLayout(texture, options)).toThrow(advice);
});
