// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * The largest `mipLevelCount` that a texture of this size can have. A 1d texture has one level, and
 * the layers of a 2d texture do not count. It looks only at the size and the dimension, so remember
 * that a multisampled or transient texture must have 1.
 *
 * `dimension` defaults to that of a texture or descriptor passed as the size, else to `"2d"`.
 *
 * To fill the levels, see [Make mip levels](recipes.md#make-mip-levels) in the manual.
 *
 * @throws `TypeError` for a malformed size or unknown dimension; `RangeError` for a width, height
 * or depth outside 1 to 2^32 - 1, which includes an image or video that has not loaded.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount([256, 64]); // => 9
 * maxMipLevelCount({ width: 32, height: 32, depthOrArrayLayers: 64 }, "3d"); // => 7
 * maxMipLevelCount({ width: 4, height: 4, depth: 64 }, "3d"); // => 7
 */
export function maxMipLevelCount(size: Size, dimension?: TextureDimension): number {
  if (dimension === undefined) dimension = (size as DescriptorMembers | null)?.dimension ?? "2d";
  const { width, height, depthOrArrayLayers } = extentOf(size, dimension);
  if (!["1d", "2d", "3d"].includes(dimension)) {
    throw new TypeError('Invalid dimension: expected "1d", "2d" or "3d"');
  }
  if (dimension === "1d") return 1;
  const largest = Math.max(width, height, dimension === "3d" ? depthOrArrayLayers : 1);
  // floor(log2(largest)) + 1, with no rounding.
  return 32 - Math.clz32(largest);
}

/**
 * `maxMipLevelCount` for a 1d texture: 1 for every valid size.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount1D([256]); // => 1
 */
export function maxMipLevelCount1D(size: Size): number {
  return maxMipLevelCount(size, "1d");
}

/**
 * `maxMipLevelCount` for a 2d texture, array or cube. Layers do not count.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount2D([32, 32, 64]); // => 6
 */
export function maxMipLevelCount2D(size: Size): number {
  return maxMipLevelCount(size, "2d");
}

/**
 * `maxMipLevelCount` for a 3d texture. Depth counts like width and height.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount3D([32, 32, 64]); // => 7
 */
export function maxMipLevelCount3D(size: Size): number {
  return maxMipLevelCount(size, "3d");
}

function extentOf(size: Size, dimension: TextureDimension): Extent3D {
  const sides =
    sidesOf(size, dimension) ?? sidesOf((size as { size?: unknown } | null)?.size, dimension);
  if (!sides) throw new TypeError("Invalid size: expected a GPUExtent3D, a GPUTexture or an image");
  const [width, height = 1, depthOrArrayLayers = 1] = sides;
  return {
    width: wholeSide(width),
    height: wholeSide(height),
    depthOrArrayLayers: wholeSide(depthOrArrayLayers),
  };
}

/** The width, height and depth, as far as `size` has them. They are yet to be checked. */
function sidesOf(size: unknown, dimension: TextureDimension): unknown[] | undefined {
  if (typeof size !== "object" || size === null) return undefined;
  if (Symbol.iterator in size) {
    const sides = [];
    for (const side of size as Iterable<unknown>) {
      if (side === undefined || sides.length === 3) return undefined;
      sides.push(side);
    }
    return sides.length > 0 ? sides : undefined;
  }
  const { naturalWidth, naturalHeight, videoWidth, videoHeight } = size as Record<string, unknown>;
  // Outside 3d, `depth` may mean something else, such as the bits of a decoded PNG.
  const depth = dimension === "3d" ? (size as { depth?: unknown }).depth : undefined;
  const { width, height, depthOrArrayLayers = depth ?? 1 } = size as Record<string, unknown>;
  const { displayWidth, displayHeight } = size as Record<string, unknown>;
  // The `width` of an <img> or a <video> is its size on the page, so theirs come first.
  if (naturalWidth !== undefined) return [naturalWidth, naturalHeight];
  if (videoWidth !== undefined) return [videoWidth, videoHeight];
  if (width !== undefined) return [width, height, depthOrArrayLayers];
  if (displayWidth !== undefined) return [displayWidth, displayHeight];
  return undefined;
}

/** As in WebGPU, a string is read as a number, and a fraction is truncated. */
function wholeSide(side: unknown): number {
  if (typeof side !== "number" && typeof side !== "string") {
    throw new TypeError(`Invalid size: expected a number on each axis, not ${typeof side}`);
  }
  const whole = Math.trunc(Number(side));
  if (whole >= 1 && whole < 2 ** 32) return whole;
  throw new RangeError(`Invalid size: expected 1 to 2^32 - 1 on each axis, not ${side}`);
}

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
interface DescriptorMembers {
  readonly dimension?: TextureDimension | undefined;
  readonly mipLevelCount?: number | undefined;
  readonly sampleCount?: number | undefined;
  readonly format?: unknown;
  readonly usage?: unknown;
  readonly label?: unknown;
  readonly viewFormats?: unknown;
  readonly textureBindingViewDimension?: unknown;
}

/** The same union as `GPUTextureDimension`. */
export type TextureDimension = "1d" | "2d" | "3d";

/** A `GPUExtent3DDict` with nothing left out. */
export interface Extent3D {
  width: number;
  height: number;
  depthOrArrayLayers: number;
}
