import type { ByteSource } from "../base/bytes";
import { checkWhole } from "../base/check";
import { copyRows, failLayout, readRows, readSource, type RowOptions } from "./copyRows";
import { spannedBytes, type TexelCopyLayout } from "./texelCopyLayout";

/**
 * Tightly packed rows, laid out for `copyBufferToTexture` in a new array of `layout.bufferSize` bytes.
 * `layout` comes from `texelCopyLayout`. The padding is zeros, and data past the last row is ignored.
 * Bytes are copied as they are: for 16-bit floats, pass a `Float32Array` through `convertTexels` first.
 *
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind, or
 * for `flipY` on a compressed layout.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "r8unorm", size: [3, 3] });
 * padRows(new Uint8Array(9), layout).length; // => 516
 */
export function padRows(
  data: ByteSource,
  layout: TexelCopyLayout,
  options: RowOptions = {},
): Uint8Array<ArrayBuffer> {
  const rows = readRows(layout, options);
  const paddedBytes = spannedBytes(rows.count, rows.paddedStride, rows.packedStride);
  const { bufferSize } = layout;
  if (bufferSize === undefined) failLayout(layout);
  checkWhole("layout.bufferSize", bufferSize, paddedBytes);
  const source = readSource(data, rows.count * rows.packedStride);
  const target = new Uint8Array(bufferSize);
  copyRows(rows, source, rows.packedStride, target, rows.paddedStride);
  return target;
}
