import { isList, isObject } from "../base/check";
import { describe, fail } from "../base/fail";

/** The same union as `GPUTextureDimension`. */
export type TextureDimension = "1d" | "2d" | "3d";

/**
 * Any `GPUExtent3D`, a `GPUTexture` or its descriptor, or whatever `copyExternalImageToTexture`
 * takes: an `<img>`, `<video>`, `VideoFrame`, `ImageBitmap`, `ImageData` or canvas. The size of a 3d
 * texture may have `depth` in place of `depthOrArrayLayers`, as in an engine.
 */
export type Size = DirectSize | ({ readonly size: DirectSize } & DescriptorMembers);

type DirectSize =
  | Iterable<number>
  | {
      readonly width: number;
      readonly height?: number | undefined;
      readonly depthOrArrayLayers?: number | undefined;
      /** What engines call `depthOrArrayLayers`. It is read only for a 3d texture. */
      readonly depth?: unknown;
    }
  | { readonly displayWidth: number; readonly displayHeight: number };

/** The rest of a `GPUTextureDescriptor`, so that one can be written in place. */
export interface DescriptorMembers {
  readonly dimension?: TextureDimension | undefined;
  readonly mipLevelCount?: number | undefined;
  readonly sampleCount?: number | undefined;
  readonly format?: unknown;
  readonly usage?: unknown;
  readonly label?: unknown;
  readonly viewFormats?: unknown;
  readonly textureBindingViewDimension?: unknown;
}

/** A `GPUExtent3DDict` with nothing left out. */
export interface Extent3D {
  width: number;
  height: number;
  depthOrArrayLayers: number;
}

/** What a size may have. The members are yet to be checked. */
export type Unchecked = {
  readonly [
    Key in keyof Extent3D | `${SourcePrefix}${"Width" | "Height"}` | "depth" | "size"
  ]?: unknown;
};
type SourcePrefix = "natural" | "video" | "display";

/** Reads a size as WebGPU does. `least` is 1 for a texture and 0 for a copy. */
export function readExtent(
  name: string,
  size: Size,
  least: number,
  dimension?: TextureDimension,
): Extent3D {
  // Most sizes are short arrays of whole numbers, and this is several times as quick for those.
  if (Array.isArray(size) && size.length <= 3) {
    const width: unknown = size[0];
    const height: unknown = size[1];
    const depthOrArrayLayers: unknown = size.length === 3 ? size[2] : 1;
    if (isSide(width) && isSide(height) && isSide(depthOrArrayLayers)) {
      return { width, height, depthOrArrayLayers };
    }
  }
  const sides = findSides(size) ?? findSides((size as Unchecked | undefined)?.size);
  if (!sides) {
    const forms =
      "[width, height?, depth?], {width, height?}, a GPUTexture, a descriptor or an image";
    fail(TypeError, name, size, forms);
  }
  // Elsewhere `depth` may mean something else, such as the bits of a decoded PNG.
  const depth = dimension === "3d" ? sides.depth : undefined;
  const { width, height = 1, depthOrArrayLayers = depth ?? 1 } = sides;
  return {
    width: readCoordinate(name, size, width, least),
    height: readCoordinate(name, size, height, least),
    depthOrArrayLayers: readCoordinate(name, size, depthOrArrayLayers, least),
  };
}

function isSide(value: unknown): value is number {
  return typeof value === "number" && value > 0 && value === value >>> 0;
}

// https://www.w3.org/TR/webgpu/#external-source-dimensions
export function findSides(size: unknown): Unchecked | undefined {
  if (!isObject(size)) return undefined;
  if (isList(size)) {
    const items = upToThree(size);
    if (!items?.length) return undefined;
    return { width: items[0], height: items[1], depthOrArrayLayers: items[2] };
  }
  const source = size as Unchecked;
  // The `width` of an <img> or a <video> is its size on the page, so theirs come first.
  if (source.naturalWidth !== undefined) {
    return { width: source.naturalWidth, height: source.naturalHeight };
  }
  if (source.videoWidth !== undefined) {
    return { width: source.videoWidth, height: source.videoHeight };
  }
  if (source.width !== undefined) return source;
  if (source.displayWidth !== undefined) {
    return { width: source.displayWidth, height: source.displayHeight };
  }
  return undefined;
}

/** The items of a list of coordinates, unless it has a gap or more than three. */
export function upToThree(list: Iterable<unknown>): unknown[] | undefined {
  const items = [];
  for (const item of list) {
    if (item === undefined || items.length === 3) return undefined;
    items.push(item);
  }
  return items;
}

/** One side of a size or axis of an origin, `whole`. As in WebGPU, a fraction is truncated. */
export function readCoordinate(
  name: string,
  whole: unknown,
  value: unknown,
  least: number,
): number {
  const isNumeric = typeof value === "number" || typeof value === "string";
  const number = isNumeric ? Math.trunc(Number(value)) : NaN;
  if (number >= least && number < 2 ** 32) return number >>> 0;
  const expected = `${least} to 2^32 - 1 on each axis, not ${describe(value)}`;
  return fail(isNumeric ? RangeError : TypeError, name, whole, expected);
}
