import { seeded, times } from "../random";
import { forCubeView, sizeForView } from "./run";

const formats = {
  rgba32float: { Data: Float32Array, channels: 4, most: 1, sampleType: "unfilterable-float" },
  r32float: { Data: Float32Array, channels: 1, most: 1, sampleType: "unfilterable-float" },
  rgba8unorm: { Data: Uint8Array, channels: 4, most: 255, scale: 1 / 255, sampleType: "float" },
  r16uint: { Data: Uint16Array, channels: 1, most: 65535, sampleType: "uint", scalar: "u32" },
  depth16unorm: {
    Data: Uint16Array,
    channels: 1,
    most: 65535,
    scale: 1 / 65535,
    sampleType: "unfilterable-float",
  },
};

/** A texture with other noise in every level, so that a wrong texel or level shows. */
export function noise(device, format, [width, height, layers = 1], { isCube = false } = {}) {
  const { Data, channels, most, scale = 1, sampleType, scalar = "f32" } = formats[format];
  const random = seeded(width);
  const mipLevelCount = Math.floor(Math.log2(Math.max(width, height))) + 1;
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const more = isCube ? forCubeView : {};
  const texture = device.createTexture({
    format,
    size: sizeForView([width, height, layers], more),
    mipLevelCount,
    usage,
    ...more,
  });
  const levels = times(mipLevelCount, (mipLevel) => {
    const size = [width, height].map((side) => Math.max(Math.floor(side / 2 ** mipLevel), 1));
    const data = Data.from(
      times(size[0] * size[1] * layers * channels, () => random.between(0, most)),
    );
    const layout = { bytesPerRow: data.byteLength / size[1] / layers, rowsPerImage: size[1] };
    device.queue.writeTexture({ texture, mipLevel }, data, layout, [...size, layers]);
    const at = (x, y, layer = 0) => {
      const start = ((layer * size[1] + y) * size[0] + x) * channels;
      return times(4, (channel) => data[start + (channel % channels)] * scale);
    };
    return { size, at };
  });
  const viewDimension = isCube ? "cube" : layers > 1 ? "2d-array" : "2d";
  const binding = [
    `var map: texture_${viewDimension.replace("-", "_")}<${scalar}>`,
    { texture: { sampleType, viewDimension } },
    texture.createView({ dimension: viewDimension }),
  ];
  return { texture, levels, binding };
}
