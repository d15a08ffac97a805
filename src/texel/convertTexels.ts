import { byteArray, classTag, untypedClasses, viewBytes, type ByteSource } from "../base/bytes";
import { fail } from "../base/fail";
import { converterFor, runConverter } from "./converter";
import type { TexelFormat, TexelLayout } from "./texelLayout";

/** The result of `convertTexels`: an array of the format's `texelArrayType`. */
export type TexelArrayOf<Format extends TexelFormat> = Format extends `${string}32float`
  ? Float32Array<ArrayBuffer>
  : Format extends `${string}32sint`
    ? Int32Array<ArrayBuffer>
    : Format extends `${string}16s${string}`
      ? Int16Array<ArrayBuffer>
      : Format extends `${string}8s${string}`
        ? Int8Array<ArrayBuffer>
        : Format extends `${string}16${string}`
          ? Uint16Array<ArrayBuffer>
          : Format extends `${string}8${string}`
            ? Uint8Array<ArrayBuffer>
            : Uint32Array<ArrayBuffer>;

/**
 * Tightly packed texels of one format, as a new array of another's `texelArrayType`: what a device
 * would give by loading from the one and storing to the other.
 *
 * - **Formats:** uncompressed colour, `depth16unorm`, `depth32float` and `stencil8`; and for files, any
 *   `rgba8`, `rgba16` or `rgba32` name without its `a`. Integer formats convert only among themselves.
 * - **Channels:** a missing green or blue is 0, and a missing alpha 1. Depth and stencil are red.
 * - **Numbers:** `-srgb` is decoded and encoded, alpha aside. Norms and integers clamp, with NaN as 0,
 *   and so does `rgb9e5ufloat`. Other floats keep subnormals, infinities and NaN; unsigned ones take
 *   negatives to 0, and a finite number past their greatest to that. Rounding is to nearest, ties to
 *   even. Between like encodings the bits are kept.
 * - **Data:** raw bytes at any offset (`ArrayBuffer`, `DataView`, `Uint8Array`, `Uint8ClampedArray`),
 *   the format's own typed array, or a `Float16Array` for 16-bit floats.
 *
 * @throws `TypeError` for any other format, pair or data; `RangeError` if `data` ends in part of a texel.
 * @see https://www.w3.org/TR/webgpu/#texture-formats
 * @example
 * [...convertTexels(Uint8Array.of(0, 0, 255, 255), "bgra8unorm", "rgba8unorm")]; // => [255, 0, 0, 255]
 * [...convertTexels(Uint16Array.of(14336, 16384), "rg16float", "rgba32float")]; // => [0.5, 2, 0, 1]
 */
export function convertTexels<To extends TexelFormat>(
  data: ByteSource,
  from: TexelFormat,
  to: To,
): TexelArrayOf<To> {
  const converter = converterFor(from, to);
  const source = readTexelBytes(data, from, converter.conversion.from);
  return runConverter(converter, source) as TexelArrayOf<To>;
}

function readTexelBytes(data: ByteSource, format: TexelFormat, layout: TexelLayout): Uint8Array {
  const bytes = byteArray(viewBytes("data", data));
  // Any other typed array is nearly always numbers that were meant to be converted, not reinterpreted.
  const tag = isHalfArray(data) ? "Float16Array" : classTag(data)!;
  const isRaw = untypedClasses.includes(tag) || tag === "Uint8Array" || tag === "Uint8ClampedArray";
  if (!isRaw && !layout.ownClasses.includes(tag)) {
    fail(TypeError, "data", data, `raw bytes or a ${layout.ownClasses.join(" or ")} for ${format}`);
  }
  if (bytes.length % layout.byteSize !== 0) {
    const expected = `a multiple of ${layout.byteSize} bytes, for whole texels of ${format}`;
    fail(RangeError, "data length", bytes.length, expected);
  }
  return bytes;
}

/** By the tag that it gives itself, which is all that tells a polyfill's from a `Uint16Array`. */
function isHalfArray(data: ByteSource): boolean {
  const ownTag: string = (data as ArrayBuffer)[Symbol.toStringTag];
  return ownTag === "Float16Array";
}
