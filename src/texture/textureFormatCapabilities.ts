import { checkChoice, checkDictionary } from "../base/check";
import { capabilityFacts, core, impliedBy, type Capability } from "./capabilityTable";
import { readFeatures, type Features } from "./features";
import type { TextureFormat } from "./formatTable";
import { supportedSampleType } from "./supportedSampleType";

/** A `GPUDevice` fits this type. For an adapter, pass `{ features: adapter.features, featureLevel }`. */
export interface CapabilityOptions {
  /** Default: none. */
  readonly features?: Features | undefined;
  /** A device's `limits`. They tell its feature level, unless you give that. */
  readonly limits?:
    | {
        readonly maxStorageBuffersInVertexStage?: number | undefined;
        readonly maxTextureDimension2D?: number | undefined;
      }
    | undefined;
  /** With `"compatibility"`, the feature `core-features-and-limits` decides. Default: by the limits. */
  readonly featureLevel?: "core" | "compatibility" | undefined;
}

export interface TextureFormatCapabilities {
  /** A texture of this format can be created. If false, so is all the rest. */
  supported: boolean;
  /** It binds as `"float"`, so a filtering sampler can read it. */
  filterable: boolean;
  /** It can be a colour or depth-stencil attachment. */
  renderable: boolean;
  blendable: boolean;
  multisample: boolean;
  /** It can be a `resolveTarget`. */
  resolve: boolean;
  storageWriteOnly: boolean;
  storageReadOnly: boolean;
  storageReadWrite: boolean;
  dimension3d: boolean;
}

/**
 * What a device with these features can do with a format. A feature counts with those that it
 * implies: `texture-formats-tier2` gives `texture-formats-tier1`, which gives
 * `rg11b10ufloat-renderable`, and `texture-compression-bc-sliced-3d` gives `texture-compression-bc`,
 * as ASTC's does.
 *
 * A device counts as one in compatibility mode if its `maxStorageBuffersInVertexStage` is below 8, or
 * its `maxTextureDimension2D` is below 8192, as they are by default. If you raised both, or pass
 * an adapter or only the features, give `featureLevel` too.
 *
 * @throws `TypeError` for an unknown format or feature level.
 * @see https://www.w3.org/TR/webgpu/#texture-format-caps
 * @example
 * textureFormatCapabilities("rgba16float", device).filterable; // => true
 * textureFormatCapabilities("rgba32float").storageReadWrite; // => false
 * textureFormatCapabilities("r8snorm", { features: ["texture-formats-tier2"] }).renderable; // => true
 */
export function textureFormatCapabilities(
  format: TextureFormat,
  options: CapabilityOptions = {},
): TextureFormatCapabilities {
  const { features, limits, featureLevel = levelOf(limits) } = checkDictionary("options", options);
  checkChoice("featureLevel", featureLevel, ["core", "compatibility"]);
  const enabled = readFeatures(features);
  const has = (feature: string): boolean => {
    if (feature === core && featureLevel === "core") return true;
    if (enabled?.has(feature)) return true;
    const wider = impliedBy[feature];
    return wider !== undefined && has(wider);
  };
  const holds = (cell: Capability): boolean => (typeof cell === "string" ? has(cell) : cell);

  const facts = capabilityFacts(format);
  const supported = holds(facts.supported);
  return {
    supported,
    filterable: supported && supportedSampleType(format, { features: enabled }) === "float",
    renderable: supported && holds(facts.renderable),
    blendable: supported && holds(facts.blendable),
    multisample: supported && holds(facts.multisample),
    resolve: supported && holds(facts.resolve),
    storageWriteOnly: supported && holds(facts.storageWriteOnly),
    storageReadOnly: supported && holds(facts.storageReadOnly),
    storageReadWrite: supported && holds(facts.storageReadWrite),
    dimension3d: supported && holds(facts.dimension3d),
  };
}

/** No core device has lower limits than these. Its features cannot tell: Deno's lacks the core one. */
function levelOf(limits: CapabilityOptions["limits"]): "core" | "compatibility" {
  const { maxStorageBuffersInVertexStage = 8, maxTextureDimension2D = 8192 } = limits ?? {};
  return maxStorageBuffersInVertexStage < 8 || maxTextureDimension2D < 8192
    ? "compatibility"
    : "core";
}
