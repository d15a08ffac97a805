import { fail } from "../base/fail";
import { formatFacts, type FormatFacts, type TextureFormat } from "./formatTable";

/** The same union as `GPUTextureAspect`. */
export type TextureAspect = "all" | "depth-only" | "stencil-only";

// https://www.w3.org/TR/webgpu/#aspect-specific-format
/** The facts of the format that one aspect of `format` has. */
export function aspectFacts(format: TextureFormat, aspect: TextureAspect = "all"): FormatFacts {
  const facts = formatFacts(format);
  if (aspect === "all") return facts;
  if (aspect === "stencil-only" && facts.hasStencil) return formatFacts("stencil8");
  if (aspect === "depth-only" && facts.hasDepth) {
    return formatFacts(format.replace("-stencil8", "") as TextureFormat);
  }
  return fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${format} has`);
}

/** The same, for an aspect that can be copied. */
export function copyableFacts(format: TextureFormat, aspect: TextureAspect = "all"): FormatFacts {
  const facts = aspectFacts(format, aspect);
  if (facts.encoding !== "opaque") return facts;
  if (!facts.hasStencil) {
    fail(TypeError, "format", format, "a depth that can be copied, such as depth32float");
  }
  const depthCopies = aspectFacts(format, "depth-only").encoding !== "opaque";
  const choices = depthCopies ? '"depth-only" or "stencil-only"' : '"stencil-only"';
  return fail(TypeError, "aspect for", format, `${choices} to copy it`);
}
