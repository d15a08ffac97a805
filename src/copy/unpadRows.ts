import type { ByteSource } from "../base/bytes";
import { copyRows, readRows, readSource, type RowOptions } from "./copyRows";
import { spannedBytes, type TexelCopyLayout } from "./texelCopyLayout";

/**
 * The rows of `data` without their padding, in a new array that outlives `unmap`. `layout` comes from
 * `texelCopyLayout`. Bytes past its `byteLength` are ignored.
 *
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind, or
 * for `flipY` on a compressed layout.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "rgba8unorm", size: [100, 100] });
 * unpadRows(new ArrayBuffer(layout.bufferSize), layout).length; // => 40000
 * const column = texelCopyLayout({ format: "r8unorm", size: [1, 2] }, { rowAlignment: 2 });
 * [...unpadRows(Uint8Array.of(1, 0, 2), column, { flipY: true })]; // => [2, 1]
 */
export function unpadRows(
  data: ByteSource,
  layout: TexelCopyLayout,
  options: RowOptions = {},
): Uint8Array<ArrayBuffer> {
  const rows = readRows(layout, options);
  const source = readSource(data, spannedBytes(rows.count, rows.paddedStride, rows.packedStride));
  const target = new Uint8Array(rows.count * rows.packedStride);
  copyRows(rows, source, rows.paddedStride, target, rows.packedStride);
  return target;
}
