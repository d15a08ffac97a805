// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * 2.2 for an `-srgb` format, and 1 for any other.
 *
 * An `-srgb` target encodes whatever the shader writes. So if an opaque colour is already
 * sRGB-encoded, `pow(color, vec3f(gamma))` stores about the same bytes in a format and its `-srgb`
 * twin. Leave alpha alone. Blending still differs: white at alpha 0.5 over black gives 128 on the
 * plain format and 188 on its twin. To blend as CSS does, use a plain format or view.
 *
 * A gamma of 1 does not mean linear light: a canvas shows encoded colours, even in `rgba16float`.
 *
 * 2.2 is up to 9 of 255 steps off the sRGB curve, most in dark colours: a clear value of #0d1117
 * becomes #050910. For an exact colour use the curve itself, as the WGSL snippet `srgb` does.
 *
 * @param {TextureFormat} format
 * @returns {number}
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * textureFormatGamma("bgra8unorm-srgb"); // => 2.2
 * textureFormatGamma("bgra8unorm"); // => 1
 */
export function textureFormatGamma(format) {
  if (!textureFormatNames.includes(format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return format.endsWith("-srgb") ? 2.2 : 1;
}

// prettier-ignore
const textureFormatNames = /** @type {const} */ ([
  "r8unorm", "r8snorm", "r8uint", "r8sint", "rg8unorm", "rg8snorm", "rg8uint", "rg8sint",
  "rgba8unorm", "rgba8unorm-srgb", "rgba8snorm", "rgba8uint", "rgba8sint",
  "bgra8unorm", "bgra8unorm-srgb",
  "r16unorm", "r16snorm", "r16uint", "r16sint", "r16float",
  "rg16unorm", "rg16snorm", "rg16uint", "rg16sint", "rg16float",
  "rgba16unorm", "rgba16snorm", "rgba16uint", "rgba16sint", "rgba16float",
  "r32uint", "r32sint", "r32float", "rg32uint", "rg32sint", "rg32float",
  "rgba32uint", "rgba32sint", "rgba32float",
  "rgb10a2uint", "rgb10a2unorm", "rg11b10ufloat", "rgb9e5ufloat",
  "stencil8", "depth16unorm", "depth24plus", "depth32float",
  "depth24plus-stencil8", "depth32float-stencil8",
  "bc1-rgba-unorm", "bc1-rgba-unorm-srgb", "bc2-rgba-unorm", "bc2-rgba-unorm-srgb",
  "bc3-rgba-unorm", "bc3-rgba-unorm-srgb",
  "bc4-r-unorm", "bc4-r-snorm", "bc5-rg-unorm", "bc5-rg-snorm",
  "bc6h-rgb-ufloat", "bc6h-rgb-float", "bc7-rgba-unorm", "bc7-rgba-unorm-srgb",
  "etc2-rgb8unorm", "etc2-rgb8unorm-srgb", "etc2-rgb8a1unorm", "etc2-rgb8a1unorm-srgb",
  "etc2-rgba8unorm", "etc2-rgba8unorm-srgb",
  "eac-r11unorm", "eac-r11snorm", "eac-rg11unorm", "eac-rg11snorm",
  "astc-4x4-unorm", "astc-4x4-unorm-srgb", "astc-5x4-unorm", "astc-5x4-unorm-srgb",
  "astc-5x5-unorm", "astc-5x5-unorm-srgb", "astc-6x5-unorm", "astc-6x5-unorm-srgb",
  "astc-6x6-unorm", "astc-6x6-unorm-srgb", "astc-8x5-unorm", "astc-8x5-unorm-srgb",
  "astc-8x6-unorm", "astc-8x6-unorm-srgb", "astc-8x8-unorm", "astc-8x8-unorm-srgb",
  "astc-10x5-unorm", "astc-10x5-unorm-srgb", "astc-10x6-unorm", "astc-10x6-unorm-srgb",
  "astc-10x8-unorm", "astc-10x8-unorm-srgb", "astc-10x10-unorm", "astc-10x10-unorm-srgb",
  "astc-12x10-unorm", "astc-12x10-unorm-srgb", "astc-12x12-unorm", "astc-12x12-unorm-srgb",
]);

/**
 * The name of a texture format: the same union as `GPUTextureFormat`.
 *
 * @typedef {(typeof textureFormatNames)[number]} TextureFormat
 */
