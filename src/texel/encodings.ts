import {
  decodeHalf,
  decodeSmallFloat,
  encodeHalf,
  encodeSmallFloat,
  exponentBits,
} from "../base/smallFloat";
import { linearFromSrgb, srgbFromLinear } from "./srgb";
import type { Component } from "./texelLayout";

/** The bits of one component, for `count` texels. */
export interface Run {
  count: number;
  bits: Uint32Array;
  /** The memory of `bits`, seen as 32-bit floats. */
  floats: Float32Array;
}

/** Fills `values` with what the run's bits stand for. */
export function decodeRun(component: Component, run: Run, values: Float64Array): void {
  const { encoding, bitCount, mask } = component;
  const { count, bits, floats } = run;
  const signShift = 32 - bitCount;
  for (let i = 0; i < count; i++) {
    const unsigned = bits[i]!;
    const signed = (unsigned << signShift) >> signShift;
    switch (encoding) {
      case "unorm":
        values[i] = unsigned / mask;
        break;
      case "srgb":
        values[i] = linearFromSrgb(unsigned);
        break;
      case "snorm":
        values[i] = Math.max(signed / (mask >>> 1), -1);
        break;
      case "uint":
        values[i] = unsigned;
        break;
      case "sint":
        values[i] = signed;
        break;
      case "float":
        values[i] = bitCount === 32 ? floats[i]! : decodeHalf(unsigned);
        break;
      case "ufloat":
        values[i] = decodeSmallFloat(unsigned, bitCount - exponentBits);
        break;
    }
  }
}

/** Fills the run with the bits nearest to `values`. A negative integer keeps its high bits. */
export function encodeRun(component: Component, values: Float64Array, run: Run): void {
  const { encoding, bitCount, mask } = component;
  const { count, bits, floats } = run;
  const maxSigned = mask >>> 1;
  for (let i = 0; i < count; i++) {
    const value = values[i]!;
    switch (encoding) {
      case "unorm":
        bits[i] = roundToEven(clamp(value, 0, 1) * mask);
        break;
      case "srgb":
        bits[i] = srgbFromLinear(clamp(value, 0, 1));
        break;
      case "snorm":
        bits[i] = roundToEven(clamp(value, -1, 1) * maxSigned);
        break;
      case "uint":
        bits[i] = clamp(value, 0, mask);
        break;
      case "sint":
        bits[i] = clamp(value, -maxSigned - 1, maxSigned);
        break;
      case "float":
        if (bitCount === 32) floats[i] = value;
        else bits[i] = encodeHalf(value);
        break;
      case "ufloat":
        // A NaN may have a sign, which the mask drops.
        bits[i] = encodeSmallFloat(Math.max(value, 0), bitCount - exponentBits) & mask;
        break;
    }
  }
}

/** To the nearest whole number, with ties to even, for a magnitude below 2^51. */
export function roundToEven(value: number): number {
  // A double this large has no bits for a fraction, so the sum is rounded as IEEE 754 rounds.
  const large = 1.5 * 2 ** 52;
  return value + large - large;
}

/** NaN gives 0. */
export function clamp(value: number, least: number, most: number): number {
  return Number.isNaN(value) ? 0 : Math.min(Math.max(value, least), most);
}
