import { formatFacts, type TextureFormat } from "./formatTable";

/**
 * 2.2 for an `-srgb` format, and 1 for any other.
 *
 * An `-srgb` target encodes whatever the shader writes. So if an opaque colour is already
 * sRGB-encoded, `pow(color, vec3f(gamma))` stores about the same bytes in a format and its `-srgb`
 * twin. Leave alpha alone. Blending still differs: white at alpha 0.5 over black gives 128 on the
 * plain format and 188 on its twin. To blend as CSS does, use a plain format or view.
 *
 * A gamma of 1 does not mean linear light: a canvas shows encoded colours, even in `rgba16float`.
 *
 * 2.2 is up to 9 of 255 steps off the sRGB curve, most in dark colours: a clear value of #0d1117
 * becomes #050910. For an exact colour use the curve itself, as the WGSL snippet `srgb` does.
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
