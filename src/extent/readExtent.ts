import { fail } from "../base/fail";

/** The same union as `GPUTextureDimension`. */
export type TextureDimension = "1d" | "2d" | "3d";

/** Any `GPUExtent3D`, or anything with a width and height: a `GPUTexture`, canvas or `ImageBitmap`. */
export type Size =
  | Iterable<number>
  | {
      readonly width: number;
      readonly height?: number | undefined;
      readonly depthOrArrayLayers?: number | undefined;
    };

export type Extent = [width: number, height: number, depthOrArrayLayers: number];

/** Reads a size as WebGPU does. `least` is 1 for a texture and 0 for a copy. */
export function readExtent(size: Size, least: number): Extent {
  if (typeof size !== "object" || !size) fail(TypeError, "size", size, "1 to 3 numbers");
  if (!(Symbol.iterator in size)) {
    const { width, height = 1, depthOrArrayLayers = 1 } = size;
    return [
      readCoordinate(width, least),
      readCoordinate(height, least),
      readCoordinate(depthOrArrayLayers, least),
    ];
  }
  const extent: Extent = [1, 1, 1];
  let length = 0;
  for (const value of size) {
    if (length > 2) fail(TypeError, "size", size, "1 to 3 numbers");
    extent[length++] = readCoordinate(value, least);
  }
  return length ? extent : fail(TypeError, "size", size, "1 to 3 numbers");
}

function readCoordinate(value: unknown, least: number): number {
  if (typeof value !== "number" && typeof value !== "string") {
    fail(TypeError, "size", value, "a width, height or depth");
  }
  return +value >= least && +value < 2 ** 32
    ? +value >>> 0
    : fail(RangeError, "size", value, `${least} to 2^32 - 1`);
}
