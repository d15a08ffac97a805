import { copyableFacts, type TextureAspect } from "./aspects";
import { formatFacts, type TextureFormat } from "./formatTable";

export type TexelArray =
  | Uint8Array<ArrayBuffer>
  | Int8Array<ArrayBuffer>
  | Uint16Array<ArrayBuffer>
  | Int16Array<ArrayBuffer>
  | Uint32Array<ArrayBuffer>
  | Int32Array<ArrayBuffer>
  | Float32Array<ArrayBuffer>;

/** What the typed-array constructors share. A union of their own types cannot always be called. */
export interface TexelArrayConstructor {
  new (lengthOrValues: number | ArrayLike<number> | Iterable<number>): TexelArray;
  new (buffer: ArrayBuffer, byteOffset?: number, length?: number): TexelArray;
  from(values: ArrayLike<number>): TexelArray;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * The typed-array constructor for a format's copied data. 16-bit floats give `Uint16Array` (their
 * bits), 32-bit packed formats `Uint32Array`, and compressed formats `Uint8Array`. `convertTexels` turns
 * 16-bit floats and packed texels into numbers.
 *
 * @throws `TypeError` for an unknown format, or an aspect that it lacks or that cannot be copied.
 * @see https://www.w3.org/TR/webgpu/#texel-block-copy-footprint
 * @example
 * texelArrayType("rg16snorm"); // => Int16Array
 * texelArrayType("depth32float-stencil8", "depth-only"); // => Float32Array
 */
export function texelArrayType(
  format: TextureFormat,
  aspect?: TextureAspect,
): TexelArrayConstructor {
  const { blockWidth, encoding, componentBytes } = copyableFacts(formatFacts(format), aspect);
  const signed = encoding === "sint" || encoding === "snorm";
  if (blockWidth > 1) return Uint8Array;
  if (componentBytes === 1) return signed ? Int8Array : Uint8Array;
  if (componentBytes === 2) return signed ? Int16Array : Uint16Array;
  if (encoding === "float") return Float32Array;
  return signed ? Int32Array : Uint32Array;
}
