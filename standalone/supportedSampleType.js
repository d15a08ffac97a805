// From webgpu-std 0.6.0, by `npm run standalone`. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * A `sampleType` with which a texture of this format binds.
 *
 * A colour format is `"unfilterable-float"` only where `"float"` is refused: 32-bit floats without
 * `float32-filterable`, 16-bit norms, and any multisampled float. Depth is `"depth"`, which
 * compatibility mode can only compare; with `comparison: false` it is `"unfilterable-float"`, which
 * every device can load and gather. Depth with stencil counts as depth unless the aspect is
 * `"stencil-only"`; the view that you bind must select one aspect.
 *
 * In a browser `{ ...device, aspect }` loses the features: write `{ features: device.features, aspect }`.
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
export function supportedSampleType(format, options) {
  const facts = formatFacts(format);
  // Most calls have no options, and reading the defaults would take longer than the answer.
  if (options === undefined) return sampleTypeOf(facts);
  const { aspect, features } = checkDictionary("options", options);
  return sampleTypeOf(aspectFacts(facts, aspect), readSampling(options), readFeatures(features));
}

function formatFacts(format) {
  factsByFormat ??= listFormatFacts();
  return factsByFormat.get(format) ?? fail(TypeError, "format", format, "a GPUTextureFormat");
}

function sampleTypeOf({ encoding, componentBytes, hasDepth }, sampling, features) {
  if (encoding === "uint" || encoding === "sint") return encoding;
  if (hasDepth) return sampling?.comparison === false ? "unfilterable-float" : "depth";
  if (sampling?.multisampled) return "unfilterable-float";
  const isNorm16 = componentBytes === 2 && encoding !== "float";
  if (isNorm16) return "unfilterable-float";
  const isFloat32 = componentBytes === 4;
  return isFloat32 && !features?.has("float32-filterable") ? "unfilterable-float" : "float";
}

