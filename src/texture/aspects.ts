import { fail } from "../base/fail";
import { formatFacts, type FormatFacts, type TextureFormat } from "./formatTable";

/** The same union as `GPUTextureAspect`. */
export type TextureAspect = "all" | "depth-only" | "stencil-only";

// https://www.w3.org/TR/webgpu/#aspect-specific-format
/** The facts of the format that one aspect of a format has. */
export function aspectFacts(whole: FormatFacts, aspect: TextureAspect = "all"): FormatFacts {
  if (aspect === "all") return whole;
  if (aspect === "stencil-only" && whole.hasStencil) return formatFacts("stencil8");
  if (aspect === "depth-only" && whole.hasDepth) {
    return formatFacts(whole.format.replace("-stencil8", "") as TextureFormat);
  }
  return fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${whole.format} has`);
}

/** The same, for an aspect that can be copied. */
export function copyableFacts(whole: FormatFacts, aspect?: TextureAspect): FormatFacts {
  const facts = aspectFacts(whole, aspect);
  if (facts.encoding !== "opaque") return facts;
  if (!facts.hasStencil) {
    fail(TypeError, "format", whole.format, "a depth that can be copied, such as depth32float");
  }
  const depthCopies = aspectFacts(whole, "depth-only").encoding !== "opaque";
  const choices = depthCopies ? '"depth-only" or "stencil-only"' : '"stencil-only"';
  return fail(TypeError, "aspect for", whole.format, `${choices} to copy it`);
}
