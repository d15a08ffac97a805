import { checkDictionary, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import type { TexelCopyLayout } from "./texelCopyLayout";

/** An `ArrayBuffer`, or any view of one. */
export type ByteSource = ArrayBufferLike | ArrayBufferView;

/** The rows in all of a layout's images. */
export function readRowCount(layout: TexelCopyLayout): number {
  const { bytesPerRow, packedBytesPerRow, rowsPerImage, size } = checkDictionary("layout", layout);
  checkWhole(
    "layout.bytesPerRow",
    bytesPerRow,
    checkWhole("layout.packedBytesPerRow", packedBytesPerRow),
  );
  const images = checkWhole("layout.size.depthOrArrayLayers", size?.depthOrArrayLayers);
  return checkWhole("layout.rowsPerImage", rowsPerImage) * images;
}

/** The bytes up to the end of the last row. */
export function spannedBytes(rows: number, stride: number, rowBytes: number): number {
  return rows && stride * (rows - 1) + rowBytes;
}

/** A view of `data`, which must have `least` bytes. */
export function readBytes(data: ByteSource, least: number): Uint8Array {
  // The tag also knows a buffer from another realm, which `instanceof` does not.
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : /ArrayBuffer$/.test(data?.[Symbol.toStringTag])
      ? new Uint8Array(data)
      : fail(TypeError, "data", data, "an ArrayBuffer or a view of one");
  return bytes.length < least
    ? fail(RangeError, "data length", bytes.length, `at least ${least} bytes`)
    : bytes;
}

export function copyRows(
  source: Uint8Array,
  sourceStride: number,
  target: Uint8Array<ArrayBuffer>,
  targetStride: number,
  rows: number,
): Uint8Array<ArrayBuffer> {
  // One side has no padding, so the smaller stride is the row.
  const rowBytes = Math.min(sourceStride, targetStride);
  if (sourceStride === targetStride) {
    target.set(source.subarray(0, rows * rowBytes));
  } else {
    for (let row = 0; row < rows; row++) {
      const start = row * sourceStride;
      target.set(source.subarray(start, start + rowBytes), row * targetStride);
    }
  }
  return target;
}
