import { describe, expect, test } from "vitest";
import {
  colorAttachmentBytesPerSample,
  textureFormatCapabilities,
  toSrgbFormat,
} from "../../../src";
import { seeded, times } from "../../random";
import { aspectRow, formatNames, specFormats } from "../../spec";
import { accepts, bindGroup, bindGroupLayout, refusal, validatingDevice } from "../device";
import { colourPipeline } from "./pipelines";

const full = await validatingDevice();
const devices = [
  [
    "compatibility",
    "compatibility",
    await validatingDevice({ features: [], featureLevel: "compatibility" }),
  ],
  ["bare core", "core", await validatingDevice({ features: [] })],
  ["tier 1", "core", await validatingDevice({ features: ["texture-formats-tier1"] })],
  ["all features", "core", full],
];
const { TEXTURE_BINDING, RENDER_ATTACHMENT } = GPUTextureUsage;

/** Something to try for each capability. */
function trials(device, format) {
  const size = [specFormats[format].blockWidth, specFormats[format].blockHeight];
  const create = (usage, more) => device.createTexture({ format, size, usage, ...more });
  const storage = (access) => () =>
    bindGroupLayout(device, [{ storageTexture: { format, access } }]);
  return {
    supported: () => create(TEXTURE_BINDING),
    filterable: () =>
      bindGroup(device, bindGroupLayout(device, [{ texture: { sampleType: "float" } }]), [
        create(TEXTURE_BINDING).createView({ aspect: aspectRow(format) ? "all" : "depth-only" }),
      ]),
    renderable: () => create(RENDER_ATTACHMENT),
    blendable: () => colourPipeline(device, [{ format, blend: { color: {}, alpha: {} } }]),
    multisample: () => create(RENDER_ATTACHMENT, { sampleCount: 4 }),
    resolve: () => {
      const view = create(RENDER_ATTACHMENT, { sampleCount: 4 }).createView();
      const resolveTarget = create(RENDER_ATTACHMENT).createView();
      const encoder = device.createCommandEncoder();
      const colorAttachments = [{ view, resolveTarget, loadOp: "clear", storeOp: "store" }];
      encoder.beginRenderPass({ colorAttachments }).end();
      encoder.finish();
    },
    storageWriteOnly: storage("write-only"),
    storageReadOnly: storage("read-only"),
    storageReadWrite: storage("read-write"),
    dimension3d: () => create(TEXTURE_BINDING, { dimension: "3d" }),
  };
}

describe.each(devices)("on a %s device", (_, featureLevel, device) => {
  test.each(formatNames)("%s", async (format) => {
    const dawn = {};
    for (const [name, trial] of Object.entries(trials(device, format))) {
      dawn[name] = await accepts(device, trial);
    }
    const options = featureLevel === "core" ? device : { features: device.features, featureLevel };
    expect(textureFormatCapabilities(format, options)).toEqual(dawn);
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
