import { checkWhole } from "../base/check";
import type { Size } from "../extent/readExtent";
import { readAxes, type WorkgroupCount } from "./workgroupCount";

/**
 * The workgroups that cover a flat count of threads. Past `maxPerDimension` they fold into y, then z,
 * with under 1% of them spare (for a limit of 128 or more). 0 threads give `[0, 1, 1]`.
 *
 * The shader finds its item like this; a `u32` index serves while the dispatch has at most 2^32
 * invocations.
 *
 * ```wgsl
 * @group(0) @binding(0) var<storage, read_write> items: array<u32>;
 *
 * @compute @workgroup_size(64)
 * fn main(
 *   @builtin(workgroup_id) group: vec3u,
 *   @builtin(num_workgroups) groups: vec3u,
 *   @builtin(local_invocation_index) local: u32,
 * ) {
 *   let index = ((group.z * groups.y + group.y) * groups.x + group.x) * 64 + local;
 *   if index >= arrayLength(&items) { return; }
 *   items[index] += 1;
 * }
 * ```
 *
 * @throws `RangeError` for a count that is negative, not whole or too large for three axes, or a
 * workgroup size or limit below 1; `TypeError` for a value of another kind, or a `depth` that
 * `workgroupCount` refuses.
 * @see https://www.w3.org/TR/webgpu/#dom-supported-limits-maxcomputeworkgroupsperdimension
 * @example
 * linearWorkgroupCount(1000, 64); // => [16, 1, 1]
 * linearWorkgroupCount(4_194_241, 64); // => [32768, 2, 1]
 */
export function linearWorkgroupCount(
  threads: number,
  workgroupSize: number | Size,
  maxPerDimension = 65535,
): WorkgroupCount {
  const limit = checkWhole("maxPerDimension", maxPerDimension, 1);
  const group = readAxes("workgroupSize", workgroupSize, 1);
  const invocations = group.width * group.height * group.depthOrArrayLayers;
  const most = Math.min(limit ** 3 * invocations, Number.MAX_SAFE_INTEGER);
  const groups = Math.ceil(checkWhole("threads", threads, 0, most) / invocations);
  // The fewest slices and rows that fit, then x as short as they allow: less than one column is spare.
  const z = Math.max(Math.ceil(groups / limit ** 2), 1);
  const y = Math.max(Math.ceil(groups / (z * limit)), 1);
  return [Math.ceil(groups / (y * z)), y, z];
}
