// The commonest pairs, in one pass with no workspace. Each gives the bytes that `convertBatch` does.
import { narrowToHalf } from "../base/smallFloat";
import { keepsOrder } from "./arrangement";
import { tableFor } from "./recoders";
import type { Conversion } from "./stages";
import { alphaChannel } from "./texelLayout";

/** `source` starts on a multiple of 4 bytes. */
export type DirectLoop = (source: Uint8Array, conversion: Conversion) => ArrayBuffer;

export function findDirectLoop(conversion: Conversion): DirectLoop | undefined {
  const { from, to, places, recodings } = conversion;
  const moves = `${from.bitCounts.join()} as ${places.join()}`;
  if (recodings.length === 0) {
    if (moves === "8,8,8,8 as 2,1,0,3") return swapRedAndBlue;
    if (moves === "32,32,32 as 0,1,2,-1") return addAlphaWord;
    return undefined;
  }
  const isFloats = [...from.components, ...to.components].every(
    ({ encoding }) => encoding === "float",
  );
  if (isFloats && moves === "32,32,32 as 0,1,2,-1") return rgbFloatsToHalves;
  // Two halves to a word, since a turn of a loop costs more than its work.
  const isInPairs = places.length % 2 === 0;
  if (!isFloats || !isInPairs || !keepsOrder(conversion)) return undefined;
  return from.byteSize < to.byteSize ? halvesToFloats : floatsToHalves;
}

function viewWords({ buffer, byteOffset, byteLength }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

function swapRedAndBlue(source: Uint8Array): ArrayBuffer {
  const texels = viewWords(source);
  const swapped = new Int32Array(texels.length);
  for (let i = 0; i < texels.length; i++) {
    const texel = texels[i]!;
    const greenAndAlpha = texel & 0xff00ff00;
    const first = texel & 0xff;
    const third = (texel >> 16) & 0xff;
    swapped[i] = greenAndAlpha | (first << 16) | third;
  }
  return swapped.buffer;
}

function addAlphaWord(source: Uint8Array, { fillers }: Conversion): ArrayBuffer {
  const alpha = fillers[alphaChannel]!;
  const rgb = viewWords(source);
  const rgba = new Int32Array((rgb.length / 3) * 4);
  for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
    rgba[to] = rgb[from]!;
    rgba[to + 1] = rgb[from + 1]!;
    rgba[to + 2] = rgb[from + 2]!;
    rgba[to + 3] = alpha;
  }
  return rgba.buffer;
}

function halvesToFloats(source: Uint8Array, { from, to }: Conversion): ArrayBuffer {
  const table = tableFor(from.components[0]!, to.components[0]!);
  const pairs = viewWords(source);
  const floatBits = new Int32Array(pairs.length * 2);
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i]!;
    floatBits[i * 2] = table[pair & 0xffff]!;
    floatBits[i * 2 + 1] = table[pair >>> 16]!;
  }
  return floatBits.buffer;
}

function floatsToHalves(source: Uint8Array): ArrayBuffer {
  const floatBits = viewWords(source);
  const pairs = new Int32Array(floatBits.length / 2);
  for (let i = 0; i < pairs.length; i++) {
    const first = narrowToHalf(floatBits[i * 2]!);
    const second = narrowToHalf(floatBits[i * 2 + 1]!);
    pairs[i] = (second << 16) | first;
  }
  return pairs.buffer;
}

function rgbFloatsToHalves(source: Uint8Array, { fillers }: Conversion): ArrayBuffer {
  const alpha = fillers[alphaChannel]!;
  const rgb = viewWords(source);
  const pairs = new Int32Array((rgb.length / 3) * 2);
  for (let from = 0, to = 0; from < rgb.length; from += 3, to += 2) {
    pairs[to] = (narrowToHalf(rgb[from + 1]!) << 16) | narrowToHalf(rgb[from]!);
    pairs[to + 1] = (alpha << 16) | narrowToHalf(rgb[from + 2]!);
  }
  return pairs.buffer;
}
