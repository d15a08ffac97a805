import { formatFacts, type TextureFormat } from "./formatTable";

/** The result of `toLinearFormat`. */
export type LinearFormat<Format extends TextureFormat> =
  Format extends `${infer Twin extends TextureFormat}-srgb` ? Twin : Format;

/**
 * The twin of an `-srgb` format, for `viewFormats`. Any other format gives itself.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-view-format-compatible
 * @example
 * toLinearFormat("bc7-rgba-unorm-srgb"); // => "bc7-rgba-unorm"
 * toLinearFormat("r32float"); // => "r32float"
 */
export function toLinearFormat<Format extends TextureFormat>(format: Format): LinearFormat<Format> {
  const isSrgb = formatFacts(format).encoding === "srgb";
  return (isSrgb ? format.replace("-srgb", "") : format) as LinearFormat<Format>;
}
