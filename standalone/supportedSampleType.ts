// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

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
  if (!bindableFormats.includes(format)) {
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

// prettier-ignore
const bindableFormats = [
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

/** The name of a texture format: the same union as `GPUTextureFormat`. */
export type TextureFormat = (typeof bindableFormats)[number];
