import { byteArray, viewBytes, type ByteSource } from "../base/bytes";
import { checkBoolean, checkDictionary, checkWhole, isDictionary } from "../base/check";
import { fail } from "../base/fail";
import type { TexelCopyLayout } from "./texelCopyLayout";

export interface RowOptions {
  /** Reverses the rows of each image. Default `false`. */
  readonly flipY?: boolean | undefined;
}

interface Rows {
  /** In all of the images. */
  count: number;
  perImage: number;
  packedStride: number;
  paddedStride: number;
  flipY: boolean;
}

export function readRows(layout: TexelCopyLayout, options: RowOptions): Rows {
  if (!isLayout(layout)) failLayout(layout);
  const packedStride = checkWhole("layout.packedBytesPerRow", layout.packedBytesPerRow);
  const paddedStride = checkWhole("layout.bytesPerRow", layout.bytesPerRow, packedStride);
  const perImage = checkWhole("layout.rowsPerImage", layout.rowsPerImage);
  const images = checkWhole("layout.size.depthOrArrayLayers", layout.size.depthOrArrayLayers);

  const { flipY = false } = checkDictionary("options", options);
  checkBoolean("flipY", flipY);
  // Only a compressed layout has fewer rows than texels of height.
  if (flipY && perImage < checkWhole("layout.size.height", layout.size.height)) {
    fail(TypeError, "flipY", flipY, "false for a compressed layout, whose rows are of blocks");
  }
  return { count: perImage * images, perImage, packedStride, paddedStride, flipY };
}

function isLayout(layout: TexelCopyLayout): boolean {
  if (!isDictionary(layout)) return false;
  const { bytesPerRow, packedBytesPerRow, rowsPerImage, size } = layout;
  const members = [bytesPerRow, packedBytesPerRow, rowsPerImage, size?.depthOrArrayLayers];
  return members.every((member) => member !== undefined);
}

export function failLayout(layout: unknown): never {
  return fail(TypeError, "layout", layout, "a result of texelCopyLayout");
}

export function readSource(data: ByteSource, leastBytes: number): Uint8Array {
  const bytes = byteArray(viewBytes("data", data));
  if (bytes.length < leastBytes) {
    fail(RangeError, "data length", bytes.length, `at least ${leastBytes} bytes`);
  }
  return bytes;
}

export function copyRows(
  rows: Rows,
  source: Uint8Array,
  sourceStride: number,
  target: Uint8Array,
  targetStride: number,
): void {
  if (target.length === 0) return;
  if (sourceStride === targetStride && !rows.flipY) {
    target.set(source.subarray(0, rows.count * rows.packedStride));
    return;
  }
  for (let firstRow = 0; firstRow < rows.count; firstRow += rows.perImage) {
    for (let y = 0; y < rows.perImage; y++) {
      const sourceY = rows.flipY ? rows.perImage - 1 - y : y;
      const start = (firstRow + sourceY) * sourceStride;
      target.set(source.subarray(start, start + rows.packedStride), (firstRow + y) * targetStride);
    }
  }
}
