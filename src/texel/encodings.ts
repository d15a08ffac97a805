// What the bits of a component stand for.
import {
  decodeHalf,
  decodeSmallFloat,
  encodeHalf,
  exponentBits,
  floatBitsRoundedToOdd,
  narrowToUnsigned,
} from "../base/smallFloat";
import type { FormatEncoding } from "../texture/formatTable";
import { linearFromSrgb, srgbFromLinear } from "./srgb";
import { createWords, type Run, type Words } from "./workspace";

export type ComponentEncoding = Exclude<FormatEncoding, "opaque">;

export interface ComponentType {
  encoding: ComponentEncoding;
  bitCount: number;
  /** For a 32-bit float that will be rounded again, and so must not land on a tie. */
  roundsToOdd?: boolean;
}

/** The least and the greatest integer that a component's bits can be. */
export function integerRange({ encoding, bitCount }: ComponentType): {
  least: number;
  most: number;
} {
  const isSigned = encoding === "sint" || encoding === "snorm";
  // Node 20 moves a `2 ** bitCount` into the caller's loop, which then takes several times as long.
  const allOnes = 0xffffffff >>> (32 - bitCount);
  const most = isSigned ? allOnes >>> 1 : allOnes;
  return { least: isSigned ? -most - 1 : 0, most };
}

/** Fills the run of `values` with what that of `words` stands for. */
export function decodeRun(type: ComponentType, words: Words, values: Float64Array, run: Run): void {
  const { encoding, bitCount } = type;
  const { least, most } = integerRange(type);
  const signShift = 32 - bitCount;
  for (let i = run.start; i < run.end; i += run.step) {
    const bits = words.unsigned[i]!;
    const integer = least < 0 ? (bits << signShift) >> signShift : bits;
    switch (encoding) {
      case "unorm":
      case "snorm":
        values[i] = Math.max(integer / most, -1);
        break;
      case "uint":
      case "sint":
        values[i] = integer;
        break;
      case "srgb":
        values[i] = linearFromSrgb(bits);
        break;
      case "float":
        values[i] = bitCount === 32 ? words.floats[i]! : decodeHalf(bits);
        break;
      case "ufloat":
        values[i] = decodeSmallFloat(bits, bitCount - exponentBits);
        break;
    }
  }
}

/** Fills the run of `words` with the bits nearest to `values`. A negative one keeps its high bits. */
export function encodeRun(type: ComponentType, values: Float64Array, words: Words, run: Run): void {
  const { encoding, bitCount, roundsToOdd } = type;
  if (encoding !== "srgb" && encoding !== "ufloat" && !roundsToOdd) {
    return encodeCommonRun(type, values, words, run);
  }
  for (let i = run.start; i < run.end; i += run.step) {
    const value = values[i]!;
    if (encoding === "srgb") words.bits[i] = srgbFromLinear(clamp(value, 0, 1));
    else if (roundsToOdd) words.bits[i] = floatBitsRoundedToOdd(value);
    else words.bits[i] = narrowToUnsigned(floatBitsRoundedToOdd(value), bitCount - exponentBits);
  }
}

/** The same, for the encodings that vertices have too: norms, integers and floats with a sign. */
export function encodeCommonRun(
  type: ComponentType,
  values: Float64Array,
  words: Words,
  run: Run,
): void {
  const { encoding, bitCount } = type;
  const { least, most } = integerRange(type);
  const { bits, floats } = words;
  const { start, step, end } = run;
  if (encoding === "unorm" || encoding === "snorm") {
    const leastValue = encoding === "unorm" ? 0 : -1;
    for (let i = start; i < end; i += step) bits[i] = encodeNorm(values[i]!, leastValue, most);
  } else if (encoding !== "float") {
    for (let i = start; i < end; i += step) bits[i] = clamp(values[i]!, least, most);
  } else if (bitCount === 16) {
    for (let i = start; i < end; i += step) bits[i] = encodeHalf(values[i]!);
  } else {
    for (let i = start; i < end; i += step) floats[i] = values[i]!;
  }
}

/** `leastValue` is 0 or -1, and `one` is the integer that stands for 1. */
export function encodeNorm(value: number, leastValue: number, one: number): number {
  return roundToEven(clamp(value, leastValue, 1) * one);
}

/** The bits of 1, which a missing alpha or w has. */
export function encodeOne(type: ComponentType): number {
  const words = createWords(1);
  encodeCommonRun(type, Float64Array.of(1), words, { start: 0, step: 1, end: 1 });
  return words.bits[0]!;
}

/** To the nearest whole number, with ties to even, for a magnitude below 2^51. */
export function roundToEven(value: number): number {
  // A double this large has no bits for a fraction, so the sum is rounded as IEEE 754 rounds.
  const large = 1.5 * 2 ** 52;
  return value + large - large;
}

/** NaN gives 0. */
export function clamp(value: number, least: number, most: number): number {
  if (value >= least) return value < most ? value : most;
  return value < least ? least : 0;
}
