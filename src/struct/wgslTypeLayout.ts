import { readType } from "./readType";
import type { WgslLayout, WgslType } from "./wgslType";

/**
 * The size and alignment of a host-shareable type, in bytes, and the stride of an array. A
 * runtime-sized array counts as one element, which is the least that binds.
 *
 * @throws `TypeError` for a type that is unknown or not host-shareable, such as `bool`; `RangeError`
 * for a count of 0 or nesting past 255.
 * @see https://www.w3.org/TR/WGSL/#alignment-and-size
 * @example
 * wgslTypeLayout("mat3x3f"); // => { size: 48, align: 16 }
 * wgslTypeLayout("array<vec3<f32>, 4>"); // => { size: 64, align: 16, stride: 16 }
 */
export function wgslTypeLayout(type: WgslType): WgslLayout {
  const node = readType("type", type);
  const { size, align } = node;
  return node.kind === "array" ? { size, align, stride: node.stride } : { size, align };
}
