import { formatTable, type TextureFormat } from "./formatTable";

/**
 * The names of all texture formats, in the order of the spec's tables. The list is frozen.
 *
 * @see https://www.w3.org/TR/webgpu/#enumdef-gputextureformat
 * @example
 * textureFormats.slice(0, 2); // => ["r8unorm", "r8snorm"]
 */
export const textureFormats: readonly TextureFormat[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.keys(formatTable) as TextureFormat[],
);
