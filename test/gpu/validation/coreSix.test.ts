import { describe, expect, test } from "vitest";
import * as std from "../../../src";
import { seeded, times } from "../../random";
import { aspectRow, aspectsOf, formatNames, specFormats, vertexFormatNames } from "../../spec";
import { accepts, bindGroup, bindGroupLayout, refusal, validatingDevice } from "../device";
import { vertexPipeline } from "./pipelines";

const full = await validatingDevice();
const unfiltered = await validatingDevice({
  features: [...full.features].filter((name) => name !== "float32-filterable"),
});

test.each(["1d", "2d", "3d"])(
  "%s: maxMipLevelCount is accepted, and one more is not",
  async (dimension) => {
    const random = seeded(1);
    const side = () => Math.max(1, 2 ** random.whole(0, 7) + random.whole(-1, 1));
    for (const size of times(100, () => times(dimension === "1d" ? 1 : 3, side))) {
      const usage = GPUTextureUsage.TEXTURE_BINDING;
      const create = (mipLevelCount) => () =>
        full.createTexture({ format: "r8unorm", size, dimension, mipLevelCount, usage });
      const count = std.maxMipLevelCount(size, dimension);
      expect(await refusal(full, create(count))).toBeUndefined();
      expect(await refusal(full, create(count + 1))).toMatch(/mip level count/i);
    }
  },
);

describe.each([
  ["with", full],
  ["without", unfiltered],
])("%s float32-filterable", (_, device) => {
  test.each(formatNames)("%s binds with our sample type", async (format) => {
    const { blockWidth, blockHeight, multisample, aspects } = specFormats[format];
    for (const multisampled of multisample || aspects ? [false, true] : [false]) {
      const texture = device.createTexture({
        format,
        size: [blockWidth, blockHeight],
        sampleCount: multisampled ? 4 : 1,
        usage:
          GPUTextureUsage.TEXTURE_BINDING | (multisampled && GPUTextureUsage.RENDER_ATTACHMENT),
      });
      for (const aspect of aspectsOf(format)) {
        const view = texture.createView({
          aspect: aspectRow(format, aspect) ? aspect : "depth-only",
        });
        const bind = (sampleType) => () =>
          bindGroup(device, bindGroupLayout(device, [{ texture: { sampleType, multisampled } }]), [
            view,
          ]);
        const ours = std.supportedSampleType(format, {
          aspect,
          multisampled,
          features: device.features,
        });
        expect(await refusal(device, bind(ours))).toBeUndefined();
        expect(await accepts(device, bind("float"))).toBe(ours === "float");
      }
    }
  });
});

test.each(formatNames.filter((format) => aspectRow(format)?.blockBytes))(
  "%s: a block at our bits per texel is the least that can be copied",
  async (format) => {
    const size = [specFormats[format].blockWidth, specFormats[format].blockHeight];
    const texture = full.createTexture({ format, size, usage: GPUTextureUsage.COPY_SRC });
    const copyInto = (bytes) => () => {
      const buffer = full.createBuffer({ size: bytes, usage: GPUBufferUsage.COPY_DST });
      const encoder = full.createCommandEncoder();
      encoder.copyTextureToBuffer({ texture }, { buffer }, size);
      encoder.finish();
      return buffer;
    };
    const bytes = Math.round((std.bitsPerTexel(format) * size[0] * size[1]) / 8);
    expect(await refusal(full, copyInto(bytes))).toBeUndefined();
    expect(await refusal(full, copyInto(bytes - 1))).toMatch(/required size/i);
  },
);

test.each(vertexFormatNames)("%s: our size is the least vertex buffer", async (format) => {
  const pipeline = vertexPipeline(full, {
    arrayStride: 0,
    attributes: [{ format, offset: 0, shaderLocation: 0 }],
  });
  const drawFrom = (size) => () => {
    const encoder = full.createRenderBundleEncoder({
      colorFormats: [],
      depthStencilFormat: "depth16unorm",
    });
    encoder.setPipeline(pipeline);
    encoder.setVertexBuffer(0, full.createBuffer({ size, usage: GPUBufferUsage.VERTEX }));
    encoder.draw(1);
    encoder.finish();
  };
  const size = std.vertexFormatByteSize(format);
  expect(await refusal(full, drawFrom(size))).toBeUndefined();
  expect(await refusal(full, drawFrom(size - 1))).toMatch(/size|larger buffer/i);
});
