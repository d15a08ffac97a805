import fc from "fast-check";
import { expect, test } from "vitest";
import { alignTo, mipLevelSize, physicalMipLevelSize, textureByteSize } from "../../src";
import { formatNames, memoryCost, specFormats } from "../spec";

test("a compressed level is whole blocks, though its logical size is not", () => {
  const texture = { format: "bc1-rgba-unorm", size: [4, 4] };
  expect(mipLevelSize(texture.size, 1)).toMatchObject({ width: 2, height: 2 });
  expect(physicalMipLevelSize(texture, 1)).toEqual({ width: 4, height: 4, depthOrArrayLayers: 1 });
});

test.each(formatNames)("%s: physical sizes and bytes over three levels", (format) => {
  const { blockWidth, blockHeight } = specFormats[format];
  const texture = { format, size: [5 * blockWidth, 3 * blockHeight, 7], mipLevelCount: 3 };
  const blocksOver = (texels, block) =>
    new Set(Array.from({ length: texels || 1 }, (_, i) => Math.floor(i / block))).size;
  let blocks = 0;
  for (const [level, divisor] of [1, 2, 4].entries()) {
    const across = blocksOver(Math.floor(texture.size[0] / divisor), blockWidth);
    const down = blocksOver(Math.floor(texture.size[1] / divisor), blockHeight);
    expect(physicalMipLevelSize(texture, level)).toEqual({
      width: across * blockWidth,
      height: down * blockHeight,
      depthOrArrayLayers: 7,
    });
    blocks += across * down * 7;
  }
  expect(textureByteSize(texture)).toBe(blocks * memoryCost(format));
});

test.each([
  [{ format: "rgba8unorm", size: [4, 4] }, 64],
  [{ format: "rgba8unorm", size: [4, 4], sampleCount: 4 }, 256],
  [{ format: "r8unorm", size: [4, 4, 4], dimension: "3d", mipLevelCount: 3 }, 64 + 8 + 1],
  [{ format: "rgba32float", size: [16384, 16384, 257] }, 257 * 2 ** 32],
])("%j takes %i bytes", (texture, bytes) => {
  expect(textureByteSize(texture)).toBe(bytes);
});

test("alignTo agrees with BigInt arithmetic up to 2^53", () => {
  const alignments = fc.oneof(fc.bigInt(1n, 512n), fc.bigInt(1n, 2n ** 40n));
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 53n - 2n ** 41n), alignments, (value, alignment) => {
      const expected = ((value + alignment - 1n) / alignment) * alignment;
      expect(BigInt(alignTo(Number(value), Number(alignment)))).toBe(expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
