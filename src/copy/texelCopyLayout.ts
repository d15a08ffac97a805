import { checkByteCount, checkDictionary, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { fullMipLevelCount } from "../extent/maxMipLevelCount";
import type { Extent3D, Size } from "../extent/readExtent";
import { copyableFacts, type TextureAspect } from "../texture/aspects";
import { physicalSize } from "./physicalMipLevelSize";
import { readRegion, type Origin } from "./readRegion";
import { readTexture, type Texture } from "./readTexture";

/** A `GPUTexelCopyTextureInfo` fits this type. */
export interface TexelCopyOptions {
  /** Default 0. */
  readonly mipLevel?: number | undefined;
  /** Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** Where the region starts, in texels. Default `[0, 0, 0]`. */
  readonly origin?: Origin | undefined;
  /** The region to copy, in texels. Default: the rest of the level. */
  readonly size?: Size | undefined;
  /** Default 256, which buffer copies need. Pass 1 for `writeTexture`. */
  readonly rowAlignment?: number | undefined;
  /** Not read. */
  readonly texture?: unknown;
}

/** Serves as a `GPUTexelCopyBufferLayout`. Rows are rows of blocks. */
export interface TexelCopyLayout {
  bytesPerRow: number;
  rowsPerImage: number;
  /** A row without its padding. */
  packedBytesPerRow: number;
  /** The copy's size, in texels. */
  size: Extent3D;
  /** The least data that WebGPU accepts: the last row is not padded. */
  byteLength: number;
  /** `byteLength` rounded up to 4, so that the buffer can be mapped. */
  bufferSize: number;
}

/**
 * How one level of a texture, or a region of it, is laid out in a buffer.
 *
 * A descriptor with no `mipLevelCount` is given a full chain here, though `createTexture` gives it one
 * level. The `depth32float` aspect can be copied out of a texture, but not into one. Compatibility mode
 * cannot copy out of a compressed texture.
 *
 * @throws For a copy that WebGPU forbids. `TypeError`: a multisampled texture, `depth24plus`, or depth
 * with stencil and no aspect. `RangeError`: a level that the texture lacks; a region that is off
 * the block grid, leaves the level, or is part of a depth or stencil layer; 2^53 bytes or more.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-linear-texture-data
 * @example
 * const texture = { format: "rgba8unorm", size: [100, 100] } as const;
 * texelCopyLayout(texture).bytesPerRow; // => 512
 * texelCopyLayout(texture).bufferSize; // => 51088
 * texelCopyLayout(texture, { rowAlignment: 1 }).byteLength; // => 40000
 * texelCopyLayout(texture, { origin: [90, 0] }).size.width; // => 10
 */
export function texelCopyLayout(texture: Texture, options: TexelCopyOptions = {}): TexelCopyLayout {
  const facts = readTexture(texture);
  checkDictionary("options", options);
  const { mipLevel = 0, aspect, origin, rowAlignment = 256 } = options;
  const { blockWidth, blockHeight, blockBytes } = copyableFacts(facts.formatFacts, aspect);
  if (facts.sampleCount > 1) {
    const expected = "1: resolve a multisampled texture to copy it";
    fail(TypeError, "sampleCount", facts.sampleCount, expected);
  }
  const mipLevelCount = facts.mipLevelCount ?? fullMipLevelCount(facts.extent, facts.dimension);
  checkWhole("mipLevel", mipLevel, 0, mipLevelCount - 1);
  checkWhole("rowAlignment", rowAlignment, 1);
  const size = readRegion(facts, physicalSize(facts, mipLevel), origin, options.size);

  const packedBytesPerRow = (size.width / blockWidth) * blockBytes;
  const bytesPerRow = roundUp(packedBytesPerRow, rowAlignment);
  const rowsPerImage = size.height / blockHeight;
  const rowCount = rowsPerImage * size.depthOrArrayLayers;
  const byteLength = spannedBytes(rowCount, bytesPerRow, packedBytesPerRow);
  const bufferSize = checkByteCount(roundUp(byteLength, 4), "copy of", texture);
  return { bytesPerRow, rowsPerImage, packedBytesPerRow, size, byteLength, bufferSize };
}

/** The bytes up to the end of the last row. */
export function spannedBytes(rowCount: number, stride: number, rowBytes: number): number {
  return rowCount === 0 ? 0 : stride * (rowCount - 1) + rowBytes;
}
