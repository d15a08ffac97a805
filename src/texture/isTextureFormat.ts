import { formatTable, type TextureFormat } from "./formatTable";

/**
 * Whether `value` is the name of a texture format. It never throws, and says nothing of whether a
 * device supports the format.
 *
 * @see https://www.w3.org/TR/webgpu/#enumdef-gputextureformat
 * @example
 * isTextureFormat("rgba8unorm"); // => true
 * isTextureFormat("RGBA8Unorm"); // => false
 */
export function isTextureFormat(value: unknown): value is TextureFormat {
  return typeof value === "string" && Object.hasOwn(formatTable, value);
}
