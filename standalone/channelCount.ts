// From webgpu-std 0.6.0, by `npm run standalone`. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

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
  return formatFacts(format).channelCount;
}

function formatFacts(format: TextureFormat): FormatFacts {
  factsByFormat ??= listFormatFacts();
  return factsByFormat.get(format) ?? fail(TypeError, "format", format, "a GPUTextureFormat");
}

// Filled on first use, so that importing runs nothing. A Map is faster than the literal, and has
// no inherited keys such as "constructor".
let factsByFormat: Map<string, FormatFacts> | undefined;

function listFormatFacts(): Map<string, FormatFacts> {
  const facts = new Map<string, FormatFacts>();
  for (const [format, row] of Object.entries<FormatRow>(formatTable)) {
    const [blockWidth, blockHeight, blockBytes, channelCount, encoding, componentBytes] = row;
    facts.set(format, {
      format: format as TextureFormat,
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
} satisfies Record<string, FormatRow>;

// ---- Types --------------------------------------------------------------------------------------

/** The name of a texture format: the same union as `GPUTextureFormat`. */
export type TextureFormat = keyof typeof formatTable;

type FormatRow = readonly [number, number, number, number, FormatEncoding, number?];

/** "opaque" where the bits cannot be copied as they are: depth24plus, and depth with stencil. */
type FormatEncoding = TextureComponentType | "srgb" | "opaque";

/** How a format stores its components: the suffix of its name. */
export type TextureComponentType = "unorm" | "snorm" | "uint" | "sint" | "float" | "ufloat";

interface FormatFacts {
  format: TextureFormat;
  blockWidth: number;
  blockHeight: number;
  /** The texel block memory cost, or its lower bound where the spec gives a range. */
  blockBytes: number;
  channelCount: number;
  encoding: FormatEncoding;
  /** Only where all components are alike and whole bytes. */
  componentBytes: number | undefined;
  hasDepth: boolean;
  hasStencil: boolean;
}

// ---- Checks and error text ----------------------------------------------------------------------

/** Throws an error that says where, what was passed, and what would do, in under 300 characters. */
function fail(
  ErrorType: new (message: string) => Error,
  name: string,
  value: unknown,
  expected: string,
): never {
  // Both ends of a long path matter.
  const place = clip(name, 40, 40);
  throw new ErrorType(`Invalid ${place} ${describe(value)}: expected ${clip(expected, 70, 40)}`);
}

/** `text`, or if it is longer than they are, its first `head` and last `tail` characters. */
function clip(text: string, head = 80, tail = 0): string {
  if (text.length <= head + tail) return text;
  return `${text.slice(0, head)}...${text.slice(text.length - tail)}`;
}

/** A short picture of any value: an object's class, or else its first items. It never throws. */
function describe(value: unknown, depth = 0): string {
  try {
    return clip(spell(value, depth));
  } catch {
    // A getter or a Proxy threw.
    return typeof value;
  }
}

function spell(value: unknown, depth: number): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (depth > 1) return "...";
  const inner = (item: unknown): string => describe(item, depth + 1);
  // More than 80 items would be clipped anyway.
  if (Array.isArray(value)) {
    // `slice` and `map` would call a subclass's constructor.
    const items = Array.from({ length: Math.min(value.length, 80) }, (_, i) => inner(value[i]));
    return `[${items.join()}]`;
  }
  const object = value as Record<string, unknown>;
  const className = object.constructor?.name;
  if (className && className !== "Object") return `${className}`;
  const keys = Object.keys(object).slice(0, 80);
  return `{${keys.map((key) => `${key}: ${inner(object[key])}`).join(", ")}}`;
}
