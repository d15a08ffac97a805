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
 * Converts tightly packed texels from one format to another, as a device would by loading from the one
 * and storing to the other. The result is a new array of the `texelArrayType` of `to`.
 *
 * - **Formats:** uncompressed colour, `depth16unorm`, `depth32float` and `stencil8`. For files with
 *   three channels, drop the `a` from any `rgba8`, `rgba16` or `rgba32` name, as in `rgb32float`.
 *   Integer formats convert only to other integer formats.
 * - **Channels:** a missing green or blue is 0, and a missing alpha is 1. Depth and stencil are red.
 * - **sRGB:** the colours of an `-srgb` format are decoded or encoded. Alpha is not.
 * - **Range:** norms, integers and `rgb9e5ufloat` clamp, and take NaN as 0. Other floats keep
 *   subnormals, infinities and NaN. An unsigned float takes a negative number as 0, and clamps a finite
 *   one that is too large.
 * - **Rounding:** to nearest, with ties to even. Between two like encodings, the bits are kept.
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
