import { formatFacts, type TextureFormat } from "./formatTable";

/**
 * The bits of memory that one texel costs. For a compressed format it is a block's bits divided by
 * its texels, so ASTC formats give fractions.
 *
 * Depth and stencil formats give the least that the spec allows, and a GPU may use more. That is
 * not what a copy moves: size a copy with `texelCopyLayout`.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texel-block-memory-cost
 * @example
 * bitsPerTexel("rgba8unorm-srgb"); // => 32
 * bitsPerTexel("astc-5x4-unorm"); // => 6.4
 * bitsPerTexel("depth32float-stencil8"); // => 40
 */
export function bitsPerTexel(format: TextureFormat): number {
  const { blockWidth, blockHeight, blockBytes } = formatFacts(format);
  return (blockBytes * 8) / (blockWidth * blockHeight);
}
