import { checkDictionary, checkWhole } from "../base/check";
import { maxMipLevelCount } from "../extent/maxMipLevelCount";
import { readDimension } from "../extent/readDimension";
import { readExtent, type Extent, type Size, type TextureDimension } from "../extent/readExtent";
import { fail } from "../base/fail";
import { formatRow, type FormatRow, type TextureFormat } from "../texture/formatTable";

/** A `GPUTexture`, or a `GPUTextureDescriptor` whose `usage` may be left out. */
export type Texture = {
  readonly format: TextureFormat;
  readonly dimension?: TextureDimension | undefined;
  readonly mipLevelCount?: number | undefined;
  readonly sampleCount?: number | undefined;
  /** Not read. These three let a whole descriptor be written in place. */
  readonly usage?: unknown;
  readonly label?: unknown;
  readonly viewFormats?: unknown;
} & (
  | { readonly size: Size }
  | { readonly width: number; readonly height: number; readonly depthOrArrayLayers?: number }
);

export interface TextureFacts {
  row: FormatRow;
  extent: Extent;
  dimension: TextureDimension;
  sampleCount: number;
  mipLevelCount: number | undefined;
}

export function readTexture(texture: Texture): TextureFacts {
  const { format, mipLevelCount, sampleCount = 1 } = checkDictionary("texture", texture);
  const row = formatRow(format);
  const extent = readExtent("size" in texture ? texture.size : texture, 1);
  const dimension = readDimension(texture);
  if (dimension === "1d" && extent[1] * extent[2] > 1) {
    fail(RangeError, "size", extent, "a height and depth of 1 for a 1d texture");
  }
  if (mipLevelCount !== undefined) {
    checkWhole("mipLevelCount", mipLevelCount, 1, maxMipLevelCount(extent, dimension));
  }
  if (sampleCount !== 1 && sampleCount !== 4) {
    fail(
      typeof sampleCount === "number" ? RangeError : TypeError,
      "sampleCount",
      sampleCount,
      "1 or 4",
    );
  }
  return { row, extent, dimension, sampleCount, mipLevelCount };
}
