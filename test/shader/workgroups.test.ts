import fc from "fast-check";
import { expect, test } from "vitest";
import { linearWorkgroupCount, workgroupCount } from "../../src";

test.each([
  [
    [1920, 1080],
    [16, 16],
    [120, 68, 1],
  ],
  [1080, 16, [68, 1, 1]],
  [{ width: 65, height: 3, depthOrArrayLayers: 5 }, 64, [2, 3, 5]],
  [0, 64, [0, 1, 1]],
  [[8, 0, 8], { width: 4, height: 4 }, [2, 0, 8]],
  [2 ** 32 - 1, 2, [2 ** 31, 1, 1]],
])("workgroupCount(%j, %j) is %j", (threads, size, expected) => {
  expect(workgroupCount(threads, size)).toEqual(expected);
});

test("a flat count takes a second axis only past the limit", () => {
  expect(linearWorkgroupCount(0, 64)).toEqual([0, 1, 1]);
  expect(linearWorkgroupCount(4_194_240, 64)).toEqual([65535, 1, 1]);
  expect(linearWorkgroupCount(4_194_241, 64)).toEqual([32768, 2, 1]);
  expect(linearWorkgroupCount(4_194_241, [8, 8])).toEqual([32768, 2, 1]);
  expect(linearWorkgroupCount(64, 1, 4)).toEqual([4, 4, 4]);
  expect(() => linearWorkgroupCount(65, 1, 4)).toThrow("threads 65");
});

test("it covers the count within the limit, with under 1% spare", () => {
  const counts = fc.constantFrom(128, 129, 1000, 65535).chain((limit) => {
    const ranges = [1, 2, 3].flatMap((axes) => [
      fc.integer({ min: 1, max: limit ** axes }),
      fc.integer({ min: limit ** (axes - 1), max: limit ** (axes - 1) + 99 }),
    ]);
    return fc.tuple(fc.constant(limit), fc.oneof(...ranges));
  });
  fc.assert(
    fc.property(counts, ([limit, groups]) => {
      const [x, y, z] = linearWorkgroupCount(groups * 8 - 7, 8, limit);
      expect(Math.max(x, y, z)).toBeLessThanOrEqual(limit);
      expect(x * y * z).toBeGreaterThanOrEqual(groups);
      expect(x * y * z).toBeLessThan(groups * 1.01);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
