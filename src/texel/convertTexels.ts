import { viewBytes, type ByteSource } from "../base/bytes";
import { fail } from "../base/fail";
import { findFastPath } from "./fastPaths";
import { convertGenerally } from "./generalPath";
import { readTexelLayout, type TexelFormat, type TexelLayout } from "./texelLayout";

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
 *   negatives to 0. Rounding is to nearest, ties to even. Between like encodings the bits are kept.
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
  const fromLayout = readTexelLayout("from", from);
  const toLayout = readTexelLayout("to", to);
  if (isInteger(fromLayout) !== isInteger(toLayout)) {
    const kind = isInteger(fromLayout) ? "an integer" : "a norm or float";
    fail(TypeError, "to", to, `${kind} format, as ${from} is`);
  }
  const source = viewTexels(data, from, fromLayout);
  const texelCount = source.byteLength / fromLayout.byteSize;
  const buffer = new ArrayBuffer(texelCount * toLayout.byteSize);
  const target = new DataView(buffer);

  const fastPath = findFastPath(fromLayout, toLayout, source.byteOffset);
  if (fastPath) fastPath(source, target);
  else convertGenerally({ view: source, layout: fromLayout }, { view: target, layout: toLayout });
  return new toLayout.ArrayType(buffer) as TexelArrayOf<To>;
}

function isInteger({ encoding }: TexelLayout): boolean {
  return encoding === "uint" || encoding === "sint";
}

const rawByteClasses = [
  "ArrayBuffer",
  "SharedArrayBuffer",
  "DataView",
  "Uint8Array",
  "Uint8ClampedArray",
];

function viewTexels(data: ByteSource, format: TexelFormat, layout: TexelLayout): DataView {
  const view = viewBytes("data", data);
  // Any other typed array is nearly always numbers that were meant to be converted, not reinterpreted.
  const ownClasses = [classTag(new layout.ArrayType(0))];
  if (layout.encoding === "float" && layout.wordBytes === 2) ownClasses.push("Float16Array");
  if (![...rawByteClasses, ...ownClasses].includes(classTag(data))) {
    fail(TypeError, "data", data, `raw bytes or a ${ownClasses.join(" or ")} for ${format}`);
  }
  if (view.byteLength % layout.byteSize !== 0) {
    const expected = `a multiple of ${layout.byteSize} bytes, for whole texels of ${format}`;
    fail(RangeError, "data length", view.byteLength, expected);
  }
  return view;
}

/** The class of a buffer or a view. Unlike `instanceof`, it knows one from another realm. */
function classTag(data: ByteSource): string {
  return (data as ArrayBuffer)[Symbol.toStringTag];
}
