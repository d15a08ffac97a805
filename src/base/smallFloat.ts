// The floats of 16, 11 and 10 bits. Each has 5 bits of exponent, biased by 15, above its mantissa.
export const exponentBits = 5;
export const halfMantissaBits = 10;
export const smallestNormal = 0.00006103515625; // 2^-14
export const greatestHalf = 65504;
export const floatInfinityBits = 0x7f800000;

/** The bits of the nearest half, with ties to even. It rounds once, straight from the double. */
export function encodeHalf(value: number): number {
  return narrowToHalf(floatBitsRoundedToOdd(value));
}

/** The same, from the bits of a 32-bit float. */
export function narrowToHalf(floatBits: number): number {
  // A bundler makes the constant a variable, and shifts by a variable take a third longer.
  const mantissaBits: typeof halfMantissaBits = 10;
  return narrowFloatBits(floatBits, mantissaBits);
}

/**
 * The nearest small float to a 32-bit one: a sign, 8 bits of exponent biased by 127, and 23 of
 * mantissa. The sign goes to bit 15, where a half has it.
 */
function narrowFloatBits(floatBits: number, mantissaBits: number): number {
  const sign = (floatBits >>> 31) << 15;
  const magnitude = floatBits & 0x7fffffff;
  const rebiased = magnitude - ((127 - 15) << 23);
  const extraBits = 23 - mantissaBits;
  const exponent = rebiased >> 23;
  // A carry out of the mantissa raises the exponent, up to infinity's.
  if (exponent >= 1 && exponent < 31) return sign | shiftRounding(rebiased, extraBits);
  if (exponent >= 31) {
    const isNaN = magnitude > floatInfinityBits;
    return sign | (31 << mantissaBits) | (isNaN ? 1 << (mantissaBits - 1) : 0);
  }
  // A subnormal spells out the leading 1, further to the right.
  const significand = (1 << 23) | (magnitude & 0x7fffff);
  return sign | shiftRounding(significand, Math.min(extraBits + 1 - exponent, 30));
}

/** `bits >> count`, to nearest with ties to even. */
function shiftRounding(bits: number, count: number): number {
  const justUnderHalf = (1 << (count - 1)) - 1;
  const isOdd = (bits >> count) & 1;
  return (bits + justUnderHalf + isOdd) >> count;
}

const floatScratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/**
 * The bits of `value` as a 32-bit float, with the last one set if it is not exact. Rounding to nearest
 * here could land on a tie that `value` was only close to.
 */
export function floatBitsRoundedToOdd(value: number): number {
  floatScratch.setFloat32(0, value, true);
  const bits = floatScratch.getInt32(0, true);
  const rounded = Math.fround(value);
  if (rounded === value) return bits;
  const truncated = Math.abs(rounded) > Math.abs(value) ? bits - 1 : bits;
  return truncated | 1;
}

/** As `narrowFloatBits`, for a float with no sign. Vulkan and Direct3D keep a finite number finite. */
export function narrowToUnsigned(floatBits: number, mantissaBits: number): number {
  const magnitude = floatBits & 0x7fffffff;
  const narrowed = narrowFloatBits(magnitude, mantissaBits);
  if (magnitude > floatInfinityBits) return narrowed;
  if (floatBits < 0) return 0;
  const infinity = 31 << mantissaBits;
  return magnitude === floatInfinityBits ? infinity : Math.min(narrowed, infinity - 1);
}

export function decodeHalf(bits: number): number {
  const magnitude = decodeSmallFloat(bits & 0x7fff, halfMantissaBits);
  const sign = bits >> 15;
  return sign ? -magnitude : magnitude;
}

export function decodeSmallFloat(bits: number, mantissaBits: number): number {
  const exponent = bits >> mantissaBits;
  const fraction = (bits & ((1 << mantissaBits) - 1)) / (1 << mantissaBits);
  if (exponent === 31) return fraction === 0 ? Infinity : NaN;
  if (exponent === 0) return fraction * smallestNormal;
  return (1 + fraction) * (1 << (exponent - 1)) * smallestNormal;
}
