import { checkWhole } from "../base/check";
import { copyRows, readBytes, readRowCount, spannedBytes, type ByteSource } from "./copyRows";
import type { TexelCopyLayout } from "./texelCopyLayout";

/**
 * Tightly packed rows, laid out for `copyBufferToTexture` in a new array of `layout.bufferSize` bytes.
 * `layout` comes from `texelCopyLayout`. The padding is zeros, and data past the last row is ignored.
 *
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "r8unorm", size: [3, 3] });
 * padRows(new Uint8Array(9), layout).length; // => 516
 */
export function padRows(data: ByteSource, layout: TexelCopyLayout): Uint8Array<ArrayBuffer> {
  const rows = readRowCount(layout);
  const { bytesPerRow, packedBytesPerRow, bufferSize } = layout;
  checkWhole("layout.bufferSize", bufferSize, spannedBytes(rows, bytesPerRow, packedBytesPerRow));
  const source = readBytes(data, rows * packedBytesPerRow);
  return copyRows(source, packedBytesPerRow, new Uint8Array(bufferSize), bytesPerRow, rows);
}
