import { checkWhole } from "../base/check";
import { roundUp } from "../base/roundUp";
import { logicalSize } from "../extent/mipLevelSize";
import type { Extent3D } from "../extent/readExtent";
import { readTexture, type Texture, type TextureFacts } from "./readTexture";

/**
 * The size of a mip level, rounded up to whole blocks: what a copy must name. It differs from
 * `mipLevelSize` for compressed formats only. Any whole level from 0 up has an answer.
 *
 * @throws `TypeError` or `RangeError` for a malformed texture, or a level that is negative or not whole.
 * @see https://www.w3.org/TR/webgpu/#physical-miplevel-specific-texture-extent
 * @example
 * physicalMipLevelSize({ format: "bc1-rgba-unorm", size: [4, 4] }, 1).width; // => 4
 */
export function physicalMipLevelSize(texture: Texture, mipLevel: number): Extent3D {
  return physicalSize(readTexture(texture), checkWhole("mipLevel", mipLevel));
}

export function physicalSize(texture: TextureFacts, mipLevel: number): Extent3D {
  const size = logicalSize(texture.extent, mipLevel, texture.dimension);
  size.width = roundUp(size.width, texture.formatFacts.blockWidth);
  size.height = roundUp(size.height, texture.formatFacts.blockHeight);
  return size;
}
