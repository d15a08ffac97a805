// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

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
  if (dimension === undefined) dimension = (size as DescriptorMembers | null)?.dimension ?? "2d";
  const { width, height, depthOrArrayLayers } = extentOf(size, dimension);
  if (!["1d", "2d", "3d"].includes(dimension)) {
    throw new TypeError('Invalid dimension: expected "1d", "2d" or "3d"');
  }
  if (dimension === "1d") return 1;
  const largest = Math.max(width, height, dimension === "3d" ? depthOrArrayLayers : 1);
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

function extentOf(size: Size, dimension: TextureDimension): Extent3D {
  const sides =
    sidesOf(size, dimension) ?? sidesOf((size as { size?: unknown } | null)?.size, dimension);
  if (!sides) throw new TypeError("Invalid size: expected a GPUExtent3D, a GPUTexture or an image");
  const [width, height = 1, depthOrArrayLayers = 1] = sides;
  return {
    width: wholeSide(width),
    height: wholeSide(height),
    depthOrArrayLayers: wholeSide(depthOrArrayLayers),
  };
}

/** The width, height and depth, as far as `size` has them. They are yet to be checked. */
function sidesOf(size: unknown, dimension: TextureDimension): unknown[] | undefined {
  if (typeof size !== "object" || size === null) return undefined;
  if (Symbol.iterator in size) {
    const sides = [];
    for (const side of size as Iterable<unknown>) {
      if (side === undefined || sides.length === 3) return undefined;
      sides.push(side);
    }
    return sides.length > 0 ? sides : undefined;
  }
  const { naturalWidth, naturalHeight, videoWidth, videoHeight } = size as Record<string, unknown>;
  // Outside 3d, `depth` may mean something else, such as the bits of a decoded PNG.
  const depth = dimension === "3d" ? (size as { depth?: unknown }).depth : undefined;
  const { width, height, depthOrArrayLayers = depth ?? 1 } = size as Record<string, unknown>;
  const { displayWidth, displayHeight } = size as Record<string, unknown>;
  // The `width` of an <img> or a <video> is its size on the page, so theirs come first.
  if (naturalWidth !== undefined) return [naturalWidth, naturalHeight];
  if (videoWidth !== undefined) return [videoWidth, videoHeight];
  if (width !== undefined) return [width, height, depthOrArrayLayers];
  if (displayWidth !== undefined) return [displayWidth, displayHeight];
  return undefined;
}

/** As in WebGPU, a string is read as a number, and a fraction is truncated. */
function wholeSide(side: unknown): number {
  if (typeof side !== "number" && typeof side !== "string") {
    throw new TypeError(`Invalid size: expected a number on each axis, not ${typeof side}`);
  }
  const whole = Math.trunc(Number(side));
  if (whole >= 1 && whole < 2 ** 32) return whole;
  throw new RangeError(`Invalid size: expected 1 to 2^32 - 1 on each axis, not ${side}`);
}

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
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * textureFormatGamma("bgra8unorm-srgb"); // => 2.2
 * textureFormatGamma("bgra8unorm"); // => 1
 */
