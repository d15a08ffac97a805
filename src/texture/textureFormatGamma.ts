import { formatFacts, type TextureFormat } from "./formatTable";

/**
 * 2.2 for an `-srgb` format, and 1 for any other.
 *
 * An `-srgb` target encodes whatever the shader writes. If your colours are already sRGB-encoded,
 * write `pow(color, vec3f(gamma))`, and they look the same on both kinds of target. If they are
 * linear, write them unchanged to an `-srgb` target. For a plain target that is shown, such as a
 * canvas, encode them first with the snippet `srgbFromLinear`. Leave alpha alone.
 *
 * 2.2 approximates the sRGB curve to within 9 of 255 steps; the `srgb` snippet is exact.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * textureFormatGamma("bgra8unorm-srgb"); // => 2.2
 * textureFormatGamma("bgra8unorm"); // => 1
 */
export function textureFormatGamma(format: TextureFormat): number {
  return formatFacts(format).encoding === "srgb" ? 2.2 : 1;
}
