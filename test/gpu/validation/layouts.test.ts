import { expect, test } from "vitest";
import * as std from "../../../src";
import { seeded, times } from "../../random";
import {
  aspectRow,
  copyableAspects,
  specFormats,
  specVertexFormats,
  vertexFormatNames,
} from "../../spec";
import { accepts, refusal, validatingDevice } from "../device";
import { dimensionsOf } from "../formats";
import { vertexPipeline } from "./pipelines";

const device = await validatingDevice();
const usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;

test.each(copyableAspects)(
  "%s, %s: byteLength is accepted, and one less is not",
  async (format, aspect) => {
    const random = seeded(copyableAspects.findIndex((pair) => pair[0] === format));
    const { blockWidth, blockHeight, aspects } = specFormats[format];
    for (let run = 0; run < 12; run++) {
      const dimension = random.pick(dimensionsOf(device, format));
      const size = [
        blockWidth * random.whole(1, 70),
        blockHeight * random.whole(1, 20),
        random.whole(1, 9),
      ];
      if (dimension === "1d") size.length = 1;
      const mipLevelCount = std.maxMipLevelCount(size, dimension);
      const descriptor = { format, size, dimension, mipLevelCount, usage };
      const texture = device.createTexture(descriptor);
      const mipLevel = random.whole(0, mipLevelCount - 1);
      const options = { mipLevel, aspect };
      if (run % 3 === 0 && !aspects) {
        const { width, height } = std.physicalMipLevelSize(texture, mipLevel);
        options.size = [
          random.whole(1, width / blockWidth) * blockWidth,
          random.whole(1, height / blockHeight) * blockHeight,
        ];
      }

      const layout = std.texelCopyLayout(texture, options);
      expect(std.texelCopyLayout(descriptor, options)).toEqual(layout);
      const copyOut =
        (bytes, size = layout.size) =>
        () => {
          const buffer = device.createBuffer({ size: bytes, usage: GPUBufferUsage.COPY_DST });
          const encoder = device.createCommandEncoder();
          encoder.copyTextureToBuffer({ texture, mipLevel, aspect }, { buffer, ...layout }, size);
          encoder.finish();
          return buffer;
        };
      expect(await refusal(device, copyOut(layout.byteLength))).toBeUndefined();
      expect(await refusal(device, copyOut(layout.byteLength - 1))).toMatch(/required size/i);
      // The whole level: one more block on any axis lies outside it.
      for (const [axis, step] of options.size
        ? []
        : [
            ["width", blockWidth],
            ["height", blockHeight],
            ["depthOrArrayLayers", 1],
          ]) {
        const larger = { ...layout.size, [axis]: layout.size[axis] + step };
        expect(await refusal(device, copyOut(layout.byteLength, larger))).toMatch(
          /outside|entire subresource/,
        );
      }

      if (aspectRow(format, aspect).copyDestination !== false) {
        const tight = std.texelCopyLayout(texture, { ...options, rowAlignment: 1 });
        const write = (bytes) => () =>
          device.queue.writeTexture(
            { texture, mipLevel, aspect },
            new ArrayBuffer(bytes),
            tight,
            tight.size,
          );
        expect(await refusal(device, write(tight.byteLength))).toBeUndefined();
        expect(await refusal(device, write(tight.byteLength - 1))).toMatch(/required size/i);
      }
      texture.destroy();
    }
  },
);

test("vertex layouts are accepted, and a smaller stride or offset is not", async () => {
  const random = seeded(1);
  for (const formats of times(300, () =>
    times(random.whole(1, 8), () => random.pick(vertexFormatNames)),
  )) {
    const layout = std.vertexBufferLayout(formats, { firstLocation: random.whole(0, 8) });
    const attempt = (change) =>
      refusal(device, () => vertexPipeline(device, { ...layout, ...change }));
    expect(await attempt({})).toBeUndefined();
    // A stride of 0 has a meaning of its own.
    for (const less of [1, 4].filter((less) => less < layout.arrayStride)) {
      expect(await attempt({ arrayStride: layout.arrayStride - less })).toMatch(/stride/i);
    }
    let end = 0;
    for (const attribute of layout.attributes) {
      expect(attribute.offset).toBeGreaterThanOrEqual(end);
      for (let offset = end; offset < attribute.offset; offset++) {
        expect(await attempt({ attributes: [{ ...attribute, offset }] })).toMatch(/multiple/);
      }
      end = attribute.offset + std.vertexFormatByteSize(attribute.format);
    }
  }
});