export function textureFormatGamma(format: TextureFormat): number {
  if (!textureFormatNames.includes(format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return format.endsWith("-srgb") ? 2.2 : 1;
}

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
  if (typeof format !== "string" || !{}.hasOwnProperty.call(bitsPerTexelByFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return bitsPerTexelByFormat[format];
}

/**
 * The channels that a format stores, from 1 to 4. Depth and stencil count as one each, a shared
 * exponent is not a channel, and ASTC always has 4.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * channelCount("bgra8unorm"); // => 4
 * channelCount("rgb9e5ufloat"); // => 3
 * channelCount("depth24plus-stencil8"); // => 2
 */
export function channelCount(format: TextureFormat): number {
  if (typeof format !== "string" || !{}.hasOwnProperty.call(channelCountByFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  return channelCountByFormat[format];
}

/**
 * The `sampleType` to give a texture of this format in a bind group layout.
 *
 * A colour format is `"unfilterable-float"` only where `"float"` is refused: 32-bit floats without
 * `float32-filterable`, 16-bit norms, and any multisampled float. Depth is `"depth"`. Compatibility
 * mode can only compare such a binding, so pass `comparison: false` to load or gather depth on any
 * device. A format with depth and stencil counts as depth unless the aspect is `"stencil-only"`,
 * and the view that you bind must select one aspect.
 *
 * @throws `TypeError` for an unknown format, or an aspect that the format lacks.
 * @see https://www.w3.org/TR/webgpu/#texture-format-caps
 * @example
 * supportedSampleType("r32float"); // => "unfilterable-float"
 * supportedSampleType("r32float", { features: ["float32-filterable"] }); // => "float"
 * supportedSampleType("depth24plus-stencil8", { aspect: "stencil-only" }); // => "uint"
 * supportedSampleType("depth24plus", { comparison: false }); // => "unfilterable-float"
 * supportedSampleType("rgba8unorm", device); // => "float"
 */
export function supportedSampleType(
  format: TextureFormat,
  options: SampleTypeOptions = {},
): TextureSampleType {
  if (!textureFormatNames.includes(format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUTextureFormat`);
  }
  checkSampleTypeOptions(format, options);
  const { aspect, features = [], sampleCount = 1, comparison = true } = options;
  const { multisampled = sampleCount > 1 } = options;

  if (format === "stencil8" || aspect === "stencil-only") return "uint";
  if (format.startsWith("depth")) return comparison ? "depth" : "unfilterable-float";
  if (format.endsWith("uint")) return "uint";
  if (format.endsWith("sint")) return "sint";
  if (multisampled) return "unfilterable-float";
  if (format.endsWith("16unorm") || format.endsWith("16snorm")) return "unfilterable-float";
  if (!format.endsWith("32float")) return "float";
  const feature = "float32-filterable";
  const isFilterable = "has" in features ? features.has(feature) : features.includes(feature);
  return isFilterable ? "float" : "unfilterable-float";
}

function checkSampleTypeOptions(format: TextureFormat, options: SampleTypeOptions): void {
  const isObject = typeof options === "object" && options !== null;
  const isPromise = isObject && "then" in options && typeof options.then === "function";
  // A list or a promise would read as all defaults.
  if (!isObject || isPromise || Symbol.iterator in options) {
    throw new TypeError("Invalid options: expected a dictionary");
  }
  const { aspect, features = [], sampleCount = 1, multisampled, comparison } = options;
  const aspects = ["all"];
  if (format.includes("depth")) aspects.push("depth-only");
  if (format.includes("stencil")) aspects.push("stencil-only");
  if (aspect !== undefined && !aspects.includes(aspect)) {
    throw new TypeError(`Invalid aspect for ${format}: expected ${aspects.join(" or ")}`);
  }
  if (!Number.isSafeInteger(sampleCount) || sampleCount < 0) {
    const ErrorType = typeof sampleCount === "number" ? RangeError : TypeError;
    throw new ErrorType("Invalid sampleCount: expected a whole number");
  }
  for (const [name, value] of Object.entries({ multisampled, comparison })) {
    if (value !== undefined && typeof value !== "boolean") {
      throw new TypeError(`Invalid ${name} of type ${typeof value}: expected true or false`);
    }
  }
  const isSet = typeof (features as { has?: unknown } | null)?.has === "function";
  if (!isSet && !Array.isArray(features)) {
    throw new TypeError("Invalid features: expected a set or an array");
  }
}

/**
 * The bytes that one attribute of this format takes, without padding. The packed `10-10-10-2`
 * formats take 4.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#vertex-formats
 * @example
 * vertexFormatByteSize("float32x3"); // => 12
 * vertexFormatByteSize("unorm10-10-10-2"); // => 4
 */
export function vertexFormatByteSize(format: VertexFormat): number {
  if (typeof format !== "string" || !{}.hasOwnProperty.call(byteSizeByVertexFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUVertexFormat`);
  }
  return byteSizeByVertexFormat[format];
}

// prettier-ignore
const textureFormatNames = [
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
] as const;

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

// prettier-ignore
const byteSizeByVertexFormat = {
  uint8: 1, uint8x2: 2, uint8x4: 4,
  sint8: 1, sint8x2: 2, sint8x4: 4,
  unorm8: 1, unorm8x2: 2, unorm8x4: 4,
  snorm8: 1, snorm8x2: 2, snorm8x4: 4,
  uint16: 2, uint16x2: 4, uint16x4: 8,
  sint16: 2, sint16x2: 4, sint16x4: 8,
  unorm16: 2, unorm16x2: 4, unorm16x4: 8,
  snorm16: 2, snorm16x2: 4, snorm16x4: 8,
  float16: 2, float16x2: 4, float16x4: 8,
  float32: 4, float32x2: 8, float32x3: 12, float32x4: 16,
  uint32: 4, uint32x2: 8, uint32x3: 12, uint32x4: 16,
  sint32: 4, sint32x2: 8, sint32x3: 12, sint32x4: 16,
  "unorm10-10-10-2": 4, "unorm8x4-bgra": 4, "snorm10-10-10-2": 4,
};

/**
 * Any `GPUExtent3D`, a `GPUTexture` or its descriptor, or whatever `copyExternalImageToTexture`
 * takes: an `<img>`, `<video>`, `VideoFrame`, `ImageBitmap`, `ImageData` or canvas. The size of a 3d
 * texture may have `depth` in place of `depthOrArrayLayers`, as in an engine.
 */
export type Size = DirectSize | ({ readonly size: DirectSize } & DescriptorMembers);

type DirectSize =
  | Iterable<number>
  | {
      readonly width: number;
      readonly height?: number | undefined;
      readonly depthOrArrayLayers?: number | undefined;
      /** What engines call `depthOrArrayLayers`. It is read only for a 3d texture. */
      readonly depth?: unknown;
    }
  | { readonly displayWidth: number; readonly displayHeight: number };

/** The rest of a `GPUTextureDescriptor`, so that one can be written in place. */
interface DescriptorMembers {
  readonly dimension?: TextureDimension | undefined;
  readonly mipLevelCount?: number | undefined;
  readonly sampleCount?: number | undefined;
  readonly format?: unknown;
  readonly usage?: unknown;
  readonly label?: unknown;
  readonly viewFormats?: unknown;
  readonly textureBindingViewDimension?: unknown;
}

/** The same union as `GPUTextureDimension`. */
export type TextureDimension = "1d" | "2d" | "3d";

/** A `GPUExtent3DDict` with nothing left out. */
export interface Extent3D {
  width: number;
  height: number;
  depthOrArrayLayers: number;
}

/** The name of a texture format: the same union as `GPUTextureFormat`. */
export type TextureFormat = (typeof textureFormatNames)[number];

/** A `GPUDevice`, a `GPUTexture` or a view's descriptor fits this type. */
export interface SampleTypeOptions {
  /** The aspect of the view. Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** Default: none. In a browser `{ ...device }` drops them: write `features: device.features`. */
  readonly features?: Features | undefined;
  /** Default: whether `sampleCount` is above 1. */
  readonly multisampled?: boolean | undefined;
  /** Default 1. */
  readonly sampleCount?: number | undefined;
  /** `false` for depth that the shader loads or samples without comparing. Default `true`. */
  readonly comparison?: boolean | undefined;
  /** Not read: every dimension has the same sample type. */
  readonly dimension?: unknown;
}

/** The same union as `GPUTextureSampleType`. */
export type TextureSampleType = "float" | "unfilterable-float" | "depth" | "sint" | "uint";

/** The same union as `GPUTextureAspect`. */
export type TextureAspect = "all" | "depth-only" | "stencil-only";

/** A device's or adapter's `features`, a `Set`, or an array of names. */
export type Features = { has(name: string): boolean } | readonly string[];

/** The name of a vertex format: the same union as `GPUVertexFormat`. */
export type VertexFormat = keyof typeof byteSizeByVertexFormat;
