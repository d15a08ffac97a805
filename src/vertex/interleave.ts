import { byteArray } from "../base/bytes";
import type { Words } from "../texel/words";

/** Copies `count` items that lie end to end in `stored`, to places `stride` bytes apart in `target`. */
export function interleave(
  stored: Words,
  byteSize: number,
  count: number,
  target: DataView,
  offset: number,
  stride: number,
): void {
  const start = target.byteOffset + offset;
  const isInWords = [start, stride, byteSize].every((bytes) => bytes % 4 === 0);
  if (isInWords) {
    const words = new Int32Array(target.buffer, start, ((count - 1) * stride + byteSize) / 4);
    return interleaveWords(stored.bits, byteSize >> 2, count, words, stride >>> 2);
  }
  const bytes = byteArray(target);
  for (let i = 0, from = 0; i < count; i++, offset += stride) {
    for (let byte = 0; byte < byteSize; byte++) bytes[offset + byte] = stored.bytes[from++]!;
  }
}

function interleaveWords(
  source: Int32Array,
  wordCount: number,
  count: number,
  target: Int32Array,
  wordStride: number,
): void {
  const end = count * wordCount;
  for (let from = 0, to = 0; from < end; from += wordCount, to += wordStride) {
    target[to] = source[from]!;
    if (wordCount === 1) continue;
    target[to + 1] = source[from + 1]!;
    if (wordCount === 2) continue;
    target[to + 2] = source[from + 2]!;
    if (wordCount === 4) target[to + 3] = source[from + 3]!;
  }
}
