// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * The channels that a format stores, from 1 to 4. Depth and stencil count as one each, a shared
 * exponent is not a channel, and ASTC always has 4.
 *
 * @param {TextureFormat} format
 * @returns {number}
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * channelCount("bgra8unorm"); // => 4
 * channelCount("rgb9e5ufloat"); // => 3
 * channelCount("depth24plus-stencil8"); // => 2
 */
export function channelCount(format) {
  if (typeof format !== "string" || !{}.hasOwnProperty.call(channelCountByFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return channelCountByFormat[format];
}

// prettier-ignore
const channelCountByFormat = {
  r8unorm: 1, r8snorm: 1, r8uint: 1, r8sint: 1,
  rg8unorm: 2, rg8snorm: 2, rg8uint: 2, rg8sint: 2,
  rgba8unorm: 4, "rgba8unorm-srgb": 4, rgba8snorm: 4, rgba8uint: 4, rgba8sint: 4,
  bgra8unorm: 4, "bgra8unorm-srgb": 4,
  r16unorm: 1, r16snorm: 1, r16uint: 1, r16sint: 1, r16float: 1,
  rg16unorm: 2, rg16snorm: 2, rg16uint: 2, rg16sint: 2, rg16float: 2,
  rgba16unorm: 4, rgba16snorm: 4, rgba16uint: 4, rgba16sint: 4, rgba16float: 4,
  r32uint: 1, r32sint: 1, r32float: 1,
  rg32uint: 2, rg32sint: 2, rg32float: 2,
  rgba32uint: 4, rgba32sint: 4, rgba32float: 4,
  rgb10a2uint: 4, rgb10a2unorm: 4, rg11b10ufloat: 3, rgb9e5ufloat: 3,
  stencil8: 1, depth16unorm: 1, depth24plus: 1, depth32float: 1,
  "depth24plus-stencil8": 2, "depth32float-stencil8": 2,
  "bc1-rgba-unorm": 4, "bc1-rgba-unorm-srgb": 4, "bc2-rgba-unorm": 4, "bc2-rgba-unorm-srgb": 4,
  "bc3-rgba-unorm": 4, "bc3-rgba-unorm-srgb": 4,
  "bc4-r-unorm": 1, "bc4-r-snorm": 1, "bc5-rg-unorm": 2, "bc5-rg-snorm": 2,
  "bc6h-rgb-ufloat": 3, "bc6h-rgb-float": 3, "bc7-rgba-unorm": 4, "bc7-rgba-unorm-srgb": 4,
  "etc2-rgb8unorm": 3, "etc2-rgb8unorm-srgb": 3, "etc2-rgb8a1unorm": 4, "etc2-rgb8a1unorm-srgb": 4,
  "etc2-rgba8unorm": 4, "etc2-rgba8unorm-srgb": 4,
  "eac-r11unorm": 1, "eac-r11snorm": 1, "eac-rg11unorm": 2, "eac-rg11snorm": 2,
  "astc-4x4-unorm": 4, "astc-4x4-unorm-srgb": 4,
  "astc-5x4-unorm": 4, "astc-5x4-unorm-srgb": 4,
  "astc-5x5-unorm": 4, "astc-5x5-unorm-srgb": 4,
  "astc-6x5-unorm": 4, "astc-6x5-unorm-srgb": 4,
  "astc-6x6-unorm": 4, "astc-6x6-unorm-srgb": 4,
  "astc-8x5-unorm": 4, "astc-8x5-unorm-srgb": 4,
  "astc-8x6-unorm": 4, "astc-8x6-unorm-srgb": 4,
  "astc-8x8-unorm": 4, "astc-8x8-unorm-srgb": 4,
  "astc-10x5-unorm": 4, "astc-10x5-unorm-srgb": 4,
  "astc-10x6-unorm": 4, "astc-10x6-unorm-srgb": 4,
  "astc-10x8-unorm": 4, "astc-10x8-unorm-srgb": 4,
  "astc-10x10-unorm": 4, "astc-10x10-unorm-srgb": 4,
  "astc-12x10-unorm": 4, "astc-12x10-unorm-srgb": 4,
  "astc-12x12-unorm": 4, "astc-12x12-unorm-srgb": 4,
};

/**
 * The name of a texture format: the same union as `GPUTextureFormat`.
 *
 * @typedef {keyof typeof channelCountByFormat} TextureFormat
 */
