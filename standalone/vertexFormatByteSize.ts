// From webgpu-std 0.6.0, by `npm run standalone`. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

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
  return vertexFacts(format).byteSize;
}

function vertexFacts(format: VertexFormat): VertexFacts {
  factsByVertexFormat ??= listVertexFacts();
  return factsByVertexFormat.get(format) ?? fail(TypeError, "format", format, "a GPUVertexFormat");
}

// Filled on first use, so that importing runs nothing. A Map is faster than the literal, and has
// no inherited keys such as "constructor".
let factsByVertexFormat: Map<string, VertexFacts> | undefined;

function listVertexFacts(): Map<string, VertexFacts> {
  const facts = new Map<string, VertexFacts>();
  for (const [format, row] of Object.entries(vertexTable)) {
    const [byteSize, componentCount, componentType] = row;
    facts.set(format, { byteSize, componentCount, componentType });
  }
  return facts;
}

// ---- Tables -------------------------------------------------------------------------------------

// https://www.w3.org/TR/webgpu/#vertex-formats
// Bytes; components; their type.
const vertexTable = {
  uint8: [1, 1, "uint"],
  uint8x2: [2, 2, "uint"],
  uint8x4: [4, 4, "uint"],
  sint8: [1, 1, "sint"],
  sint8x2: [2, 2, "sint"],
  sint8x4: [4, 4, "sint"],
  unorm8: [1, 1, "unorm"],
  unorm8x2: [2, 2, "unorm"],
  unorm8x4: [4, 4, "unorm"],
  snorm8: [1, 1, "snorm"],
  snorm8x2: [2, 2, "snorm"],
  snorm8x4: [4, 4, "snorm"],
  uint16: [2, 1, "uint"],
  uint16x2: [4, 2, "uint"],
  uint16x4: [8, 4, "uint"],
  sint16: [2, 1, "sint"],
  sint16x2: [4, 2, "sint"],
  sint16x4: [8, 4, "sint"],
  unorm16: [2, 1, "unorm"],
  unorm16x2: [4, 2, "unorm"],
  unorm16x4: [8, 4, "unorm"],
  snorm16: [2, 1, "snorm"],
  snorm16x2: [4, 2, "snorm"],
  snorm16x4: [8, 4, "snorm"],
  float16: [2, 1, "float"],
  float16x2: [4, 2, "float"],
  float16x4: [8, 4, "float"],
  float32: [4, 1, "float"],
  float32x2: [8, 2, "float"],
  float32x3: [12, 3, "float"],
  float32x4: [16, 4, "float"],
  uint32: [4, 1, "uint"],
  uint32x2: [8, 2, "uint"],
  uint32x3: [12, 3, "uint"],
  uint32x4: [16, 4, "uint"],
  sint32: [4, 1, "sint"],
  sint32x2: [8, 2, "sint"],
  sint32x3: [12, 3, "sint"],
  sint32x4: [16, 4, "sint"],
  "unorm10-10-10-2": [4, 4, "unorm"],
  "unorm8x4-bgra": [4, 4, "unorm"],
  "snorm10-10-10-2": [4, 4, "snorm"],
} satisfies Record<string, VertexRow>;

// ---- Types --------------------------------------------------------------------------------------

/** The name of a vertex format: the same union as `GPUVertexFormat`. */
export type VertexFormat = keyof typeof vertexTable;

type VertexRow = readonly [number, number, VertexComponentType];

/** How a vertex format stores its components: the prefix of its name. */
export type VertexComponentType = "uint" | "sint" | "unorm" | "snorm" | "float";

interface VertexFacts {
  byteSize: number;
  componentCount: number;
  componentType: VertexComponentType;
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
