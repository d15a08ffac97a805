import { checkBoolean, checkDictionary, checkWhole } from "../base/check";
import { aspectFacts, type TextureAspect } from "./aspects";
import { readFeatures, type Features, type FeatureSet } from "./features";
import { formatFacts, type FormatFacts, type TextureFormat } from "./formatTable";

/** The same union as `GPUTextureSampleType`. */
export type TextureSampleType = "float" | "unfilterable-float" | "depth" | "sint" | "uint";

/** A `GPUDevice`, a `GPUTexture` or a view's descriptor fits this type. */
export interface SampleTypeOptions {
  /** The aspect of the view. Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** Default: none. In a browser `{ ...device }` drops them: write `features: device.features`. */
  readonly features?: Features | undefined;
  /** Default: whether `sampleCount` is above 1. */
  readonly multisampled?: boolean | undefined;
  /** Default 1. */
  readonly sampleCount?: number | undefined;
  /** `false` for depth that the shader loads or samples without comparing. Default `true`. */
  readonly comparison?: boolean | undefined;
  /** Not read: every dimension has the same sample type. */
  readonly dimension?: unknown;
}

/**
 * The `sampleType` to give a texture of this format in a bind group layout.
 *
 * A colour format is `"unfilterable-float"` only where `"float"` is refused: 32-bit floats without
 * `float32-filterable`, 16-bit norms, and any multisampled float. Depth is `"depth"`. Compatibility
 * mode can only compare such a binding, so pass `comparison: false` to load or gather depth on any
 * device. A format with depth and stencil counts as depth unless the aspect is `"stencil-only"`,
 * and the view that you bind must select one aspect.
 *
 * @throws `TypeError` for an unknown format, or an aspect that the format lacks.
 * @see https://www.w3.org/TR/webgpu/#texture-format-caps
 * @example
 * supportedSampleType("r32float"); // => "unfilterable-float"
 * supportedSampleType("r32float", { features: ["float32-filterable"] }); // => "float"
 * supportedSampleType("depth24plus-stencil8", { aspect: "stencil-only" }); // => "uint"
 * supportedSampleType("depth24plus", { comparison: false }); // => "unfilterable-float"
 * supportedSampleType("rgba8unorm", device); // => "float"
 */
export function supportedSampleType(
  format: TextureFormat,
  options?: SampleTypeOptions,
): TextureSampleType {
  const facts = formatFacts(format);
  // Most calls have no options, and reading the defaults would take longer than the answer.
  if (options === undefined) return sampleTypeOf(facts);
  const { aspect, features } = checkDictionary("options", options);
  return sampleTypeOf(aspectFacts(facts, aspect), readSampling(options), readFeatures(features));
}

interface Sampling {
  multisampled: boolean;
  comparison: boolean;
}

export function readSampling(options: SampleTypeOptions): Sampling {
  const { sampleCount = 1, comparison = true } = options;
  checkWhole("sampleCount", sampleCount);
  const { multisampled = sampleCount > 1 } = options;
  return {
    multisampled: checkBoolean("multisampled", multisampled),
    comparison: checkBoolean("comparison", comparison),
  };
}

export function sampleTypeOf(
  { encoding, componentBytes, hasDepth }: FormatFacts,
  sampling?: Sampling,
  features?: FeatureSet,
): TextureSampleType {
  if (encoding === "uint" || encoding === "sint") return encoding;
  if (hasDepth) return sampling?.comparison === false ? "unfilterable-float" : "depth";
  if (sampling?.multisampled) return "unfilterable-float";
  const isNorm16 = componentBytes === 2 && encoding !== "float";
  if (isNorm16) return "unfilterable-float";
  const isFloat32 = componentBytes === 4;
  return isFloat32 && !features?.has("float32-filterable") ? "unfilterable-float" : "float";
}
