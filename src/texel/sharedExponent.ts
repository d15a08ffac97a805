import { clamp, roundToEven, type Run } from "./encodings";

// In rgb9e5ufloat, each channel is its 9-bit mantissa times 2^(exponent - 24).
const smallestStep = 0.000000059604644775390625; // 2^-24
const mantissaLimit = 512;
const largestShared = 65408; // 511 * 2^7

export type Channels = [
  red: Float64Array,
  green: Float64Array,
  blue: Float64Array,
  alpha: Float64Array,
];

function stepOf(exponent: number): number {
  return ((1 << exponent) >>> 0) * smallestStep;
}

/** Turns mantissas into values, given a run of exponents. */
export function applyExponents([red, green, blue]: Channels, { count, bits }: Run): void {
  for (let i = 0; i < count; i++) {
    const step = stepOf(bits[i]!);
    red[i]! *= step;
    green[i]! *= step;
    blue[i]! *= step;
  }
}

/** Turns values into mantissas, and fills the run with their exponents. It has no NaN or infinity. */
export function extractExponents([red, green, blue]: Channels, { count, bits }: Run): void {
  for (let i = 0; i < count; i++) {
    const r = clamp(red[i]!, 0, largestShared);
    const g = clamp(green[i]!, 0, largestShared);
    const b = clamp(blue[i]!, 0, largestShared);
    const exponent = leastExponent(Math.max(r, g, b));
    const step = stepOf(exponent);
    red[i] = roundToEven(r / step);
    green[i] = roundToEven(g / step);
    blue[i] = roundToEven(b / step);
    bits[i] = exponent;
  }
}

/** The least exponent at which `value`, once rounded, fits a mantissa. */
function leastExponent(value: number): number {
  const exponent = 32 - Math.clz32(value / (smallestStep * mantissaLimit));
  return roundToEven(value / stepOf(exponent)) < mantissaLimit ? exponent : exponent + 1;
}
