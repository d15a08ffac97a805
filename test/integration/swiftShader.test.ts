// When one of these fails, take its row out of docs/verification.md.
import { expect, test } from "vitest";
import * as gpu from "../gpu/device";
import { smallFloatValue } from "../smallFloats";

const device = await gpu.executingDevice();

/** The bytes of a texel to which a shader stored the first of `numbers`, in each channel. */
function stored(format, scalar, numbers) {
  const usage = GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ format, size: [1], usage });
  const code = `@group(0) @binding(0) var t: texture_storage_2d<${format}, write>;
    @group(0) @binding(1) var<storage> value: ${scalar};
    @compute @workgroup_size(1) fn main() { textureStore(t, vec2(0), vec4(value)); }`;
  const resources = [texture.createView(), { buffer: gpu.bufferWith(device, numbers) }];
  gpu.dispatch(device, gpu.computePipeline(device, code), resources);
  return gpu.readBack(device, 8, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture }, { buffer }, [1]),
  );
}

test("departure: textureStore wraps an integer that is out of range", async () => {
  expect(new Uint8Array(await stored("rgba8uint", "u32", Uint32Array.of(300)))[0]).toBe(44);
});

test("departure: textureStore turns Infinity into NaN in rgba16float", async () => {
  const [bits] = new Uint16Array(await stored("rgba16float", "f32", Float32Array.of(Infinity)));
  expect(smallFloatValue(bits, 10)).toBeNaN();
});
