import { vertexFacts, type VertexComponentType, type VertexFormat } from "./vertexTable";

export interface VertexFormatInfo {
  byteSize: number;
  componentCount: number;
  componentType: VertexComponentType;
  /** A type for the shader's input, as in `"vec4f"` or `"u32"`. */
  wgslType: string;
}

/**
 * The facts about a vertex format. Norms and 16-bit floats are given an `f32` type, which needs no
 * feature.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#vertex-formats
 * @example
 * vertexFormatInfo("unorm8x4").wgslType; // => "vec4f"
 * vertexFormatInfo("uint16"); // => { byteSize: 2, componentCount: 1, componentType: "uint", wgslType: "u32" }
 */
export function vertexFormatInfo(format: VertexFormat): VertexFormatInfo {
  const { byteSize, componentCount, componentType } = vertexFacts(format);
  const letter = { uint: "u", sint: "i", unorm: "f", snorm: "f", float: "f" }[componentType];
  const wgslType = componentCount > 1 ? `vec${componentCount}${letter}` : `${letter}32`;
  return { byteSize, componentCount, componentType, wgslType };
}
