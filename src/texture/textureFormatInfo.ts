import { aspectFacts, type TextureAspect } from "./aspects";
import { capabilityFacts, core, type TextureFeatureName } from "./capabilityTable";
import { formatFacts, type TextureComponentType, type TextureFormat } from "./formatTable";

export interface TextureFormatInfo {
  /** In texels; 1 unless compressed. */
  blockWidth: number;
  blockHeight: number;
  /** The bytes that a copy moves for one block of the aspect; `undefined` for `depth24plus` and for depth with stencil. */
  copyBytesPerBlock: number | undefined;
  channelCount: number;
  /** How the aspect is stored, `"unorm"` for sRGB; `undefined` where `copyBytesPerBlock` is. */
  componentType: TextureComponentType | undefined;
  srgb: boolean;
  compressed: boolean;
  hasDepth: boolean;
  hasStencil: boolean;
  /** The optional feature that a core device needs for this format. */
  requiredFeature: TextureFeatureName | undefined;
}

/**
 * The facts about a format that hold on every device. `copyBytesPerBlock` and `componentType`
 * describe `aspect`; the rest describe the whole format.
 *
 * @throws `TypeError` for an unknown format, or an aspect that the format lacks.
 * @see https://www.w3.org/TR/webgpu/#texture-format-caps
 * @example
 * textureFormatInfo("bc1-rgba-unorm").requiredFeature; // => "texture-compression-bc"
 * textureFormatInfo("depth24plus-stencil8").copyBytesPerBlock; // => undefined
 * textureFormatInfo("depth24plus-stencil8", "stencil-only").copyBytesPerBlock; // => 1
 */
export function textureFormatInfo(
  format: TextureFormat,
  aspect?: TextureAspect,
): TextureFormatInfo {
  const facts = formatFacts(format);
  const { blockWidth, blockHeight, channelCount, hasDepth, hasStencil } = facts;
  const { blockBytes, encoding } = aspectFacts(facts, aspect);
  const { supported } = capabilityFacts(format);
  const stored = encoding === "srgb" ? "unorm" : encoding;
  return {
    blockWidth,
    blockHeight,
    copyBytesPerBlock: stored === "opaque" ? undefined : blockBytes,
    channelCount,
    componentType: stored === "opaque" ? undefined : stored,
    srgb: encoding === "srgb",
    compressed: blockWidth > 1,
    hasDepth,
    hasStencil,
    requiredFeature: supported === true || supported === core ? undefined : supported,
  };
}
