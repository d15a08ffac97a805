import fc from "fast-check";
import { expect, test } from "vitest";
import {
  maxMipLevelCount,
  maxMipLevelCount1D,
  maxMipLevelCount2D,
  maxMipLevelCount3D,
} from "../../src";

const halvings = (side) => (side < 2 ? 1 : 1 + halvings(Math.floor(side / 2)));

test("counts the halvings of the largest side that shrinks", () => {
  const side = fc
    .tuple(fc.integer({ min: 0, max: 32 }), fc.integer({ min: -1, max: 1 }))
    .map(([power, step]) => Math.min(Math.max(2 ** power + step, 1), 2 ** 32 - 1));
  fc.assert(
    fc.property(side, side, side, (width, height, depth) => {
      expect(maxMipLevelCount1D([width])).toBe(1);
      expect(maxMipLevelCount2D([width, height, depth])).toBe(halvings(Math.max(width, height)));
      expect(maxMipLevelCount3D([width, height, depth])).toBe(
        halvings(Math.max(width, height, depth)),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [[256, 64], undefined, 9],
  [[256], "1d", 1],
  [[32, 32, 64], "2d", 6],
  [[32, 32, 64], "3d", 7],
  [{ width: 256 }, undefined, 9],
  [{ width: 255.9, height: 1.5 }, undefined, 8],
  [["256", "4"], undefined, 9],
  [new Uint32Array([4, 16]), undefined, 5],
  [new Set([4, 16]).values(), undefined, 5],
  [{ width: 2, height: 2, depthOrArrayLayers: 8, dimension: "3d" }, undefined, 4],
  [{ width: 2, height: 2, depthOrArrayLayers: 8, dimension: "3d" }, "2d", 2],
])("%j as %s has %i levels", (size, dimension, levels) => {
  expect(maxMipLevelCount(size, dimension)).toBe(levels);
});

test("an endless iterable is an error", () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  expect(() => maxMipLevelCount(endless)).toThrow(TypeError);
});

test.each([
  ["a descriptor", { format: "r8unorm", size: [256, 256] }, 9],
  ["a 3d descriptor", { size: { width: 2, depthOrArrayLayers: 8 }, dimension: "3d" }, 4],
  ["an image", { width: 100, height: 100, naturalWidth: 64, naturalHeight: 1024 }, 11],
  ["a video", { width: 0, height: 0, videoWidth: 1024, videoHeight: 4 }, 11],
  ["a frame", { codedWidth: 4096, displayWidth: 4, displayHeight: 16 }, 5],
  ["a descriptor of an image", { size: { width: 1, naturalWidth: 8, naturalHeight: 8 } }, 4],
  ["a sprite with other sizes too", { width: 8, displayWidth: 512, size: [64] }, 4],
])("%s", (_, size, levels) => {
  expect(maxMipLevelCount(size)).toBe(levels);
});

test("an image that has not loaded has no levels, whatever its size on the page", () => {
  const image = { width: 100, height: 100, naturalWidth: 0, naturalHeight: 0 };
  expect(() => maxMipLevelCount(image)).toThrow(RangeError);
});

test("a multisampled texture counts by its size, so that it can size a pyramid", () => {
  expect(maxMipLevelCount({ size: [256, 64], sampleCount: 4, usage: 0x30 })).toBe(9);
});
