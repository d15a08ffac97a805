import { fail } from "../base/fail";
import { dimensionOf } from "../extent/dimension";
import {
  readCoordinate,
  readExtent,
  type Extent3D,
  type Size,
  type Unchecked,
} from "../extent/readExtent";

/** The arguments of `dispatchWorkgroups`. */
export type WorkgroupCount = [x: number, y: number, z: number];

/**
 * The workgroups that cover `threads` on each axis, rounded up; the shader must skip the invocations
 * past the end. A number stands for `[number, 1, 1]`, as in `@workgroup_size`. 0 threads give 0,
 * as does a video that has no frame yet.
 *
 * A reflected `workgroupSize` that depends on an override has the override's default, unless you gave
 * `reflectWgsl` the pipeline's `constants`. If the real size is smaller, too few groups run, with no
 * error.
 *
 * @throws `TypeError` for a malformed size, or a `depth` above 1 outside a `"3d"` descriptor, which may
 * count a volume's slices or a PNG's bits. `RangeError` for a side outside 0 to 2^32 - 1, or a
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
  const all = readAxes("threads", threads, 0);
  const group = readAxes("workgroupSize", workgroupSize, 1);
  return [
    Math.ceil(all.width / group.width),
    Math.ceil(all.height / group.height),
    Math.ceil(all.depthOrArrayLayers / group.depthOrArrayLayers),
  ];
}

export function readAxes(name: string, size: number | Size, least: number): Extent3D {
  if (typeof size !== "object") {
    return { width: readCoordinate(name, size, size, least), height: 1, depthOrArrayLayers: 1 };
  }
  const dimension = dimensionOf(size);
  const extent = readExtent(name, size, least, dimension);
  // `readExtent` reads `depth` only in 3d. To ignore a volume's would dispatch one slice, silently.
  const given = size as Unchecked;
  const { depth, depthOrArrayLayers } =
    given.width === undefined ? ((given.size ?? given) as Unchecked) : given;
  if (dimension !== "3d" && depthOrArrayLayers === undefined && (depth as number) > 1) {
    const sides = `${extent.width}, ${extent.height}`;
    fail(
      TypeError,
      name,
      size,
      `[${sides}, ${depth as number}] if depth is slices, or [${sides}] if it is bits`,
    );
  }
  return extent;
}
