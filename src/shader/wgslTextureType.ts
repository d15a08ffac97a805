import { checkChoice, checkDictionary } from "../base/check";
import { fail } from "../base/fail";
import { findSides, type DescriptorMembers } from "../extent/readExtent";
import { aspectFacts } from "../texture/aspects";
import { capabilityFacts } from "../texture/capabilityTable";
import { formatFacts, type TextureFormat } from "../texture/formatTable";
import { readSampling, sampleTypeOf, type SampleTypeOptions } from "../texture/supportedSampleType";
import {
  accessModes,
  viewDimensionsByKind,
  type StorageTextureAccess,
  type TextureKind,
  type TextureViewDimension,
} from "./textureKinds";

/** A `GPUTexture`, its descriptor or a view's descriptor fits this type. */
export interface WgslTextureOptions
  extends Omit<SampleTypeOptions, "features">, Pick<DescriptorMembers, "format" | "usage"> {
  /** Default: `textureBindingViewDimension`, else `dimension`, which with layers is `"2d-array"`. */
  readonly viewDimension?: TextureViewDimension | undefined;
  readonly textureBindingViewDimension?: TextureViewDimension | undefined;
  /** Read for its layers if it is a `Size`. Options may also have a `size` of their own. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` could not be read as a `Size`.
  readonly size?: any;
  readonly depthOrArrayLayers?: number | undefined;
  /** Default `"2d"`. */
  readonly dimension?: TextureViewDimension | undefined;
  /** Given for a storage texture only. */
  readonly access?: StorageTextureAccess | undefined;
}

/**
 * The WGSL type that binds a view of this format, to go with `supportedSampleType`. Given a texture,
 * it is the type of the default view. Whether a device allows the binding is a question for
 * `textureFormatCapabilities`.
 *
 * @throws `TypeError` for an unknown name, or where WGSL has no such type: multisampled but not 2d;
 * depth in 1d or 3d; storage that is multisampled, a cube, or of a format that is never storage.
 * @see https://www.w3.org/TR/WGSL/#texture-types
 * @example
 * wgslTextureType("rg16uint"); // => "texture_2d<u32>"
 * wgslTextureType("rgba8unorm", { size: [4, 4, 6] }); // => "texture_2d_array<f32>"
 * wgslTextureType("depth32float", { viewDimension: "cube" }); // => "texture_depth_cube"
 * wgslTextureType("depth32float", { comparison: false }); // => "texture_2d<f32>"
 * wgslTextureType("rgba8unorm", { access: "write-only" }); // => "texture_storage_2d<rgba8unorm, write>"
 */
export function wgslTextureType(format: TextureFormat, options: WgslTextureOptions = {}): string {
  const { aspect, access } = checkDictionary("options", options);
  const facts = aspectFacts(formatFacts(format), aspect);
  const sampling = readSampling(options);

  if (access !== undefined) {
    checkChoice("access", access, Object.keys(accessModes));
    if (!capabilityFacts(format).storageWriteOnly) {
      fail(TypeError, "format", format, "a storage texture format");
    }
    if (sampling.multisampled) {
      fail(TypeError, "options", options, "a storage texture that is not multisampled");
    }
    return `texture_storage_${readShape("storage", options)}<${format}, ${accessModes[access]}>`;
  }

  const shape = sampling.multisampled
    ? `multisampled_${readShape("multisampled", options)}`
    : readShape(facts.hasDepth ? "depth" : "sampled", options);
  switch (sampleTypeOf(facts, sampling)) {
    case "depth":
      return `texture_depth_${shape}`;
    case "uint":
      return `texture_${shape}<u32>`;
    case "sint":
      return `texture_${shape}<i32>`;
    default:
      return `texture_${shape}<f32>`;
  }
}

/** The view's dimension, as WGSL spells it. */
function readShape(kind: TextureKind, options: WgslTextureOptions): string {
  const { viewDimension = defaultViewDimension(kind, options) } = options;
  checkChoice(`dimension of a ${kind} view`, viewDimension, viewDimensionsByKind[kind]);
  return viewDimension.replace("-", "_");
}

// https://www.w3.org/TR/webgpu/#abstract-opdef-resolving-gputextureviewdescriptor-defaults
function defaultViewDimension(
  kind: TextureKind,
  texture: WgslTextureOptions,
): TextureViewDimension {
  const { textureBindingViewDimension, dimension = "2d" } = texture;
  // A cube can only be sampled. As storage, its faces are layers.
  const isStoredCube =
    kind === "storage" &&
    (textureBindingViewDimension === "cube" || textureBindingViewDimension === "cube-array");
  if (textureBindingViewDimension !== undefined && !isStoredCube)
    return textureBindingViewDimension;
  const { depthOrArrayLayers: layers } = findSides(texture.size) ?? texture;
  const hasLayers = dimension === "2d" && typeof layers === "number" && layers >= 2;
  return hasLayers && kind !== "multisampled" ? "2d-array" : dimension;
}
