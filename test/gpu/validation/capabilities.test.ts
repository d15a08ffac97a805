import { describe, expect, test } from "vitest";
import {
  colorAttachmentBytesPerSample,
  textureFormatCapabilities,
  toSrgbFormat,
} from "../../../src";
import { seeded, times } from "../../random";
import { formatNames, specFormats } from "../../spec";
import { refusal, validatingDevice } from "../device";
import { capabilitiesOf } from "./capabilitiesOf";
import { colourPipeline } from "./pipelines";

const full = await validatingDevice();
const compatibility = (options) => validatingDevice({ featureLevel: "compatibility", ...options });
const devices = [
  ["bare compatibility", await compatibility({ features: [] })],
  ["larger compatibility", await compatibility({ limits: { maxTextureDimension2D: 8192 } })],
  ["bare core", await validatingDevice({ features: [] })],
  ["tier 1", await validatingDevice({ features: ["texture-formats-tier1"] })],
  ["all features", full],
];
const { TEXTURE_BINDING } = GPUTextureUsage;

describe.each(devices)("on a %s device", (_, device) => {
  test.each(formatNames)("%s", async (format) => {
    expect(textureFormatCapabilities(format, device)).toEqual(await capabilitiesOf(device, format));
  });
});

// Dawn's costs for these two are not the spec's: see docs/verification.md.
const departures = ["rg8snorm", "rgba8snorm"];

test("Dawn departs from the spec's render target costs as the docs say", async () => {
  const totals = [];
  for (const format of departures) {
    const formats = ["rgba32float", "rgba32float", "r8unorm", format];
    const error = await refusal(full, () =>
      colourPipeline(
        full,
        formats.map((format) => ({ format })),
      ),
    );
    totals.push([colorAttachmentBytesPerSample(formats), Number(/\((\d+)\)/.exec(error)[1])]);
  }
  expect(totals).toEqual([
    [35, 36],
    [41, 40],
  ]);
});

test("colorAttachmentBytesPerSample predicts which pipelines pass the limit", async () => {
  const random = seeded(1);
  const targets = formatNames.filter(
    (format) => specFormats[format].renderTargetByteCost && !departures.includes(format),
  );
  const limit = full.limits.maxColorAttachmentBytesPerSample;
  const totals = new Set();
  for (const formats of times(1000, () =>
    times(random.whole(3, 8), (i) => random.pick(i ? [...targets, null] : targets)),
  )) {
    const total = colorAttachmentBytesPerSample(formats);
    const error = await refusal(full, () =>
      colourPipeline(
        full,
        formats.map((format) => format && { format }),
      ),
    );
    if (total <= limit) expect(error).toBeUndefined();
    else expect(error).toContain(`bytes per sample (${total})`);
    totals.add(total);
  }
  expect([...totals]).toEqual(expect.arrayContaining([limit, limit + 1]));
});

test.each(formatNames.filter(toSrgbFormat))(
  "the sRGB twin of %s is a view format",
  async (format) => {
    const size = [specFormats[format].blockWidth, specFormats[format].blockHeight];
    const viewFormats = [toSrgbFormat(format)];
    const create = () => full.createTexture({ format, size, viewFormats, usage: TEXTURE_BINDING });
    expect(await refusal(full, create)).toBeUndefined();
  },
);