// https://www.w3.org/TR/webgpu/#aspect-specific-format
/** The facts of the format that one aspect of a format has. */
function aspectFacts(whole, aspect = "all") {
  if (aspect === "all") return whole;
  if (aspect === "stencil-only" && whole.hasStencil) return formatFacts("stencil8");
  if (aspect === "depth-only" && whole.hasDepth) {
    return formatFacts(whole.format.replace("-stencil8", ""));
  }
  return fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${whole.format} has`);
}

function readSampling(options) {
  const { sampleCount = 1, comparison = true } = options;
  checkWhole("sampleCount", sampleCount);
  const { multisampled = sampleCount > 1 } = options;
  return {
    multisampled: checkBoolean("multisampled", multisampled),
    comparison: checkBoolean("comparison", comparison),
  };
}

function readFeatures(features) {
  if (features === undefined) return undefined;
  if (Array.isArray(features)) return { has: (name) => features.includes(name) };
  if (typeof features?.has === "function") return features;
  return fail(TypeError, "features", features, "a set or an array");
}

// Filled on first use, so that importing runs nothing. A Map is faster than the literal, and has
// no inherited keys such as "constructor".
let factsByFormat;

function listFormatFacts() {
  const facts = new Map();
  for (const [format, row] of Object.entries(formatTable)) {
    const [blockWidth, blockHeight, blockBytes, channelCount, encoding, componentBytes] = row;
    facts.set(format, {
      format: format,
      blockWidth,
      blockHeight,
      blockBytes,
      channelCount,
      encoding,
      componentBytes,
      hasDepth: format.includes("depth"),
      hasStencil: format.includes("stencil"),
    });
  }
  return facts;
}

// ---- Tables -------------------------------------------------------------------------------------

// https://www.w3.org/TR/webgpu/#texture-format-caps
// Block width, height and bytes; channels; encoding; bytes in a component.
const formatTable = {
  r8unorm: [1, 1, 1, 1, "unorm", 1],
  r8snorm: [1, 1, 1, 1, "snorm", 1],
  r8uint: [1, 1, 1, 1, "uint", 1],
  r8sint: [1, 1, 1, 1, "sint", 1],
  rg8unorm: [1, 1, 2, 2, "unorm", 1],
  rg8snorm: [1, 1, 2, 2, "snorm", 1],
  rg8uint: [1, 1, 2, 2, "uint", 1],
  rg8sint: [1, 1, 2, 2, "sint", 1],
  rgba8unorm: [1, 1, 4, 4, "unorm", 1],
  "rgba8unorm-srgb": [1, 1, 4, 4, "srgb", 1],
  rgba8snorm: [1, 1, 4, 4, "snorm", 1],
  rgba8uint: [1, 1, 4, 4, "uint", 1],
  rgba8sint: [1, 1, 4, 4, "sint", 1],
  bgra8unorm: [1, 1, 4, 4, "unorm", 1],
  "bgra8unorm-srgb": [1, 1, 4, 4, "srgb", 1],
  r16unorm: [1, 1, 2, 1, "unorm", 2],
  r16snorm: [1, 1, 2, 1, "snorm", 2],
  r16uint: [1, 1, 2, 1, "uint", 2],
  r16sint: [1, 1, 2, 1, "sint", 2],
  r16float: [1, 1, 2, 1, "float", 2],
  rg16unorm: [1, 1, 4, 2, "unorm", 2],
  rg16snorm: [1, 1, 4, 2, "snorm", 2],
  rg16uint: [1, 1, 4, 2, "uint", 2],
  rg16sint: [1, 1, 4, 2, "sint", 2],
  rg16float: [1, 1, 4, 2, "float", 2],
  rgba16unorm: [1, 1, 8, 4, "unorm", 2],
  rgba16snorm: [1, 1, 8, 4, "snorm", 2],
  rgba16uint: [1, 1, 8, 4, "uint", 2],
  rgba16sint: [1, 1, 8, 4, "sint", 2],
  rgba16float: [1, 1, 8, 4, "float", 2],
  r32uint: [1, 1, 4, 1, "uint", 4],
  r32sint: [1, 1, 4, 1, "sint", 4],
  r32float: [1, 1, 4, 1, "float", 4],
  rg32uint: [1, 1, 8, 2, "uint", 4],
  rg32sint: [1, 1, 8, 2, "sint", 4],
  rg32float: [1, 1, 8, 2, "float", 4],
  rgba32uint: [1, 1, 16, 4, "uint", 4],
  rgba32sint: [1, 1, 16, 4, "sint", 4],
  rgba32float: [1, 1, 16, 4, "float", 4],
  rgb10a2uint: [1, 1, 4, 4, "uint"],
  rgb10a2unorm: [1, 1, 4, 4, "unorm"],
  rg11b10ufloat: [1, 1, 4, 3, "ufloat"],
  stencil8: [1, 1, 1, 1, "uint", 1],
  depth16unorm: [1, 1, 2, 1, "unorm", 2],
  depth24plus: [1, 1, 4, 1, "opaque"],
  "depth24plus-stencil8": [1, 1, 4, 2, "opaque"],
  depth32float: [1, 1, 4, 1, "float", 4],
  "depth32float-stencil8": [1, 1, 5, 2, "opaque"],
  rgb9e5ufloat: [1, 1, 4, 3, "ufloat"],
  "bc1-rgba-unorm": [4, 4, 8, 4, "unorm"],
  "bc1-rgba-unorm-srgb": [4, 4, 8, 4, "srgb"],
  "bc2-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc2-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "bc3-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc3-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "bc4-r-unorm": [4, 4, 8, 1, "unorm"],
  "bc4-r-snorm": [4, 4, 8, 1, "snorm"],
  "bc5-rg-unorm": [4, 4, 16, 2, "unorm"],
  "bc5-rg-snorm": [4, 4, 16, 2, "snorm"],
  "bc6h-rgb-ufloat": [4, 4, 16, 3, "ufloat"],
  "bc6h-rgb-float": [4, 4, 16, 3, "float"],
  "bc7-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc7-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "etc2-rgb8unorm": [4, 4, 8, 3, "unorm"],
  "etc2-rgb8unorm-srgb": [4, 4, 8, 3, "srgb"],
  "etc2-rgb8a1unorm": [4, 4, 8, 4, "unorm"],
  "etc2-rgb8a1unorm-srgb": [4, 4, 8, 4, "srgb"],
  "etc2-rgba8unorm": [4, 4, 16, 4, "unorm"],
  "etc2-rgba8unorm-srgb": [4, 4, 16, 4, "srgb"],
  "eac-r11unorm": [4, 4, 8, 1, "unorm"],
  "eac-r11snorm": [4, 4, 8, 1, "snorm"],
  "eac-rg11unorm": [4, 4, 16, 2, "unorm"],
  "eac-rg11snorm": [4, 4, 16, 2, "snorm"],
  "astc-4x4-unorm": [4, 4, 16, 4, "unorm"],
  "astc-4x4-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "astc-5x4-unorm": [5, 4, 16, 4, "unorm"],
  "astc-5x4-unorm-srgb": [5, 4, 16, 4, "srgb"],
  "astc-5x5-unorm": [5, 5, 16, 4, "unorm"],
  "astc-5x5-unorm-srgb": [5, 5, 16, 4, "srgb"],
  "astc-6x5-unorm": [6, 5, 16, 4, "unorm"],
  "astc-6x5-unorm-srgb": [6, 5, 16, 4, "srgb"],
  "astc-6x6-unorm": [6, 6, 16, 4, "unorm"],
  "astc-6x6-unorm-srgb": [6, 6, 16, 4, "srgb"],
  "astc-8x5-unorm": [8, 5, 16, 4, "unorm"],
  "astc-8x5-unorm-srgb": [8, 5, 16, 4, "srgb"],
  "astc-8x6-unorm": [8, 6, 16, 4, "unorm"],
  "astc-8x6-unorm-srgb": [8, 6, 16, 4, "srgb"],
  "astc-8x8-unorm": [8, 8, 16, 4, "unorm"],
  "astc-8x8-unorm-srgb": [8, 8, 16, 4, "srgb"],
  "astc-10x5-unorm": [10, 5, 16, 4, "unorm"],
  "astc-10x5-unorm-srgb": [10, 5, 16, 4, "srgb"],
  "astc-10x6-unorm": [10, 6, 16, 4, "unorm"],
  "astc-10x6-unorm-srgb": [10, 6, 16, 4, "srgb"],
  "astc-10x8-unorm": [10, 8, 16, 4, "unorm"],
  "astc-10x8-unorm-srgb": [10, 8, 16, 4, "srgb"],
  "astc-10x10-unorm": [10, 10, 16, 4, "unorm"],
  "astc-10x10-unorm-srgb": [10, 10, 16, 4, "srgb"],
  "astc-12x10-unorm": [12, 10, 16, 4, "unorm"],
  "astc-12x10-unorm-srgb": [12, 10, 16, 4, "srgb"],
  "astc-12x12-unorm": [12, 12, 16, 4, "unorm"],
  "astc-12x12-unorm-srgb": [12, 12, 16, 4, "srgb"],
};

// ---- Checks and error text ----------------------------------------------------------------------

// Each check returns the value that it was given.

function checkDictionary(name, value) {
  return isDictionary(value) ? value : fail(TypeError, name, value, "a dictionary");
}

/** Throws an error that says where, what was passed, and what would do, in under 300 characters. */
function fail(ErrorType, name, value, expected) {
  // Both ends of a long path matter.
  const place = clip(name, 40, 40);
  throw new ErrorType(`Invalid ${place} ${describe(value)}: expected ${clip(expected, 70, 40)}`);
}

/** `text`, or if it is longer than they are, its first `head` and last `tail` characters. */
function clip(text, head = 80, tail = 0) {
  if (text.length <= head + tail) return text;
  return `${text.slice(0, head)}...${text.slice(text.length - tail)}`;
}

/** A short picture of any value: an object's class, or else its first items. It never throws. */
function describe(value, depth = 0) {
  try {
    return clip(spell(value, depth));
  } catch {
    // A getter or a Proxy threw.
    return typeof value;
  }
}

function spell(value, depth) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (depth > 1) return "...";
  const inner = (item) => describe(item, depth + 1);
  // More than 80 items would be clipped anyway.
  if (Array.isArray(value)) {
    // `slice` and `map` would call a subclass's constructor.
    const items = Array.from({ length: Math.min(value.length, 80) }, (_, i) => inner(value[i]));
    return `[${items.join()}]`;
  }
  const object = value;
  const className = object.constructor?.name;
  if (className && className !== "Object") return `${className}`;
  const keys = Object.keys(object).slice(0, 80);
  return `{${keys.map((key) => `${key}: ${inner(object[key])}`).join(", ")}}`;
}

/** A list, a `Map` or a `Promise` is no dictionary: it would read as all defaults. */
function isDictionary(value) {
  return isObject(value) && !isList(value) && typeof value.then !== "function";
}

function isObject(value) {
  return typeof value === "object" && value !== null;
}

/** A string is no list: it would read as its letters. */
function isList(value) {
  return isObject(value) && Symbol.iterator in value;
}

function checkWhole(name, value, least = 0, most = Number.MAX_SAFE_INTEGER) {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return failNumber(name, value, `a whole number from ${least} to ${most}`);
}

function checkBoolean(name, value) {
  return typeof value === "boolean" ? value : fail(TypeError, name, value, "true or false");
}

/** A wrong number is a `RangeError`, and anything else in a number's place a `TypeError`. */
function failNumber(name, value, expected) {
  return fail(typeof value === "number" ? RangeError : TypeError, name, value, expected);
}
