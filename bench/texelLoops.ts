/** Conversions as one would write them by hand, with no checks. */

export function rgbaFromBgra(source: Uint8Array): Uint8Array {
  const target = new Uint8Array(source.length);
  for (let at = 0; at < source.length; at += 4) {
    target[at] = source[at + 2]!;
    target[at + 1] = source[at + 1]!;
    target[at + 2] = source[at]!;
    target[at + 3] = source[at + 3]!;
  }
  return target;
}

export function rgbaFromRgb(source: Uint8Array): Uint8Array {
  const target = new Uint8Array((source.length / 3) * 4);
  for (let from = 0, to = 0; from < source.length; from += 3, to += 4) {
    target[to] = source[from]!;
    target[to + 1] = source[from + 1]!;
    target[to + 2] = source[from + 2]!;
    target[to + 3] = 255;
  }
  return target;
}

export function rgbaFromRed(source: Uint8Array): Uint8Array {
  const target = new Uint8Array(source.length * 4);
  for (let from = 0, to = 0; from < source.length; from++, to += 4) {
    target[to] = source[from]!;
    target[to + 3] = 255;
  }
  return target;
}

export function floatsFromBytes(source: Uint8Array): Float32Array {
  const target = new Float32Array(source.length);
  for (let at = 0; at < source.length; at += 4) {
    target[at] = source[at]! / 255;
    target[at + 1] = source[at + 1]! / 255;
    target[at + 2] = source[at + 2]! / 255;
    target[at + 3] = source[at + 3]! / 255;
  }
  return target;
}

export function bytesFromFloats(source: Float32Array): Uint8ClampedArray {
  const target = new Uint8ClampedArray(source.length);
  for (let at = 0; at < source.length; at += 4) {
    target[at] = source[at]! * 255;
    target[at + 1] = source[at + 1]! * 255;
    target[at + 2] = source[at + 2]! * 255;
    target[at + 3] = source[at + 3]! * 255;
  }
  return target;
}

export function rgbaFromRgbFloats(source: Float32Array): Float32Array {
  const target = new Float32Array((source.length / 3) * 4);
  for (let from = 0, to = 0; from < source.length; from += 3, to += 4) {
    target[to] = source[from]!;
    target[to + 1] = source[from + 1]!;
    target[to + 2] = source[from + 2]!;
    target[to + 3] = 1;
  }
  return target;
}
