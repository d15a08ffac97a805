import { checkWhole, failNumber, isDictionary } from "../base/check";
import { fail } from "../base/fail";
import { checkDimension, dimensionOf } from "../extent/dimension";
import { fullMipLevelCount } from "../extent/maxMipLevelCount";
import {
  readExtent,
  type DescriptorMembers,
  type Extent3D,
  type Size,
  type TextureDimension,
} from "../extent/readExtent";
import { formatFacts, type FormatFacts, type TextureFormat } from "../texture/formatTable";

/** A `GPUTexture`, or a `GPUTextureDescriptor` whose `usage` may be left out. */
export type Texture = DescriptorMembers & { readonly format: TextureFormat } & (
    | { readonly size: Size }
    | {
        readonly width: number;
        readonly height: number;
        readonly depthOrArrayLayers?: number;
        readonly depth?: unknown;
      }
  );

export interface TextureFacts {
  formatFacts: FormatFacts;
  extent: Extent3D;
  dimension: TextureDimension;
  sampleCount: number;
  mipLevelCount: number | undefined;
}

export function readTexture(texture: Texture): TextureFacts {
  if (!isDictionary(texture) || texture.format === undefined) {
    fail(TypeError, "texture", texture, "a GPUTexture, or a descriptor with a format and a size");
  }
  const { format, mipLevelCount, sampleCount = 1 } = texture;
  const facts = formatFacts(format);
  const size = "size" in texture ? texture.size : texture;
  const dimension = checkDimension(dimensionOf(texture));
  const extent = readExtent("size", size, 1, dimension);
  if (dimension === "1d" && (extent.height > 1 || extent.depthOrArrayLayers > 1)) {
    fail(RangeError, "size", size, "a height and depth of 1 for a 1d texture");
  }
  if (mipLevelCount !== undefined) {
    checkWhole("mipLevelCount", mipLevelCount, 1, fullMipLevelCount(extent, dimension));
  }
  if (sampleCount !== 1 && sampleCount !== 4) failNumber("sampleCount", sampleCount, "1 or 4");
  return { formatFacts: facts, extent, dimension, sampleCount, mipLevelCount };
}
