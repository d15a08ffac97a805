import { copyRows, readBytes, readRowCount, spannedBytes, type ByteSource } from "./copyRows";
import type { TexelCopyLayout } from "./texelCopyLayout";

/**
 * The rows of `data` without their padding, in a new array that outlives `unmap`. `layout` comes from
 * `texelCopyLayout`. Bytes past its `byteLength` are ignored.
 *
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "rgba8unorm", size: [100, 100] });
 * unpadRows(new ArrayBuffer(layout.bufferSize), layout).length; // => 40000
 */
export function unpadRows(data: ByteSource, layout: TexelCopyLayout): Uint8Array<ArrayBuffer> {
  const rows = readRowCount(layout);
  const { bytesPerRow, packedBytesPerRow } = layout;
  const source = readBytes(data, spannedBytes(rows, bytesPerRow, packedBytesPerRow));
  return copyRows(
    source,
    bytesPerRow,
    new Uint8Array(rows * packedBytesPerRow),
    packedBytesPerRow,
    rows,
  );
}