/** The result of `call`, or undefined if it throws a `RangeError`. */
function answerOf(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

test("with an origin, texelCopyLayout answers exactly when the copy is accepted", async () => {
  const random = seeded(2);
  const buffer = device.createBuffer({ size: 2 ** 20, usage: GPUBufferUsage.COPY_DST });
  const verdicts = { true: 0, false: 0 };
  const depthStencil = copyableAspects.filter(([format]) => specFormats[format].aspects);
  for (let run = 0; run < 3000; run++) {
    const [format, aspect] = random.pick(run % 5 ? copyableAspects : depthStencil);
    const { blockWidth, blockHeight } = specFormats[format];
    const blocks = [blockWidth, blockHeight, 1];
    const dimension = random.pick(dimensionsOf(device, format));
    const size = blocks.map((block, axis) =>
      axis && dimension === "1d" ? 1 : block * random.whole(2, 4),
    );
    const mipLevelCount = dimension === "1d" ? 1 : 2;
    const texture = device.createTexture({ format, size, dimension, mipLevelCount, usage });
    // Mostly on the grid, so that both verdicts are common.
    const near = (most) =>
      blocks.map((block) => block * random.whole(0, most) + (random.whole(0, 15) ? 0 : 1));
    const [x, y, z] = near(1);
    const mipLevel = random.whole(0, mipLevelCount - 1);
    const source = { texture, aspect, mipLevel, origin: run % 2 ? [x, y, z] : { x, y, z } };
    const copies = (size, layout = { bytesPerRow: 1024, rowsPerImage: 64 }) =>
      accepts(device, () => {
        const encoder = device.createCommandEncoder();
        encoder.copyTextureToBuffer(source, { buffer, ...layout }, size);
        encoder.finish();
      });
    const where = JSON.stringify({ format, size, dimension, ...source });

    const region = near(2);
    const layout = answerOf(() => std.texelCopyLayout(texture, { ...source, size: region }));
    expect(await copies(region, layout), `${where} ${region}`).toBe(!!layout);
    verdicts[!!layout]++;

    const rest = answerOf(() => std.texelCopyLayout(texture, source));
    const level = Object.values(std.physicalMipLevelSize(texture, mipLevel));
    const toTheEnd = [x, y, z].map((start, axis) => Math.max(level[axis] - start, 0));
    expect(await copies(toTheEnd, rest), where).toBe(!!rest);
    if (rest) expect(Object.values(rest.size)).toEqual(toTheEnd);
    texture.destroy();
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test("with offsets and a stride, vertexBufferLayout answers exactly when a pipeline is accepted", async () => {
  const random = seeded(3);
  const verdicts = { true: 0, false: 0 };
  const mostlyAligned = (most) => random.whole(0, most) * random.pick([4, 4, 4, 4, 2, 1]);
  for (let run = 0; run < 2000; run++) {
    const attributes = times(random.whole(1, 3), () => ({
      format: random.pick(vertexFormatNames),
      offset: mostlyAligned(6),
      shaderLocation: random.whole(0, 7),
    }));
    const given = { arrayStride: mostlyAligned(12), stepMode: "vertex", attributes };
    const layout = answerOf(() => std.vertexBufferLayout(attributes, given));
    const accepted = await accepts(device, () => vertexPipeline(device, given));
    expect(layout, JSON.stringify(given)).toEqual(accepted ? given : undefined);
    verdicts[accepted]++;
    if (!accepted) continue;
    const ends = attributes.map(
      ({ format, offset }) => offset + specVertexFormats[format].byteSize,
    );
    expect(std.vertexBufferLayout(attributes).arrayStride).toBe(
      Math.ceil(Math.max(...ends) / 4) * 4,
    );
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test("a GPUTexture serves as a size and as a texture, and a GPUDevice as options", () => {
  const texture = device.createTexture({
    format: "rg8unorm",
    size: [8, 4, 32],
    dimension: "3d",
    mipLevelCount: 2,
    usage,
  });
  expect(std.maxMipLevelCount(texture)).toBe(6);
  expect(std.mipLevelSize(texture, 1)).toEqual({ width: 4, height: 2, depthOrArrayLayers: 16 });
  expect(std.textureByteSize(texture)).toBe(2048 + 256);
  expect(std.workgroupCount(texture, [8, 8])).toEqual([1, 1, 32]);
  expect(() => std.texelCopyLayout(texture, { mipLevel: 2 })).toThrow(RangeError);
  expect(std.supportedSampleType("r32float", device)).toBe("float");
  expect(std.wgslTextureType(texture.format, texture)).toBe("texture_3d<f32>");
  expect(() => std.texelCopyLayout(texture.createView())).toThrow("GPUTextureView");
});

test.each([
  [
    [-0.5, 0],
    [4, 4, 1],
  ],
  [
    [0, -0.25, -0.1],
    [4, 4, 1],
  ],
  [
    [3.9, 0, 0.5],
    [1, 4, 1],
  ],
])("the origin %j is truncated, as Dawn does", async (origin, rest) => {
  const texture = device.createTexture({
    format: "r8unorm",
    size: [4, 4],
    usage: GPUTextureUsage.COPY_DST,
  });
  const layout = std.texelCopyLayout(texture, { origin });
  expect(Object.values(layout.size)).toEqual(rest);
  const write = () =>
    device.queue.writeTexture({ texture, origin }, new Uint8Array(1024), layout, rest);
  expect(await accepts(device, write)).toBe(true);
});
