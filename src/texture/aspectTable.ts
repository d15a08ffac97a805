import { fail } from "../fail";
import type { TextureFormat } from "./formatTable";

/** The same union as `GPUTextureAspect`. */
export type TextureAspect = "all" | "depth-only" | "stencil-only";

// https://www.w3.org/TR/webgpu/#depth-formats
// The aspect-specific formats of each depth or stencil format.
export const aspectTable: {
  readonly [Format in TextureFormat]?: { depth?: TextureFormat; stencil?: TextureFormat };
} = {
  stencil8: { stencil: "stencil8" },
  depth16unorm: { depth: "depth16unorm" },
  depth24plus: { depth: "depth24plus" },
  "depth24plus-stencil8": { depth: "depth24plus", stencil: "stencil8" },
  depth32float: { depth: "depth32float" },
  "depth32float-stencil8": { depth: "depth32float", stencil: "stencil8" },
};

/** The format that one aspect of `format` has. */
export function resolveAspect(format: TextureFormat, aspect: TextureAspect = "all"): TextureFormat {
  if (aspect === "all") return format;
  return (
    (aspect === "depth-only" && aspectTable[format]?.depth) ||
    (aspect === "stencil-only" && aspectTable[format]?.stencil) ||
    fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${format} has`)
  );
}
