import { vertexTable, type VertexFormat } from "./vertexTable";

/**
 * The names of all vertex formats, in the order of the spec's table. The list is frozen.
 *
 * @see https://www.w3.org/TR/webgpu/#enumdef-gpuvertexformat
 * @example
 * vertexFormats.length; // => 42
 */
export const vertexFormats: readonly VertexFormat[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.keys(vertexTable) as VertexFormat[],
);
