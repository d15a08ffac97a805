import { formatFacts, type TextureFormat } from "./formatTable";

/**
 * The bytes in one component, where all components are alike and whole bytes. It is `undefined` for
 * packed and compressed formats, for `depth24plus`, and for depth with stencil.
 *
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * componentByteSize("rgba16float"); // => 2
 * componentByteSize("rgb10a2unorm"); // => undefined
 */
export function componentByteSize(format: TextureFormat): number | undefined {
  return formatFacts(format).componentBytes;
}
