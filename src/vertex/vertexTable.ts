import { fail } from "../base/fail";

/** How a vertex format stores its components: the prefix of its name. */
export type VertexComponentType = "uint" | "sint" | "unorm" | "snorm" | "float";

interface VertexFacts {
  byteSize: number;
  componentCount: number;
  componentType: VertexComponentType;
}

type VertexRow = readonly [number, number, VertexComponentType];

// https://www.w3.org/TR/webgpu/#vertex-formats
// Bytes; components; their type.
export const vertexTable = {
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

/** The name of a vertex format: the same union as `GPUVertexFormat`. */
export type VertexFormat = keyof typeof vertexTable;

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

export function vertexFacts(format: VertexFormat): VertexFacts {
  factsByVertexFormat ??= listVertexFacts();
  return factsByVertexFormat.get(format) ?? fail(TypeError, "format", format, "a GPUVertexFormat");
}
