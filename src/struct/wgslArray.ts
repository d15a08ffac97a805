import { arrayNode, checkArrayLimits } from "./arrayNode";
import { readType } from "./readType";
import { sourceOf } from "./sourceOf";
import { withNode } from "./typeNode";
import type { WgslArray, WgslType } from "./wgslType";

/**
 * An array type, for arrays of structs. With no count it is runtime-sized: it can then only be the
 * last member of a struct that is not nested, and is sized as one element, the least that binds.
 *
 * @throws `TypeError` for an element that is unknown or runtime-sized; `RangeError` for a count that is
 * not a whole number from 1, or nesting past 255.
 * @see https://www.w3.org/TR/WGSL/#array-layout-examples
 * @example
 * const lights = wgslArray(wgslStruct("Light", { position: "vec3f" }), 4);
 * [lights.name, lights.stride, lights.size]; // => ["array<Light, 4>", 16, 64]
 */
export function wgslArray<const Element extends WgslType = WgslType>(
  element: Element,
  count?: number,
): WgslArray<Element> {
  const node = checkArrayLimits("array", arrayNode("array", readType("element", element), count));
  const { name, size, align, stride } = node;
  return withNode({ name, size, align, stride, source: sourceOf(node) }, node);
}
