import { checkList } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { capabilityFacts } from "./capabilityTable";
import type { TextureFormat } from "./formatTable";

/**
 * The total that the limit `maxColorAttachmentBytesPerSample` applies to. It is not the sum of the
 * texel sizes: `rgba8unorm` costs 8, and alignment makes the order matter. `null` and `undefined`
 * entries are skipped. These are the spec's costs; Dawn counts `rg8snorm` and `rgba8snorm` otherwise.
 *
 * @throws `TypeError` for an unknown format, or one that is never a colour attachment.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-calculating-color-attachment-bytes-per-sample
 * @example
 * colorAttachmentBytesPerSample(["rgba32float", "rgba32float", "bgra8unorm"]); // => 40
 * colorAttachmentBytesPerSample(["r8unorm", null, "r32float"]); // => 8
 */
export function colorAttachmentBytesPerSample(
  formats: Iterable<TextureFormat | null | undefined>,
): number {
  let total = 0;
  for (const format of checkList("formats", formats)) {
    if (format === null || format === undefined) continue;
    const { renderTargetByteCost, renderTargetAlignment } = capabilityFacts(format);
    if (!renderTargetByteCost || !renderTargetAlignment) {
      fail(TypeError, "format", format, "a renderable colour format");
    }
    total = roundUp(total, renderTargetAlignment) + renderTargetByteCost;
  }
  return total;
}
