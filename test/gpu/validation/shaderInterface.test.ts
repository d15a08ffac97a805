import { expect, test } from "vitest";
import { supportedSampleType, wgslTextureType } from "../../../src";
import { seeded, times } from "../../random";
import { aspectRow, aspectsOf, formatNames, specFormats } from "../../spec";
import { bindGroup, computePipeline, refusal, validatingDevice } from "../device";
import { dimensionsOf } from "../formats";
import { fillingShader, randomStruct } from "../randomStruct";

const device = await validatingDevice();
const compatibleDevice = await validatingDevice({ featureLevel: "compatibility" });

test.each(times(300, (seed) => seed))(
  "random struct %i: its size is the least that binds",
  async (seed) => {
    const struct = randomStruct(seeded(seed), { f16: seed % 2 });
    const withBinding = (minBindingSize) => () =>
      computePipeline(device, fillingShader(struct), [
        { buffer: { type: "storage", minBindingSize } },
      ]);
    expect(await refusal(device, withBinding(struct.size))).toBeUndefined();
    expect(await refusal(device, withBinding(struct.size - 1))).toMatch(/minBindingSize/);
  },
);

const dimensionOfView = {
  "1d": "1d",
  "2d": "2d",
  "2d-array": "2d",
  cube: "2d",
  "cube-array": "2d",
  "3d": "3d",
};
const storageColumns = {
  "write-only": "storageWriteOnly",
  "read-only": "storageReadOnly",
  "read-write": "storageReadWrite",
};

/** Every way in which the spec lets a format be bound. */
function* bindings(format) {
  const row = specFormats[format];
  for (const [viewDimension, dimension] of Object.entries(dimensionOfView)) {
    if (!dimensionsOf(device, format).includes(dimension)) continue;
    for (const aspect of aspectsOf(format)) {
      yield { viewDimension, aspect };
      if (viewDimension === "2d" && (row.multisample || row.aspects))
        yield { viewDimension, aspect, multisampled: true };
    }
    for (const [access, column] of Object.entries(storageColumns)) {
      if (row[column] && !viewDimension.startsWith("cube")) yield { viewDimension, access };
    }
  }
}

test.each(formatNames)("%s: wgslTextureType builds a pipeline and a bind group", async (format) => {
  const { blockWidth, blockHeight } = specFormats[format];
  const side = blockWidth * blockHeight;
  const { STORAGE_BINDING, TEXTURE_BINDING, RENDER_ATTACHMENT } = GPUTextureUsage;
  for (const options of bindings(format)) {
    const { viewDimension, aspect, multisampled, access } = options;
    const texture = device.createTexture({
      format,
      dimension: dimensionOfView[viewDimension],
      size:
        viewDimension === "1d" ? [side] : [side, side, viewDimension.startsWith("cube") ? 6 : 1],
      sampleCount: multisampled ? 4 : 1,
      usage: access ? STORAGE_BINDING : TEXTURE_BINDING | (multisampled && RENDER_ATTACHMENT),
    });
    const view = texture.createView({
      dimension: viewDimension,
      aspect: aspectRow(format, aspect) ? aspect : "depth-only",
    });
    const sampleType = supportedSampleType(format, {
      aspect,
      multisampled,
      features: device.features,
    });
    const entry = access
      ? { storageTexture: { format, access, viewDimension } }
      : { texture: { sampleType, viewDimension, multisampled } };
    const code = `@group(0) @binding(0) var t: ${wgslTextureType(format, options)};
      @compute @workgroup_size(1) fn main() { _ = textureDimensions(t); }`;
    const build = () =>
      bindGroup(device, computePipeline(device, code, [entry]).getBindGroupLayout(0), [view]);
    expect(await refusal(device, build), JSON.stringify(options)).toBeUndefined();
    texture.destroy();
  }
});

test.each([
  [{ size: [4, 4, 6] }, "texture_2d_array<f32>"],
  [{ size: { width: 4, depthOrArrayLayers: 2 }, format: "depth16unorm" }, "texture_depth_2d_array"],
  [{ size: [4, 4, 2], access: "write-only" }, "texture_storage_2d_array<rgba8unorm, write>"],
  [{ size: [4, 4, 6], dimension: "3d" }, "texture_3d<f32>"],
  [{ size: [4, 4, 1] }, "texture_2d<f32>"],
  [{ size: [4, 4, 6], viewDimension: "cube" }, "texture_cube<f32>"],
  [{ size: [4, 4, 6], textureBindingViewDimension: "cube" }, "texture_cube<f32>"],
  [{ size: [4, 4], textureBindingViewDimension: "2d-array" }, "texture_2d_array<f32>"],
])("the view of %j binds to %s", async (members, type) => {
  const { access, viewDimension, textureBindingViewDimension } = members;
  const judge = textureBindingViewDimension ? compatibleDevice : device;
  const usage = access ? GPUTextureUsage.STORAGE_BINDING : GPUTextureUsage.TEXTURE_BINDING;
  const descriptor = { format: "rgba8unorm", usage, ...members };
  const texture = judge.createTexture(descriptor);
  for (const options of access || viewDimension ? [descriptor] : [descriptor, texture]) {
    expect(wgslTextureType(texture.format, options)).toBe(type);
  }
  const code = `@group(0) @binding(0) var t: ${type}; @compute @workgroup_size(1) fn main() { _ = t; }`;
  const view = texture.createView({ dimension: viewDimension ?? textureBindingViewDimension });
  const bind = () => bindGroup(judge, computePipeline(judge, code).getBindGroupLayout(0), [view]);
  expect(await refusal(judge, bind)).toBeUndefined();
});
