// What only wgpu and naga can show. The tests in test/gpu/execution run beside these.
import { expect, test } from "vitest";
import { textureFormatCapabilities, uniformLayoutErrors } from "../../src";
import * as gpu from "../gpu/device";
import { randomStruct } from "../gpu/randomStruct";
import { capabilitiesOf } from "../gpu/validation/capabilitiesOf";
import { vertexPipeline } from "../gpu/validation/pipelines";
import { seeded } from "../random";

const device = await gpu.executingDevice();

test("this is lavapipe under Deno, with f16", () => {
  expect(gpu.onDeno).toBe(true);
  expect(device.adapterInfo.description).toContain("llvmpipe");
  expect(device.features.has("shader-f16")).toBe(true);
});

test("uniformLayoutErrors agrees with a compiler that lacks uniform_buffer_standard_layout", async () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 600; seed++) {
    const { type, name, source } = randomStruct(seeded(seed), { uniform: true });
    const messages = await gpu.compilationMessages(
      device,
      `${source} @group(0) @binding(0) var<uniform> u: ${name};`,
    );
    expect(uniformLayoutErrors(type).length > 0, source).toBe(messages.length > 0);
    verdicts.add(messages.length > 0);
  }
  expect(verdicts.size).toBe(2);
});

// Each has less in compatibility mode.
test.each(["rgba16float", "r32float", "rg32uint", "rgba8uint", "bgra8unorm-srgb"])(
  "Deno's device counts as a core one, for %s",
  async (format) => {
    const ours = textureFormatCapabilities(format, device);
    const { features } = device;
    expect(ours).toEqual(await capabilitiesOf(device, format));
    expect(ours).not.toEqual(
      textureFormatCapabilities(format, { features, featureLevel: "compatibility" }),
    );
  },
);

// When one of these fails, take its row out of docs/verification.md.

test("departure: naga forgets a nested struct's @align", async () => {
  const code = `struct Inner { @align(16) x: u32 }
    struct Outer { a: u32, b: Inner }
    @group(0) @binding(0) var<storage, read_write> data: Outer;
    @compute @workgroup_size(1) fn main() { data.b.x = 7; }`;
  const buffer = gpu.bufferWith(device, new Uint32Array(8));
  gpu.dispatch(device, gpu.computePipeline(device, code), [{ buffer }]);
  expect(new Uint32Array(await gpu.readBuffer(device, buffer)).indexOf(7) * 4).toBe(4);
});

test("departure: a matrix of two rows in a uniform's nested struct loses the device", async () => {
  const doomed = await (await navigator.gpu.requestAdapter()).requestDevice();
  const code = `struct Inner { m: mat2x2f }
    struct Outer { inner: Inner }
    @group(0) @binding(0) var<uniform> data: Outer;
    @group(0) @binding(1) var<storage, read_write> result: f32;
    @compute @workgroup_size(1) fn main() { result = data.inner.m[1][1]; }`;
  gpu.computePipeline(doomed, code);
  expect((await doomed.lost).message).toContain("lost");
}, 20_000);

test("departure: Deno lacks two names and does not list core-features-and-limits", () => {
  const attributes = [{ format: "snorm10-10-10-2", offset: 0, shaderLocation: 0 }];
  expect(() => vertexPipeline(device, { arrayStride: 4, attributes })).toThrow("not a valid enum");
  expect(() => device.createTexture({ format: "r16unorm", size: [1], usage: 4 })).toThrow(
    "not a valid enum",
  );
  expect(device.features.has("core-features-and-limits")).toBe(false);
});
