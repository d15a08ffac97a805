import { floatInfinityBits } from "../base/smallFloat";
import { roundToEven } from "./encodings";
import type { Words } from "./workspace";

// In rgb9e5ufloat, each channel is its 9-bit mantissa times 2^(exponent - 24).
const smallestStep = 0.000000059604644775390625; // 2^-24
const largestSharedBits = 0x477f8000; // 511 * 2^7, as a 32-bit float

function stepOf(exponent: number): number {
  return ((1 << exponent) >>> 0) * smallestStep;
}

/** 2^(24 - exponent), as 2^(7 - exponent) * 2^17. To multiply by it is far quicker than to divide. */
function inverseStepOf(exponent: number): number {
  return stepOf(31 - exponent) * 2 ** 17;
}

/** From three mantissas and an exponent for each texel, to three floats. */
export function applyExponents({ bits, floats }: Words, count: number): void {
  for (let from = 0, to = 0; from < count * 4; from += 4, to += 3) {
    const step = stepOf(bits[from + 3]!);
    floats[to] = bits[from]! * step;
    floats[to + 1] = bits[from + 1]! * step;
    floats[to + 2] = bits[from + 2]! * step;
  }
}

/** The reverse, which has no NaN or infinity. It goes from the end, since each texel grows. */
export function extractExponents({ bits, floats }: Words, count: number): void {
  for (let from = (count - 1) * 3, to = (count - 1) * 4; from >= 0; from -= 3, to -= 4) {
    const red = clampedBits(bits[from]!);
    const green = clampedBits(bits[from + 1]!);
    const blue = clampedBits(bits[from + 2]!);
    const exponent = leastExponent(Math.max(red, green, blue));
    const stepsInOne = inverseStepOf(exponent);
    bits[from] = red;
    bits[from + 1] = green;
    bits[from + 2] = blue;
    // Blue comes first, so that no float is overwritten before it is read.
    bits[to + 2] = roundToEven(floats[from + 2]! * stepsInOne);
    bits[to + 1] = roundToEven(floats[from + 1]! * stepsInOne);
    bits[to] = roundToEven(floats[from]! * stepsInOne);
    bits[to + 3] = exponent;
  }
}

/** Floats with no sign are in the order of their bits, which are quicker to compare. */
function clampedBits(floatBits: number): number {
  const isNegativeOrNaN = floatBits < 0 || floatBits > floatInfinityBits;
  return isNegativeOrNaN ? 0 : Math.min(floatBits, largestSharedBits);
}

/** The least exponent at which a float, once rounded, fits a mantissa. */
function leastExponent(floatBits: number): number {
  // Of a float's 24 significant bits, 15 are rounded away. A carry raises its exponent.
  const power = ((floatBits + (1 << 14)) >> 23) - 127;
  return Math.max(power + 16, 0);
}
