import { checkByteCount } from "../base/check";
import { physicalSize } from "./physicalMipLevelSize";
import { readTexture, type Texture } from "./readTexture";

/**
 * The bytes in all of a texture's levels, layers and samples, by the spec's memory cost. It is a lower
 * bound: drivers add padding, and may store depth and stencil in more.
 *
 * @throws `TypeError` or `RangeError` for a malformed texture, which includes more levels than its
 * size allows; `RangeError` from 2^53 bytes.
 * @see https://www.w3.org/TR/webgpu/#texel-block-memory-cost
 * @example
 * textureByteSize({ format: "rgba8unorm", size: [4, 4], mipLevelCount: 3 }); // => 84
 * textureByteSize({ format: "rgba32float", size: [2048, 2048, 256] }); // => 2 ** 34
 */
export function textureByteSize(texture: Texture): number {
  const facts = readTexture(texture);
  const { blockWidth, blockHeight, blockBytes } = facts.formatFacts;
  let blocks = 0;
  for (let mipLevel = 0; mipLevel < (facts.mipLevelCount ?? 1); mipLevel++) {
    const { width, height, depthOrArrayLayers } = physicalSize(facts, mipLevel);
    blocks += (width / blockWidth) * (height / blockHeight) * depthOrArrayLayers;
  }
  return checkByteCount(blocks * blockBytes * facts.sampleCount, "texture", texture);
}
