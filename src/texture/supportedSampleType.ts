import { checkDictionary } from "../base/check";
import { fail } from "../base/fail";
import { aspectRow, type TextureAspect } from "./aspectTable";
import { readFeatures, type Features } from "./features";
import type { TextureFormat } from "./formatTable";

/** The same union as `GPUTextureSampleType`. */
export type TextureSampleType = "float" | "unfilterable-float" | "depth" | "sint" | "uint";

/** A `GPUDevice` fits this type. */
export interface SampleTypeOptions {
  /** The aspect of the view. Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** Default: none. */
  readonly features?: Features | undefined;
  /** Default `false`. */
  readonly multisampled?: boolean | undefined;
}

/**
 * A `sampleType` with which a texture of this format binds.
 *
 * It is `"unfilterable-float"` only where `"float"` is refused: 32-bit floats without
 * `float32-filterable`, 16-bit norms, and any multisampled float. Depth with stencil gives `"depth"`
 * unless the aspect is `"stencil-only"`; the view that you bind must select one aspect.
 *
 * @throws `TypeError` for an unknown format, or an aspect that the format lacks.
 * @see https://www.w3.org/TR/webgpu/#texture-format-caps
 * @example
 * supportedSampleType("r32float"); // => "unfilterable-float"
 * supportedSampleType("r32float", { features: ["float32-filterable"] }); // => "float"
 * supportedSampleType("depth24plus-stencil8", { aspect: "stencil-only" }); // => "uint"
 * supportedSampleType("rgba8unorm", device); // => "float"
 */
export function supportedSampleType(
  format: TextureFormat,
  options?: SampleTypeOptions,
): TextureSampleType {
  // Most calls have no options, and checking a default `{}` would take a fifth of their time.
  if (options !== undefined) checkDictionary("options", options);
  const { aspect, features, multisampled = false } = options ?? {};
  const enabled = readFeatures(features);
  if (typeof multisampled !== "boolean") fail(TypeError, "multisampled", multisampled, "a boolean");
  const { 4: encoding, 5: componentBytes } = aspectRow(format, aspect);

  if (encoding === "uint" || encoding === "sint") return encoding;
  // Only the depth formats start with a "d".
  if (format[0] === "d") return "depth";
  const filterable =
    encoding === "float"
      ? componentBytes !== 4 || enabled?.has("float32-filterable")
      : componentBytes !== 2;
  return filterable && !multisampled ? "float" : "unfilterable-float";
}
