/** Items that lie `stride` bytes apart in `view`, from `offset` on. */
export interface Strided {
  view: ArrayBufferView;
  offset: number;
  stride: number;
}

/** Copies `count` items of `byteSize` bytes, and leaves what lies between. `from.stride` is not 0. */
export function copyStrided(from: Strided, to: Strided, byteSize: number, count: number): void {
  const fromStart = from.view.byteOffset + from.offset;
  const toStart = to.view.byteOffset + to.offset;
  const fromLength = (count - 1) * from.stride + byteSize;
  const toLength = (count - 1) * to.stride + byteSize;
  const isTight = from.stride === byteSize && to.stride === byteSize;
  const isAligned = [fromStart, from.stride, toStart, to.stride].every((bytes) => bytes % 4 === 0);
  const wordLoop = wordLoops[byteSize];
  if (wordLoop && isAligned && !isTight) {
    const source = new Int32Array(from.view.buffer, fromStart, fromLength / 4);
    const target = new Int32Array(to.view.buffer, toStart, toLength / 4);
    return wordLoop(source, from.stride / 4, target, to.stride / 4);
  }
  const source = new Uint8Array(from.view.buffer, fromStart, fromLength);
  const target = new Uint8Array(to.view.buffer, toStart, toLength);
  if (isTight) return target.set(source);
  for (let i = 0; i < count; i++) {
    const sourceAt = i * from.stride;
    const targetAt = i * to.stride;
    for (let byte = 0; byte < byteSize; byte++) target[targetAt + byte] = source[sourceAt + byte]!;
  }
}

type WordLoop = (source: Int32Array, fromStep: number, target: Int32Array, toStep: number) => void;

/** By an item's bytes. One loop for all sizes would take 1.4 times as long. */
const wordLoops: Record<number, WordLoop> = {
  4(source, fromStep, target, toStep) {
    for (let from = 0, to = 0; from < source.length; from += fromStep, to += toStep) {
      target[to] = source[from]!;
    }
  },
  8(source, fromStep, target, toStep) {
    for (let from = 0, to = 0; from < source.length; from += fromStep, to += toStep) {
      target[to] = source[from]!;
      target[to + 1] = source[from + 1]!;
    }
  },
  12(source, fromStep, target, toStep) {
    for (let from = 0, to = 0; from < source.length; from += fromStep, to += toStep) {
      target[to] = source[from]!;
      target[to + 1] = source[from + 1]!;
      target[to + 2] = source[from + 2]!;
    }
  },
  16(source, fromStep, target, toStep) {
    for (let from = 0, to = 0; from < source.length; from += fromStep, to += toStep) {
      target[to] = source[from]!;
      target[to + 1] = source[from + 1]!;
      target[to + 2] = source[from + 2]!;
      target[to + 3] = source[from + 3]!;
    }
  },
};
