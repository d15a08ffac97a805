import { expect, test } from "vitest";
import { convertTexels } from "../../../src";
import { seeded, times } from "../../random";
import { holds, specFormats } from "../../spec";
import { everyPattern, fieldsOf, firstMismatch, texelFormats, wideOf } from "../../texel/reference";
import * as gpu from "../device";
import { supports } from "../formats";
import { encodeSrgb } from "../reference";
import { draw, fullScreenVertex, textureWith } from "../run";

const device = await gpu.executingDevice();
const formats = texelFormats.filter(({ name }) => name in specFormats && supports(device, name));
const scalarOf = ({ type }) => ({ uint: "u32", sint: "i32" })[type] ?? "f32";
const inFours = (values) => times(values.length / 4, (i) => [...values.subarray(i * 4, i * 4 + 4)]);

/** A texture 256 wide that holds `data`. depth32float cannot be written, so a shader draws it. */
function textureOf({ name, byteSize }, data) {
  const size = [256, data.byteLength / byteSize / 256];
  if (name !== "depth32float") return textureWith(device, name, size, data);
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
  const texture = device.createTexture({ format: name, size, usage });
  const code = `${fullScreenVertex} @group(0) @binding(0) var<storage> depths: array<f32>;
    @fragment fn fs(@builtin(position) at: vec4f) -> @builtin(frag_depth) f32 {
      return depths[u32(at.y) * 256 + u32(at.x)];
    }`;
  draw(device, texture, code, { resources: [{ buffer: gpu.bufferWith(device, data) }] });
  return texture;
}

test.each(formats)("$name decodes as textureLoad does", async (format) => {
  const random = seeded(1);
  const data =
    format.name === "depth32float"
      ? Float32Array.from(times(4096, () => random.between(0, 0.99)))
      : everyPattern(format, random);
  const ours = convertTexels(data, format.name, wideOf(format));
  const texture = textureOf(format, data);
  const code = `@group(0) @binding(0) var t: texture_2d<${scalarOf(format)}>;
    @group(0) @binding(1) var<storage, read_write> loaded: array<vec4<${scalarOf(format)}>>;
    @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
      loaded[id.y * 256 + id.x] = textureLoad(t, id.xy, 0);
    }`;
  const sampleType = format.isInteger ? format.type : "unfilterable-float";
  const pipeline = gpu.computePipeline(device, code, [
    { texture: { sampleType } },
    { buffer: { type: "storage" } },
  ]);
  const buffer = gpu.bufferWith(device, new ArrayBuffer(ours.byteLength));
  gpu.dispatch(device, pipeline, [texture.createView(), { buffer }], [4, texture.height]);
  const loaded = new ours.constructor(await gpu.readBuffer(device, buffer));

  const smallestNormal = format.widths[0] === 32 ? 2 ** -126 : 2 ** -14;
  const isClose = (ours, device, channel) => {
    // The spec leaves the other channels of depth and stencil open.
    if (specFormats[format.name].aspects && channel > 0) return true;
    // WGSL may put any value in place of a NaN or an Infinity.
    if (!Number.isFinite(ours) && !gpu.onKnownRasteriser) return true;
    // Devices approximate the sRGB curve, to within half a step.
    if (format.srgb && channel < 3)
      return Math.abs(encodeSrgb(ours) - encodeSrgb(device)) < 0.5 / 255;
    if (format.type.endsWith("norm")) return Math.abs(ours - device) <= 2e-7;
    const isFlushed = device === 0 && Math.abs(ours) < smallestNormal;
    return ours === device || Object.is(ours, device) || isFlushed;
  };
  expect(firstMismatch(inFours(ours), inFours(loaded), isClose)).toBeUndefined();
});

const renderable = formats.filter(
  ({ name }) =>
    !specFormats[name].aspects && holds(specFormats[name].renderable, [...device.features]),
);

test.each(renderable)("$name encodes as a render target does, within one step", async (format) => {
  const random = seeded(2);
  const [width] = format.widths;
  const value = {
    // A device need not clamp an integer, nor keep a float past the largest.
    uint: (channel) => random.whole(0, 2 ** (format.widths[channel] ?? 1) - 1),
    sint: () => random.whole(-(2 ** (width - 1)), 2 ** (width - 1) - 1),
    unorm: () => random.between(-0.2, 1.2),
    snorm: () => random.between(-1.2, 1.2),
  }[format.type];
  const float = () => random.pick([1, 1, -1]) * 2 ** random.between(-14, 15.9);
  const Wide = { uint: Uint32Array, sint: Int32Array }[format.type] ?? Float32Array;
  const values = Wide.from(times(256 * 16 * 4, (i) => (value ?? float)(i % 4)));

  const size = [256, 16];
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ format: format.name, size, usage });
  const code = `${fullScreenVertex} @group(0) @binding(0) var<storage> values: array<vec4<${scalarOf(format)}>>;
    @fragment fn fs(@builtin(position) at: vec4f) -> @location(0) vec4<${scalarOf(format)}> {
      return values[u32(at.y) * 256 + u32(at.x)];
    }`;
  draw(device, texture, code, { resources: [{ buffer: gpu.bufferWith(device, values) }] });
  const bytesPerRow = 256 * format.byteSize;
  const stored = await gpu.readBack(device, bytesPerRow * 16, (encoder, buffer) =>
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, size),
  );

  const ours = fieldsOf(format, convertTexels(values, wideOf(format), format.name));
  // A signed norm's bits wrap between -1 and 0.
  const steps = format.isInteger
    ? [0]
    : [0, 1, ...(format.type === "snorm" ? [2 ** width - 1] : [])];
  const isClose = (a, b) => steps.includes(Math.abs(a - b));
  expect(firstMismatch(ours, fieldsOf(format, new Uint8Array(stored)), isClose)).toBeUndefined();
});
