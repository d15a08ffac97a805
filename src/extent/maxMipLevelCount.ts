import { checkDimension, dimensionOf } from "./dimension";
import { readExtent, type Extent3D, type Size, type TextureDimension } from "./readExtent";

/**
 * The largest `mipLevelCount` that a texture of this size can have. A 1d texture has one level, and
 * the layers of a 2d texture do not count. It looks only at the size and the dimension, so remember
 * that a multisampled or transient texture must have 1.
 *
 * `dimension` defaults to that of a texture or descriptor passed as the size, else to `"2d"`.
 *
 * To fill the levels, see [Make mip levels](recipes.md#make-mip-levels) in the manual.
 *
 * @throws `TypeError` for a malformed size or unknown dimension; `RangeError` for a width, height
 * or depth outside 1 to 2^32 - 1, which includes an image or video that has not loaded.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount([256, 64]); // => 9
 * maxMipLevelCount({ width: 32, height: 32, depthOrArrayLayers: 64 }, "3d"); // => 7
 * maxMipLevelCount({ width: 4, height: 4, depth: 64 }, "3d"); // => 7
 */
export function maxMipLevelCount(size: Size, dimension?: TextureDimension): number {
  if (dimension === undefined) dimension = dimensionOf(size);
  return fullMipLevelCount(readExtent("size", size, 1, dimension), checkDimension(dimension));
}

export function fullMipLevelCount(extent: Extent3D, dimension: TextureDimension): number {
  if (dimension === "1d") return 1;
  const depth = dimension === "3d" ? extent.depthOrArrayLayers : 1;
  const largest = Math.max(extent.width, extent.height, depth);
  // floor(log2(largest)) + 1, with no rounding.
  return 32 - Math.clz32(largest);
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
