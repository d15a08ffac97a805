import { readDimension } from "./readDimension";
import { readExtent, type Size, type TextureDimension } from "./readExtent";

/**
 * The largest `mipLevelCount` that a texture of this size can have. A 1d texture has one level, and
 * the layers of a 2d texture do not count.
 *
 * `dimension` defaults to that of a `GPUTexture` passed as the size, else to `"2d"`. Fractions in the
 * size are truncated, as WebGPU does.
 *
 * @throws `TypeError` for a malformed size or unknown dimension; `RangeError` for a width, height or
 * depth outside 1 to 2^32 - 1.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount([256, 64]); // => 9
 * maxMipLevelCount({ width: 32, height: 32, depthOrArrayLayers: 64 }, "3d"); // => 7
 */
export function maxMipLevelCount(size: Size, dimension?: TextureDimension): number {
  const [width, height, depth] = readExtent(size, 1);
  dimension = readDimension(size, dimension);
  if (dimension === "1d") return 1;
  // floor(log2(largest)) + 1 is the position of the highest bit set in any of them.
  return 32 - Math.clz32(width | height | (dimension === "3d" ? depth : 0));
}

/**
 * `maxMipLevelCount` for a 1d texture: 1 for every valid size.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount1D([256]); // => 1
 */
export function maxMipLevelCount1D(size: Size): number {
  return maxMipLevelCount(size, "1d");
}

/**
 * `maxMipLevelCount` for a 2d texture, array or cube. Layers do not count.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount2D([32, 32, 64]); // => 6
 */
export function maxMipLevelCount2D(size: Size): number {
  return maxMipLevelCount(size, "2d");
}

/**
 * `maxMipLevelCount` for a 3d texture. Depth counts like width and height.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount3D([32, 32, 64]); // => 7
 */
export function maxMipLevelCount3D(size: Size): number {
  return maxMipLevelCount(size, "3d");
}
