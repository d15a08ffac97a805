import { expect, test } from "vitest";
import { linearWorkgroupCount } from "../../../src";
import source from "../../../src/shader/linearWorkgroupCount.ts?raw";
import { bufferWith, computePipeline, dispatch, executingDevice, readBuffer } from "../device";

const device = await executingDevice();
// The shader in the function's own doc comment, counting with atomics so that no visit is lost.
const documented = /```wgsl\n(.*?)```/s.exec(source.replace(/^ \* ?/gm, ""))[1];
const counting = documented
  .replace("<u32>", "<atomic<u32>>")
  .replace("items[index] += 1", "atomicAdd(&items[index], 1)");

test.each([
  [1, 5],
  [320, 5],
  [321, 5],
  [1601, 5],
  [7001, 5],
  [8000, 5],
  [4_194_241, undefined],
])("%i items, at a limit of %s: each is visited once", async (items, limit) => {
  const buffer = bufferWith(device, new Uint32Array(items));
  dispatch(
    device,
    computePipeline(device, counting),
    [{ buffer }],
    linearWorkgroupCount(items, 64, limit),
  );
  expect(new Set(new Uint32Array(await readBuffer(device, buffer)))).toEqual(new Set([1]));
});
