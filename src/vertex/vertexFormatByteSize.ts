import { vertexFacts, type VertexFormat } from "./vertexTable";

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
