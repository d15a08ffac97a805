// Between texels or vertices as they are stored, and a word for each component.
import type { Words } from "./workspace";

/** The bits of each component, from the lowest up. If they differ, they share one word of 32. */
export type BitCounts = readonly number[];

function sharesOneWord(bitCounts: BitCounts): boolean {
  return bitCounts[0] !== bitCounts.at(-1);
}

/** Gives `words` the components of `count` texels that lie in `packed`, with no sign extended. */
export function unpack(packed: Words, bitCounts: BitCounts, count: number, words: Words): void {
  const step = bitCounts.length;
  const { bits } = words;
  if (!sharesOneWord(bitCounts))
    return bits.set(wordsOfWidth(packed, bitCounts).subarray(0, count * step));
  const { redMask, greenMask, blueMask, greenShift, blueShift, lastShift } = fieldsOf(bitCounts);
  const texels = packed.bits;
  for (let i = 0, at = 0; i < count; i++, at += step) {
    const texel = texels[i]!;
    bits[at] = texel & redMask;
    bits[at + 1] = (texel >> greenShift) & greenMask;
    bits[at + 2] = (texel >> blueShift) & blueMask;
    if (step === 4) bits[at + 3] = texel >>> lastShift;
  }
}

/** The reverse. It drops the high bits of a negative number. */
export function pack(words: Words, bitCounts: BitCounts, count: number, packed: Words): void {
  const step = bitCounts.length;
  const { bits } = words;
  if (!sharesOneWord(bitCounts))
    return wordsOfWidth(packed, bitCounts).set(bits.subarray(0, count * step));
  const { redMask, greenMask, blueMask, greenShift, blueShift, lastShift } = fieldsOf(bitCounts);
  const texels = packed.bits;
  for (let i = 0, at = 0; i < count; i++, at += step) {
    const red = bits[at]! & redMask;
    const green = (bits[at + 1]! & greenMask) << greenShift;
    const blue = (bits[at + 2]! & blueMask) << blueShift;
    const last = step === 4 ? bits[at + 3]! << lastShift : 0;
    texels[i] = red | green | blue | last;
  }
}

type Field = `${"red" | "green" | "blue"}Mask` | `${"green" | "blue" | "last"}Shift`;

function fieldsOf([red = 0, green = 0, blue = 0]: BitCounts): Record<Field, number> {
  return {
    redMask: (1 << red) - 1,
    greenMask: (1 << green) - 1,
    blueMask: (1 << blue) - 1,
    greenShift: red,
    blueShift: red + green,
    lastShift: red + green + blue,
  };
}

function wordsOfWidth(words: Words, [bitCount]: BitCounts): Uint8Array | Uint16Array | Int32Array {
  if (bitCount === 8) return words.bytes;
  return bitCount === 16 ? words.halves : words.bits;
}
