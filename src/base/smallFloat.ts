// The floats of 16, 11 and 10 bits. Each has 5 bits of exponent, biased by 15, above its mantissa.
export const exponentBits = 5;

/** The bits of the half nearest to the 32-bit float that has these bits, with ties to even. */
export function halfFromFloatBits(floatBits: number): number {
  const sign = floatBits >>> 31;
  return (sign << 15) | narrowFloatBits(floatBits & 0x7fffffff, 10);
}

export function encodeHalf(value: number): number {
  return halfFromFloatBits(floatBitsRoundedToOdd(value));
}

/** The same for a float with no sign bit. */
export function encodeSmallFloat(magnitude: number, mantissaBits: number): number {
  return narrowFloatBits(floatBitsRoundedToOdd(magnitude) & 0x7fffffff, mantissaBits);
}

export function decodeHalf(bits: number): number {
  const magnitude = decodeSmallFloat(bits & 0x7fff, 10);
  const sign = bits >> 15;
  return sign ? -magnitude : magnitude;
}

export function decodeSmallFloat(bits: number, mantissaBits: number): number {
  const smallestNormal = 2 ** -14;
  const exponent = bits >> mantissaBits;
  const fraction = (bits & ((1 << mantissaBits) - 1)) / (1 << mantissaBits);
  if (exponent === 31) return fraction === 0 ? Infinity : NaN;
  if (exponent === 0) return fraction * smallestNormal;
  return (1 + fraction) * (1 << (exponent - 1)) * smallestNormal;
}

/** From a 32-bit float with no sign: 8 bits of exponent, biased by 127, above 23 of mantissa. */
function narrowFloatBits(floatBits: number, mantissaBits: number): number {
  const rebiased = floatBits - ((127 - 15) << 23);
  const exponent = rebiased >> 23;
  // A carry out of the mantissa raises the exponent, up to infinity's.
  if (exponent >= 1 && exponent < 31) return shiftRounding(rebiased, 23 - mantissaBits);
  if (exponent < 1) {
    // A subnormal spells out the leading 1.
    const significand = (1 << 23) | (floatBits & 0x7fffff);
    return shiftRounding(significand, Math.min(24 - mantissaBits - exponent, 30));
  }
  const infinity = 31 << mantissaBits;
  const isNaN = floatBits > 0x7f800000;
  return isNaN ? infinity | (1 << (mantissaBits - 1)) : infinity;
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
function floatBitsRoundedToOdd(value: number): number {
  floatScratch.setFloat32(0, value, true);
  const bits = floatScratch.getInt32(0, true);
  const rounded = Math.fround(value);
  if (rounded === value) return bits;
  const truncated = Math.abs(rounded) > Math.abs(value) ? bits - 1 : bits;
  return truncated | 1;
}
