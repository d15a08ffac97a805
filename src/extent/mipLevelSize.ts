import { checkWhole } from "../base/check";
import { checkDimension, dimensionOf } from "./dimension";
import { readExtent, type Extent3D, type Size, type TextureDimension } from "./readExtent";

/**
 * The logical size of a mip level: what a shader sees. Sides halve, rounding down, and stop at 1, so
 * any whole level from 0 up has an answer. The layers of a 2d texture do not halve.
 *
 * `dimension` defaults to that of a texture or descriptor passed as the size, else to `"2d"`. To copy
 * a compressed level, use `physicalMipLevelSize`.
 *
 * @throws As `maxMipLevelCount` does; `RangeError` for a level that is negative or not whole.
 * @see https://www.w3.org/TR/webgpu/#logical-miplevel-specific-texture-extent
 * @example
 * mipLevelSize([32, 32, 64], 1); // => { width: 16, height: 16, depthOrArrayLayers: 64 }
 * mipLevelSize([32, 32, 64], 1, "3d"); // => { width: 16, height: 16, depthOrArrayLayers: 32 }
 */
export function mipLevelSize(size: Size, mipLevel: number, dimension?: TextureDimension): Extent3D {
  if (dimension === undefined) dimension = dimensionOf(size);
  const extent = readExtent("size", size, 1, dimension);
  return logicalSize(extent, checkWhole("mipLevel", mipLevel), checkDimension(dimension));
}

export function logicalSize(
  extent: Extent3D,
  mipLevel: number,
  dimension: TextureDimension,
): Extent3D {
  const width = halved(extent.width, mipLevel);
  if (dimension === "1d") return { width, height: 1, depthOrArrayLayers: 1 };
  const height = halved(extent.height, mipLevel);
  const depthOrArrayLayers = halved(extent.depthOrArrayLayers, dimension === "3d" ? mipLevel : 0);
  return { width, height, depthOrArrayLayers };
}

function halved(side: number, times: number): number {
  // A shift count wraps at 32.
  return Math.max(side >>> Math.min(times, 31), 1);
}
