// The ways to change the encoding of one component, in place. Each gives the bits of the plain one.
import { exponentBits, narrowToHalf, narrowToUnsigned } from "../base/smallFloat";
import {
  clamp,
  decodeRun,
  encodeNorm,
  encodeRun,
  integerRange,
  type ComponentType,
} from "./encodings";
import { srgbFromLinear } from "./srgb";
import { createWords, type Run, type Words } from "./workspace";

export type Recoder = (words: Words, run: Run) => void;

/** Through doubles. It serves any pair. */
export function plainRecoder(from: ComponentType, to: ComponentType): Recoder {
  return (words, run) => {
    const values = new Float64Array(run.end);
    decodeRun(from, words, values, run);
    encodeRun(to, values, words, run);
  };
}

export function fastRecoder(from: ComponentType, to: ComponentType): Recoder {
  if (from.bitCount < 32) {
    const table = tableFor(from, to);
    return ({ bits }, run) => lookUpEach(table, bits, run);
  }
  if (to.encoding === "float") return ({ bits }, run) => narrowToHalves(bits, run);
  if (to.encoding === "ufloat") {
    return ({ bits }, run) => narrowToUfloats(bits, run, to.bitCount - exponentBits);
  }
  if (to.encoding === "srgb") return floatsToSrgb;
  const { least, most } = integerRange(to);
  if (from.encoding === "float")
    return (words, run) => floatsToNorms(words, run, least < 0 ? -1 : 0, most);
  const isUnsigned = from.encoding === "uint";
  return ({ bits }, run) => clampIntegers(bits, run, isUnsigned, least, most);
}

// A table takes at most 256 kB. Made on first use, so that importing runs nothing.
let tables: Map<string, Int32Array> | undefined;

/** What each pattern of bits becomes. */
export function tableFor(from: ComponentType, to: ComponentType): Int32Array {
  const key = [from.encoding, from.bitCount, to.encoding, to.bitCount, to.roundsToOdd].join();
  tables ??= new Map();
  const known = tables.get(key);
  if (known) return known;
  const end = 2 ** from.bitCount;
  const table = createWords(end);
  for (let bits = 0; bits < end; bits++) table.bits[bits] = bits;
  plainRecoder(from, to)(table, { start: 0, step: 1, end });
  tables.set(key, table.bits);
  return table.bits;
}

// A turn of these loops costs more than its work, so each does several words.

function lookUpEach(table: Int32Array, bits: Int32Array, { start, step, end }: Run): void {
  const mask = table.length - 1;
  for (let i = start; i < end; i += 4 * step) {
    bits[i] = table[bits[i]! & mask]!;
    bits[i + step] = table[bits[i + step]! & mask]!;
    bits[i + 2 * step] = table[bits[i + 2 * step]! & mask]!;
    bits[i + 3 * step] = table[bits[i + 3 * step]! & mask]!;
  }
}

function narrowToHalves(bits: Int32Array, { start, step, end }: Run): void {
  for (let i = start; i < end; i += 2 * step) {
    const first = narrowToHalf(bits[i]!);
    const second = narrowToHalf(bits[i + step]!);
    bits[i] = first;
    bits[i + step] = second;
  }
}

function narrowToUfloats(bits: Int32Array, { start, step, end }: Run, mantissaBits: number): void {
  for (let i = start; i < end; i += step) bits[i] = narrowToUnsigned(bits[i]!, mantissaBits);
}

function floatsToNorms(
  { bits, floats }: Words,
  { start, step, end }: Run,
  leastValue: number,
  one: number,
): void {
  for (let i = start; i < end; i += 2 * step) {
    bits[i] = encodeNorm(floats[i]!, leastValue, one);
    bits[i + step] = encodeNorm(floats[i + step]!, leastValue, one);
  }
}

function floatsToSrgb({ bits, floats }: Words, { start, step, end }: Run): void {
  for (let i = start; i < end; i += step) bits[i] = srgbFromLinear(clamp(floats[i]!, 0, 1));
}

function clampIntegers(
  bits: Int32Array,
  { start, step, end }: Run,
  isUnsigned: boolean,
  least: number,
  most: number,
): void {
  for (let i = start; i < end; i += step) {
    bits[i] = clamp(isUnsigned ? bits[i]! >>> 0 : bits[i]!, least, most);
  }
}
