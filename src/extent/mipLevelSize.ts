import { checkWhole } from "../base/check";
import { readDimension } from "./readDimension";
import { readExtent, type Extent, type Size, type TextureDimension } from "./readExtent";

/** A `GPUExtent3DDict` with nothing left out. */
export interface Extent3D {
  width: number;
  height: number;
  depthOrArrayLayers: number;
}

/**
 * The logical size of a mip level: what a shader sees. Sides halve, rounding down, and stop at 1, so
 * any whole level from 0 up has an answer. The layers of a 2d texture do not halve.
 *
 * `dimension` defaults to that of a `GPUTexture` passed as the size, else to `"2d"`. To copy a
 * compressed level, use `physicalMipLevelSize`.
 *
 * @throws As `maxMipLevelCount` does; `RangeError` for a level that is negative or not whole.
 * @see https://www.w3.org/TR/webgpu/#logical-miplevel-specific-texture-extent
 * @example
 * mipLevelSize([32, 32, 64], 1); // => { width: 16, height: 16, depthOrArrayLayers: 64 }
 * mipLevelSize([32, 32, 64], 1, "3d"); // => { width: 16, height: 16, depthOrArrayLayers: 32 }
 */
export function mipLevelSize(size: Size, mipLevel: number, dimension?: TextureDimension): Extent3D {
  return logicalSize(
    readExtent(size, 1),
    checkWhole("mipLevel", mipLevel),
    readDimension(size, dimension),
  );
}

export function logicalSize(
  extent: Extent,
  mipLevel: number,
  dimension: TextureDimension,
): Extent3D {
  return {
    width: halved(extent[0], mipLevel),
    height: dimension === "1d" ? 1 : halved(extent[1], mipLevel),
    depthOrArrayLayers:
      dimension === "1d" ? 1 : halved(extent[2], dimension === "3d" ? mipLevel : 0),
  };
}

function halved(side: number, times: number): number {
  // A shift count wraps at 32.
  return side >>> Math.min(times, 31) || 1;
}
