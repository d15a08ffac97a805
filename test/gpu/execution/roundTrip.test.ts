import { expect, test } from "vitest";
import { padRows, texelCopyLayout, unpadRows } from "../../../src";
import { seeded } from "../../random";
import { aspectRow, copyableAspects, specFormats, typeInName } from "../../spec";
import { bufferWith, executingDevice, readBack, submit } from "../device";
import { dimensionsOf, supports } from "../formats";

const device = await executingDevice();

const cases = copyableAspects
  .filter(
    ([format, aspect]) =>
      supports(device, format) && aspectRow(format, aspect).copyDestination !== false,
  )
  .flatMap(([format, aspect]) =>
    dimensionsOf(device, format).map((dimension) => [format, aspect, dimension]),
  );

/** A copy may change how a value is spelt, so these bytes spell no NaN, subnormal or snorm -128. */
function stableBytes(format, length, seed) {
  const bytes = seeded(seed).bytes(length);
  if (format === "rgb9e5ufloat") {
    // With red's highest and lowest bits set, no other exponent spells the same colour.
    const words = new Uint32Array(bytes.buffer).map((word) => word | 0b1_0000_0001);
    return new Uint8Array(words.buffer);
  }
  return /float|snorm/.test(typeInName(format)) ? bytes.map((byte) => (byte & 0x35) | 0x08) : bytes;
}

test.each(cases)("%s, %s, %s: the same bytes come back", async (format, aspect, dimension) => {
  const { blockWidth, blockHeight } = specFormats[format];
  const [size, mipLevel] =
    dimension === "1d" ? [[71], 0] : [[39 * blockWidth, 11 * blockHeight, 7], 1];
  const usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({
    format,
    size,
    dimension,
    mipLevelCount: mipLevel + 1,
    usage,
  });
  const level = { texture, mipLevel, aspect };
  const tight = texelCopyLayout(texture, { mipLevel, aspect, rowAlignment: 1 });
  const padded = texelCopyLayout(texture, { mipLevel, aspect });
  const expectBack = async (bytes) => {
    const data = await readBack(device, padded.bufferSize, (encoder, buffer) =>
      encoder.copyTextureToBuffer(level, { buffer, ...padded }, padded.size),
    );
    expect(Buffer.compare(unpadRows(data, padded), bytes)).toBe(0);
  };

  const written = stableBytes(format, tight.byteLength, 1);
  device.queue.writeTexture(level, written, tight, tight.size);
  await expectBack(written);

  const staged = stableBytes(format, tight.byteLength, 2);
  const buffer = bufferWith(device, padRows(staged, padded), 0);
  submit(device, (encoder) =>
    encoder.copyBufferToTexture({ buffer, ...padded }, level, padded.size),
  );
  await expectBack(staged);
  texture.destroy();
});
