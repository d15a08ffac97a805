import { checkDictionary, checkWhole } from "../base/check";
import { maxMipLevelCount } from "../extent/maxMipLevelCount";
import type { Extent3D } from "../extent/mipLevelSize";
import { readExtent, type Size } from "../extent/readExtent";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { aspectTable, copyableRow, type TextureAspect } from "../texture/aspectTable";
import { formatRow, type TextureFormat } from "../texture/formatTable";
import { spannedBytes } from "./copyRows";
import { physicalSize } from "./physicalMipLevelSize";
import { readTexture, type Texture } from "./readTexture";

export interface TexelCopyOptions {
  /** Default 0. */
  readonly mipLevel?: number | undefined;
  /** Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** The region to copy, in texels. Default: the whole level. */
  readonly size?: Size | undefined;
  /** Default 256, which buffer copies need. Pass 1 for `writeTexture`. */
  readonly rowAlignment?: number | undefined;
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
 * The `depth32float` aspect can be copied out of a texture, but not into one.
 *
 * @throws For a copy that WebGPU forbids. `TypeError`: a multisampled texture, `depth24plus`, or depth
 * with stencil and no aspect. `RangeError`: a level that the texture lacks; a region of part blocks,
 * larger than the level, or of part of a depth or stencil layer; 2^53 bytes or more.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-linear-texture-data
 * @example
 * const texture = { format: "rgba8unorm", size: [100, 100] } as const;
 * texelCopyLayout(texture).bytesPerRow; // => 512
 * texelCopyLayout(texture).bufferSize; // => 51088
 * texelCopyLayout(texture, { rowAlignment: 1 }).byteLength; // => 40000
 */
export function texelCopyLayout(texture: Texture, options: TexelCopyOptions = {}): TexelCopyLayout {
  const facts = readTexture(texture);
  const {
    mipLevel = 0,
    aspect,
    size: region,
    rowAlignment = 256,
  } = checkDictionary("options", options);
  const [blockWidth, blockHeight, blockBytes] = copyableRow(texture.format, aspect);
  if (facts.sampleCount > 1) {
    fail(
      TypeError,
      "sampleCount",
      facts.sampleCount,
      "1: resolve a multisampled texture to copy it",
    );
  }
  const levels = facts.mipLevelCount ?? maxMipLevelCount(facts.extent, facts.dimension);
  const level = physicalSize(facts, checkWhole("mipLevel", mipLevel, 0, levels - 1));
  const size = region === undefined ? level : readRegion(region, level, texture.format);

  const packedBytesPerRow = (size.width / blockWidth) * blockBytes;
  const bytesPerRow = roundUp(packedBytesPerRow, checkWhole("rowAlignment", rowAlignment, 1));
  const rowsPerImage = size.height / blockHeight;
  const rows = rowsPerImage * size.depthOrArrayLayers;
  const byteLength = spannedBytes(rows, bytesPerRow, packedBytesPerRow);
  const bufferSize = checkWhole("byte count", roundUp(byteLength, 4));
  return { bytesPerRow, rowsPerImage, packedBytesPerRow, size, byteLength, bufferSize };
}

function readRegion(region: Size, level: Extent3D, format: TextureFormat): Extent3D {
  const extent = readExtent(region, 0);
  const [width, height, depthOrArrayLayers] = extent;
  const [blockWidth, blockHeight] = formatRow(format);
  if (width % blockWidth || height % blockHeight) {
    fail(RangeError, "size", extent, `whole ${blockWidth}x${blockHeight} blocks of ${format}`);
  }
  if (
    width > level.width ||
    height > level.height ||
    depthOrArrayLayers > level.depthOrArrayLayers
  ) {
    fail(RangeError, "size", extent, `at most the level's [${Object.values(level)}]`);
  }
  if (aspectTable[format] && (width < level.width || height < level.height)) {
    fail(RangeError, "size", extent, `whole ${level.width}x${level.height} layers of ${format}`);
  }
  return { width, height, depthOrArrayLayers };
}
