import { checkChoice, checkDictionary } from "../base/check";
import { fail } from "../base/fail";
import type { TextureAspect } from "../texture/aspectTable";
import { capabilityRow } from "../texture/capabilityTable";
import type { TextureFormat } from "../texture/formatTable";
import { supportedSampleType } from "../texture/supportedSampleType";

/** The same union as `GPUTextureViewDimension`. */
export type TextureViewDimension = "1d" | "2d" | "2d-array" | "cube" | "cube-array" | "3d";

/** The same union as `GPUStorageTextureAccess`. */
export type StorageTextureAccess = "write-only" | "read-only" | "read-write";

export interface WgslTextureOptions {
  /** Default `"2d"`. */
  readonly viewDimension?: TextureViewDimension | undefined;
  /** Default `"all"`. */
  readonly aspect?: TextureAspect | undefined;
  /** Default `false`. */
  readonly multisampled?: boolean | undefined;
  /** Given for a storage texture only. */
  readonly access?: StorageTextureAccess | undefined;
}

/**
 * The WGSL type that binds a view of this format, to go with `supportedSampleType`. Whether a device
 * allows the binding is a question for `textureFormatCapabilities`.
 *
 * @throws `TypeError` for an unknown name, or where WGSL has no such type: multisampled but not 2d;
 * depth in 1d or 3d; storage that is multisampled, a cube, or of a format that is never storage.
 * @see https://www.w3.org/TR/WGSL/#texture-types
 * @example
 * wgslTextureType("rg16uint"); // => "texture_2d<u32>"
 * wgslTextureType("depth32float", { viewDimension: "cube" }); // => "texture_depth_cube"
 * wgslTextureType("rgba8unorm", { access: "write-only" }); // => "texture_storage_2d<rgba8unorm, write>"
 */
export function wgslTextureType(format: TextureFormat, options: WgslTextureOptions = {}): string {
  const {
    viewDimension = "2d",
    aspect,
    multisampled,
    access,
  } = checkDictionary("options", options);
  const sampleType = supportedSampleType(format, { aspect, multisampled });
  const shape = (kind: string, ...choices: TextureViewDimension[]): string =>
    checkChoice(`${kind} viewDimension`, viewDimension, choices).replace("-", "_");

  if (access !== undefined) {
    checkChoice("access", access, ["write-only", "read-only", "read-write"]);
    if (!capabilityRow(format)[5]) fail(TypeError, "format", format, "a storage texture format");
    if (multisampled) fail(TypeError, "multisampled", multisampled, "false for a storage texture");
    const mode = access.replace("-only", "").replace("-", "_");
    return `texture_storage_${shape("storage", "1d", "2d", "2d-array", "3d")}<${format}, ${mode}>`;
  }
  const kind = multisampled
    ? `multisampled_${shape("multisampled", "2d")}`
    : sampleType === "depth"
      ? shape("depth", "2d", "2d-array", "cube", "cube-array")
      : shape("sampled", "1d", "2d", "2d-array", "cube", "cube-array", "3d");
  if (sampleType === "depth") return `texture_depth_${kind}`;
  return `texture_${kind}<${sampleType === "uint" ? "u32" : sampleType === "sint" ? "i32" : "f32"}>`;
}
