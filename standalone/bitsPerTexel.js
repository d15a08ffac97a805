// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * The bits of memory that one texel costs. For a compressed format it is a block's bits divided by
 * its texels, so ASTC formats give fractions.
 *
 * Depth and stencil formats give the least that the spec allows, and a GPU may use more. That is
 * not what a copy moves: size a copy with `texelCopyLayout`.
 *
 * @param {TextureFormat} format
 * @returns {number}
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texel-block-memory-cost
 * @example
 * bitsPerTexel("rgba8unorm-srgb"); // => 32
 * bitsPerTexel("astc-5x4-unorm"); // => 6.4
 * bitsPerTexel("depth32float-stencil8"); // => 40
 */
export function bitsPerTexel(format) {
  if (typeof format !== "string" || !{}.hasOwnProperty.call(bitsPerTexelByFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return bitsPerTexelByFormat[format];
}

// prettier-ignore
const bitsPerTexelByFormat = {
  r8unorm: 8, r8snorm: 8, r8uint: 8, r8sint: 8,
  rg8unorm: 16, rg8snorm: 16, rg8uint: 16, rg8sint: 16,
  rgba8unorm: 32, "rgba8unorm-srgb": 32, rgba8snorm: 32, rgba8uint: 32, rgba8sint: 32,
  bgra8unorm: 32, "bgra8unorm-srgb": 32,
  r16unorm: 16, r16snorm: 16, r16uint: 16, r16sint: 16, r16float: 16,
  rg16unorm: 32, rg16snorm: 32, rg16uint: 32, rg16sint: 32, rg16float: 32,
  rgba16unorm: 64, rgba16snorm: 64, rgba16uint: 64, rgba16sint: 64, rgba16float: 64,
  r32uint: 32, r32sint: 32, r32float: 32,
  rg32uint: 64, rg32sint: 64, rg32float: 64,
  rgba32uint: 128, rgba32sint: 128, rgba32float: 128,
  rgb10a2uint: 32, rgb10a2unorm: 32, rg11b10ufloat: 32, rgb9e5ufloat: 32,
  stencil8: 8, depth16unorm: 16, depth24plus: 32, depth32float: 32,
  "depth24plus-stencil8": 32, "depth32float-stencil8": 40,
  "bc1-rgba-unorm": 4, "bc1-rgba-unorm-srgb": 4, "bc2-rgba-unorm": 8, "bc2-rgba-unorm-srgb": 8,
  "bc3-rgba-unorm": 8, "bc3-rgba-unorm-srgb": 8,
  "bc4-r-unorm": 4, "bc4-r-snorm": 4, "bc5-rg-unorm": 8, "bc5-rg-snorm": 8,
  "bc6h-rgb-ufloat": 8, "bc6h-rgb-float": 8, "bc7-rgba-unorm": 8, "bc7-rgba-unorm-srgb": 8,
  "etc2-rgb8unorm": 4, "etc2-rgb8unorm-srgb": 4, "etc2-rgb8a1unorm": 4, "etc2-rgb8a1unorm-srgb": 4,
  "etc2-rgba8unorm": 8, "etc2-rgba8unorm-srgb": 8,
  "eac-r11unorm": 4, "eac-r11snorm": 4, "eac-rg11unorm": 8, "eac-rg11snorm": 8,
  // An ASTC block has 128 bits, whatever its width and height.
  "astc-4x4-unorm": 128 / (4 * 4), "astc-4x4-unorm-srgb": 128 / (4 * 4),
  "astc-5x4-unorm": 128 / (5 * 4), "astc-5x4-unorm-srgb": 128 / (5 * 4),
  "astc-5x5-unorm": 128 / (5 * 5), "astc-5x5-unorm-srgb": 128 / (5 * 5),
  "astc-6x5-unorm": 128 / (6 * 5), "astc-6x5-unorm-srgb": 128 / (6 * 5),
  "astc-6x6-unorm": 128 / (6 * 6), "astc-6x6-unorm-srgb": 128 / (6 * 6),
  "astc-8x5-unorm": 128 / (8 * 5), "astc-8x5-unorm-srgb": 128 / (8 * 5),
  "astc-8x6-unorm": 128 / (8 * 6), "astc-8x6-unorm-srgb": 128 / (8 * 6),
  "astc-8x8-unorm": 128 / (8 * 8), "astc-8x8-unorm-srgb": 128 / (8 * 8),
  "astc-10x5-unorm": 128 / (10 * 5), "astc-10x5-unorm-srgb": 128 / (10 * 5),
  "astc-10x6-unorm": 128 / (10 * 6), "astc-10x6-unorm-srgb": 128 / (10 * 6),
  "astc-10x8-unorm": 128 / (10 * 8), "astc-10x8-unorm-srgb": 128 / (10 * 8),
  "astc-10x10-unorm": 128 / (10 * 10), "astc-10x10-unorm-srgb": 128 / (10 * 10),
  "astc-12x10-unorm": 128 / (12 * 10), "astc-12x10-unorm-srgb": 128 / (12 * 10),
  "astc-12x12-unorm": 128 / (12 * 12), "astc-12x12-unorm-srgb": 128 / (12 * 12),
};

/**
 * The name of a texture format: the same union as `GPUTextureFormat`.
 *
 * @typedef {keyof typeof bitsPerTexelByFormat} TextureFormat
 */
