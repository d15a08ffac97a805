import { vertexTable, type VertexFormat } from "./vertexTable";

/**
 * Whether `value` is the name of a vertex format. It never throws.
 *
 * @see https://www.w3.org/TR/webgpu/#enumdef-gpuvertexformat
 * @example
 * isVertexFormat("unorm8x4"); // => true
 * isVertexFormat("unorm8x3"); // => false
 */
export function isVertexFormat(value: unknown): value is VertexFormat {
  return typeof value === "string" && Object.hasOwn(vertexTable, value);
}
