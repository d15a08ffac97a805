// Between the bytes of an -srgb format and linear light. A power for each component would take most
// of a conversion's time, so both ways go by tables.

interface SrgbTables {
  linearOfByte: Float64Array;
  /** For each byte, the linear value from which the next byte is nearer. */
  boundaries: Float64Array;
  /** The byte at the start of each bucket of linear values. */
  byteOfBucket: Uint8Array;
}

/** Enough that no bucket holds two boundaries: those are at least 1 / (255 * 12.92) apart. */
const bucketCount = 4096;

// Filled on first use, so that importing runs nothing.
let srgbTables: SrgbTables | undefined;

export function linearFromSrgb(byte: number): number {
  srgbTables ??= listSrgbTables();
  return srgbTables.linearOfByte[byte]!;
}

/** The nearest byte to a value from 0 to 1. */
export function srgbFromLinear(linear: number): number {
  srgbTables ??= listSrgbTables();
  const byte = srgbTables.byteOfBucket[(linear * bucketCount) | 0]!;
  return byte + Number(linear >= srgbTables.boundaries[byte]!);
}

function listSrgbTables(): SrgbTables {
  const linearOfByte = Float64Array.from({ length: 256 }, (_, byte) => srgbCurve(byte / 255));
  const boundaries = Float64Array.from({ length: 256 }, (_, byte) => srgbCurve((byte + 0.5) / 255));
  const byteOfBucket = Uint8Array.from({ length: bucketCount + 1 }, (_, bucket) =>
    boundaries.findIndex((boundary) => bucket / bucketCount < boundary),
  );
  return { linearOfByte, boundaries, byteOfBucket };
}

// https://www.w3.org/TR/css-color-4/#predefined-sRGB
function srgbCurve(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}
