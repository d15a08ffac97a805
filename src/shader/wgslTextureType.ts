import { checkChoice, checkDictionary } from "../base/check";
import { fail } from "../base/fail";
import { findSides, type DescriptorMembers, type Size } from "../extent/readExtent";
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
  /** Default: `textureBindingViewDimension`, or else `dimension`. A 2d texture with layers is an array. */
  readonly viewDimension?: TextureViewDimension | undefined;
  readonly textureBindingViewDimension?: TextureViewDimension | undefined;
  /** A texture's size, to tell whether it has layers. */
  readonly size?: Size | undefined;
  readonly depthOrArrayLayers?: number | undefined;
  /** Default `"2d"`. */
  readonly dimension?: TextureViewDimension | undefined;
  /** Give it to get the type of a storage texture. */
  readonly access?: StorageTextureAccess | undefined;
}

/**
 * The WGSL type to declare for a texture of this format, to go with `supportedSampleType`. Whether a
 * device allows the binding is a question for `textureFormatCapabilities`.
 *
 * With a texture or its descriptor as the options, it is the type of `texture.createView()`. The
 * exception is a texture with `textureBindingViewDimension: "cube"`. That gives a cube, though its
 * default view is an array, so create the view with `dimension: "cube"`.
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
 * const usage = GPUTextureUsage.TEXTURE_BINDING;
 * const sky = { format: "r8unorm", size: [4, 4, 6], usage, textureBindingViewDimension: "cube" } as const;
 * wgslTextureType(sky.format, sky); // => "texture_cube<f32>"
 * device.createTexture(sky).createView({ dimension: "cube" });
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
