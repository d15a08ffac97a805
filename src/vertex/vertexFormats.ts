import { vertexTable, type VertexFormat } from "./vertexTable";

/**
 * The names of all vertex formats, in the order of the spec's table. The list is frozen.
 *
 * @see https://www.w3.org/TR/webgpu/#enumdef-gpuvertexformat
 * @example
 * vertexFormats.slice(0, 2); // => ["uint8", "uint8x2"]
 */
export const vertexFormats: readonly VertexFormat[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.keys(vertexTable) as VertexFormat[],
);
