import { checkByteCount, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { readType } from "../struct/readType";
import type { WgslType } from "../struct/wgslType";
import { bufferByteSize, valueByteSize } from "./valueSpan";

/**
 * The size to give a buffer that holds `type`. `count` is the number of elements in its runtime-sized
 * array, 1 by default. The result is the fewest bytes that WebGPU both binds as storage and accepts
 * in `writeBuffer`.
 *
 * A binding must have room for one element and the struct's padding, and be a multiple of 4. So
 * `arrayLength` can exceed `count`: pass the count to the shader if it matters.
 *
 * WGSL's untyped `buffer` and `buffer<N>` have no layout, and are refused. For such a resource, read
 * `layout.buffer.minBindingSize` from its reflection.
 *
 * @throws As `wgslTypeLayout` does. `TypeError` for a count with a type of fixed size; `RangeError` for
 * a count that is negative or not whole.
 * @see https://www.w3.org/TR/webgpu/#minimum-buffer-binding-size
 * @example
 * const Cloud = wgslStruct("Cloud", { bounds: "vec4f", items: "array<f32>" });
 * wgslBufferSize(Cloud, 2); // => 32
 * wgslBufferSize(Cloud, 5); // => 36
 * wgslBufferSize("vec3h"); // => 8
 */
export function wgslBufferSize(type: WgslType, count?: number): number {
  const node = readType("type", type);
  if (count === undefined) return bufferByteSize(node, node.size);
  if (!node.runtimeSized) {
    fail(TypeError, "count", count, `none, since there is no runtime-sized array in ${node.name}`);
  }
  const valueBytes = valueByteSize(node, checkWhole("count", count));
  return checkByteCount(bufferByteSize(node, valueBytes), "count", count);
}
