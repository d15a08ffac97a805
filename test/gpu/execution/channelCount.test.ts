import { expect, test } from "vitest";
import { channelCount } from "../../../src";
import { formatNames, specFormats } from "../../spec";
import { executingDevice } from "../device";
import { supports } from "../formats";
import { evaluate, textureWith } from "../run";

const device = await executingDevice();

const colourFormats = formatNames.filter((format) => {
  const { blockWidth, aspects } = specFormats[format];
  return blockWidth === 1 && !aspects && supports(device, format);
});

test.each(colourFormats)("%s: the channels that change with the bytes", async (format) => {
  const { blockBytes, sampleTypes } = specFormats[format];
  const sampleType = Object.keys(sampleTypes).at(-1);
  const scalar = { uint: "u32", sint: "i32" }[sampleType] ?? "f32";
  const bytes = new Uint8Array(blockBytes * 2).fill(0x55, blockBytes);
  const view = textureWith(device, format, [2, 1], bytes).createView();
  const [zeros, others] = await evaluate(device, {
    body: "put4(vec4f(textureLoad(t, vec2u(get2()), 0)));",
    rows: [0, 1].map((x) => [x, 0]),
    outputs: 4,
    bindings: [[`var t: texture_2d<${scalar}>`, { texture: { sampleType } }, view]],
  });
  expect(channelCount(format)).toBe(zeros.filter((value, c) => value !== others[c]).length);
});
