import { expect, test } from "vitest";
import { mipLevelSize } from "../../src";

test.each([
  [[32, 32, 64], 1, undefined, [16, 16, 64]],
  [[32, 32, 64], 1, "3d", [16, 16, 32]],
  [{ width: 32, height: 32, depthOrArrayLayers: 64, dimension: "3d" }, 6, undefined, [1, 1, 1]],
  [[255, 3], 2, "2d", [63, 1, 1]],
  [[256], 0, "1d", [256, 1, 1]],
  [[2 ** 32 - 1, 2 ** 31], 0, "2d", [2 ** 32 - 1, 2 ** 31, 1]],
  [[2 ** 32 - 1, 2 ** 31], 30, "2d", [3, 2, 1]],
  [[256, 256, 6], 32, "2d", [1, 1, 6]],
  [[256, 256, 6], 1000, "3d", [1, 1, 1]],
])("%j at level %i as %s is %j", (size, level, dimension, [width, height, depthOrArrayLayers]) => {
  expect(mipLevelSize(size, level, dimension)).toEqual({ width, height, depthOrArrayLayers });
});
