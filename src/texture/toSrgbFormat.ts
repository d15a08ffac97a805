import type { TextureFormat } from "./formatTable";
import { isTextureFormat } from "./isTextureFormat";
import { toLinearFormat, type LinearFormat } from "./toLinearFormat";

/** The result of `toSrgbFormat`: never `undefined` for a format known to have a twin. */
export type SrgbFormat<Format extends TextureFormat> = Format extends unknown
  ? `${LinearFormat<Format>}-srgb` extends infer Twin extends TextureFormat
    ? Twin
    : undefined
  : never;

/**
 * The `-srgb` twin of a format, for `viewFormats`. An sRGB format gives itself, and a format with no
 * twin gives `undefined`. Compatibility mode has no views in another format.
 *
 * An `-srgb` format is never storage. So if the texture has `STORAGE_BINDING`, give its sRGB view a
 * `usage` without that, or the view is invalid.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-view-format-compatible
 * @example
 * toSrgbFormat("bgra8unorm"); // => "bgra8unorm-srgb"
 * toSrgbFormat("rgba16float"); // => undefined
 * const { STORAGE_BINDING, TEXTURE_BINDING } = GPUTextureUsage;
 * const format = toSrgbFormat("rgba8unorm");
 * const usage = STORAGE_BINDING | TEXTURE_BINDING;
 * const texture = device.createTexture({ format: "rgba8unorm", size: [4], usage, viewFormats: [format] });
 * texture.createView({ format, usage: TEXTURE_BINDING });
 */
export function toSrgbFormat<Format extends TextureFormat>(format: Format): SrgbFormat<Format> {
  const twin = `${toLinearFormat(format)}-srgb`;
  return (isTextureFormat(twin) ? twin : undefined) as SrgbFormat<Format>;
}
