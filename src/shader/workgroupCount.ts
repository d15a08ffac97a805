import { readExtent, type Extent, type Size } from "../extent/readExtent";

/** The arguments of `dispatchWorkgroups`. */
export type WorkgroupCount = [x: number, y: number, z: number];

/**
 * The workgroups that cover `threads` on each axis, rounded up; the shader must skip the invocations
 * past the end. A number stands for `[number, 1, 1]`, as in `@workgroup_size`. 0 threads give 0.
 *
 * @throws `TypeError` for a malformed size; `RangeError` for a side outside 0 to 2^32 - 1, or a
 * workgroup side of 0.
 * @see https://www.w3.org/TR/webgpu/#dom-gpucomputepassencoder-dispatchworkgroups
 * @example
 * workgroupCount([1920, 1080], [16, 16]); // => [120, 68, 1]
 * workgroupCount(1000, 64); // => [16, 1, 1]
 */
export function workgroupCount(
  threads: number | Size,
  workgroupSize: number | Size,
): WorkgroupCount {
  const [x, y, z] = readAxes(threads, 0);
  const [sizeX, sizeY, sizeZ] = readAxes(workgroupSize, 1);
  return [Math.ceil(x / sizeX), Math.ceil(y / sizeY), Math.ceil(z / sizeZ)];
}

export function readAxes(size: number | Size, least: number): Extent {
  return readExtent(typeof size === "object" ? size : [size], least);
}
