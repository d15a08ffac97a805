import { fail } from "../base/fail";
import { formatRow, type FormatRow, type TextureFormat } from "./formatTable";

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

/** The row of the format that one aspect of `format` has. */
export function aspectRow(format: TextureFormat, aspect: TextureAspect = "all"): FormatRow {
  const row = formatRow(format);
  if (aspect === "all") return row;
  return formatRow(
    (aspect === "depth-only" && aspectTable[format]?.depth) ||
      (aspect === "stencil-only" && aspectTable[format]?.stencil) ||
      fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${format} has`),
  );
}

/** The same, for an aspect that can be copied. */
export function copyableRow(format: TextureFormat, aspect: TextureAspect = "all"): FormatRow {
  const row = aspectRow(format, aspect);
  if (row[4] !== "opaque") return row;
  const choices = aspectTable[format]?.depth === "depth32float" ? '"depth-only" or ' : "";
  return aspectTable[format]?.stencil && aspect === "all"
    ? fail(TypeError, "aspect", aspect, `${choices}"stencil-only" to copy ${format}`)
    : fail(TypeError, "format", format, "a depth that can be copied, such as depth32float");
}
