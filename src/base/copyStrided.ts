/** Items that lie `stride` bytes apart in `view`, from `offset` on. */
export interface Strided {
  view: ArrayBufferView;
  offset: number;
  stride: number;
}

/** Copies `count` items of up to 16 bytes each, and leaves what lies between them. */
export function copyStrided(from: Strided, to: Strided, byteSize: number, count: number): void {
  const fromStart = from.view.byteOffset + from.offset;
  const toStart = to.view.byteOffset + to.offset;
  const fromLength = (count - 1) * from.stride + byteSize;
  const toLength = (count - 1) * to.stride + byteSize;
  const isInWords = [fromStart, from.stride, toStart, to.stride, byteSize].every(
    (bytes) => bytes % 4 === 0,
  );
  if (isInWords) {
    const source = new Int32Array(from.view.buffer, fromStart, fromLength / 4);
    const target = new Int32Array(to.view.buffer, toStart, toLength / 4);
    copyStridedWords(source, from.stride >>> 2, target, to.stride >>> 2, byteSize >> 2, count);
  } else {
    const source = new Uint8Array(from.view.buffer, fromStart, fromLength);
    const target = new Uint8Array(to.view.buffer, toStart, toLength);
    copyStridedBytes(source, from.stride, target, to.stride, byteSize, count);
  }
}

function copyStridedWords(
  source: Int32Array,
  sourceStep: number,
  target: Int32Array,
  targetStep: number,
  wordCount: number,
  count: number,
): void {
  // An inner loop over the words would take twice the time.
  for (let i = 0, from = 0, to = 0; i < count; i++, from += sourceStep, to += targetStep) {
    target[to] = source[from]!;
    if (wordCount === 1) continue;
    target[to + 1] = source[from + 1]!;
    if (wordCount === 2) continue;
    target[to + 2] = source[from + 2]!;
    if (wordCount === 4) target[to + 3] = source[from + 3]!;
  }
}

function copyStridedBytes(
  source: Uint8Array,
  sourceStep: number,
  target: Uint8Array,
  targetStep: number,
  byteSize: number,
  count: number,
): void {
  for (let i = 0, from = 0, to = 0; i < count; i++, from += sourceStep, to += targetStep) {
    for (let byte = 0; byte < byteSize; byte++) target[to + byte] = source[from + byte]!;
  }
}
