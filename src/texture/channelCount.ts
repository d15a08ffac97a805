import { formatFacts, type TextureFormat } from "./formatTable";

/**
 * The channels that a format stores, from 1 to 4. Depth and stencil count as one each, a shared
 * exponent is not a channel, and ASTC always has 4.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * channelCount("bgra8unorm"); // => 4
 * channelCount("rgb9e5ufloat"); // => 3
 * channelCount("depth24plus-stencil8"); // => 2
 */
export function channelCount(format: TextureFormat): number {
  return formatFacts(format).channelCount;
}
