// Real WebGPU objects go in and our results go back, with no cast. Type-checked, never run.
import * as std from "webgpu-std";
import { preprocessWgsl } from "webgpu-std/preprocess";
import * as snippets from "webgpu-std/wgsl";

declare const adapter: GPUAdapter;
declare const device: GPUDevice;
declare const encoder: GPUCommandEncoder;
declare const pass: GPUComputePassEncoder;
declare const buffer: GPUBuffer;
declare const texture: GPUTexture;
declare const descriptor: GPUTextureDescriptor;
declare const targets: GPURenderPassLayout;
declare const extent: GPUExtent3D;
declare const canvas: HTMLCanvasElement;
declare const bitmap: ImageBitmap;
declare const image: HTMLImageElement;
declare const video: HTMLVideoElement;
declare const frame: VideoFrame;
declare const copyInfo: GPUTexelCopyTextureInfo;
declare const viewDescriptor: GPUTextureViewDescriptor;
declare const attributes: GPUVertexAttribute[];
declare const vertexFormats: GPUVertexFormat[];

for (const size of [texture, descriptor, extent, canvas, bitmap, image, video, frame]) {
  device.createTexture({
    ...descriptor,
    size: std.mipLevelSize(size, 1),
    mipLevelCount: std.maxMipLevelCount(size),
  });
  pass.dispatchWorkgroups(...std.workgroupCount(size, [8, 8]));
}
pass.dispatchWorkgroups(
  ...std.linearWorkgroupCount(1e7, 64, device.limits.maxComputeWorkgroupsPerDimension),
);

for (const source of [texture, descriptor]) {
  const layout = std.texelCopyLayout(source, { size: extent });
  encoder.copyTextureToBuffer({ texture }, { buffer, ...layout }, layout.size);
  const bytes = std.unpadRows(buffer.getMappedRange(), layout);
  const texels = new (std.texelArrayType(source.format))(bytes.buffer);
  device.queue.writeTexture({ texture }, texels, layout, std.physicalMipLevelSize(source, 0));
  device.queue.writeBuffer(buffer, 0, std.padRows(texels, layout));
}
std.textureByteSize({ label: "in place", format: "r8unorm", size: [4, 4], usage: 4 });
std.maxMipLevelCount({ format: "r8unorm", size: [4, 4], usage: 4, dimension: "3d" });
std.texelCopyLayout({ format: "r8unorm", size: [4, 4, 6], textureBindingViewDimension: "cube" });
std.texelCopyLayout(texture, copyInfo);
std.texelCopyLayout(texture, { texture, origin: { x: 4 } });
for (const options of [texture, viewDescriptor, { comparison: false }]) {
  std.supportedSampleType(texture.format, options);
  std.wgslTextureType(texture.format, options);
}

for (const format of std.textureFormats) {
  const { requiredFeature } = std.textureFormatInfo(format);
  if (requiredFeature) void adapter.requestDevice({ requiredFeatures: [requiredFeature] });
  if (std.textureFormatCapabilities(format, device).renderable)
    device.createTexture({ ...descriptor, format });
}
texture.createView({
  format: std.toSrgbFormat(texture.format) ?? std.toLinearFormat(texture.format),
});
device.createTexture({ ...descriptor, viewFormats: [std.toSrgbFormat("bgra8unorm")] });
device.createBindGroupLayout({
  entries: [
    {
      binding: 0,
      visibility: 4,
      texture: { sampleType: std.supportedSampleType(texture.format, device) },
    },
  ],
});
std.colorAttachmentBytesPerSample(targets.colorFormats);

const Light = std.wgslStruct("Light", { position: "vec3f", power: { type: "f32", size: 16 } });
const Scene = std.wgslStruct("Scene", { sun: Light, lights: std.wgslArray(Light, 4) });
std.structLayoutMismatches(Scene, { size: 0, offsets: { sun: Scene.members.sun.offset } });
const { code } = preprocessWgsl(std.injectWgsl(Scene.source, snippets.srgb), {
  includes: snippets,
});
const module = device.createShaderModule({ code });
const buffers = [
  std.vertexBufferLayout(["float32x3", "unorm8x4"]),
  std.vertexBufferLayout(vertexFormats),
  std.vertexBufferLayout(attributes, { arrayStride: 48 }),
  std.vertexBufferLayout(["float32x3", { format: "float32x4", offset: 16 }]),
];
device.createRenderPipeline({ layout: "auto", vertex: { module, buffers } });

// @ts-expect-error A misspelt format.
std.bitsPerTexel("rgba8unrom");
// @ts-expect-error A misspelt format in a descriptor.
std.texelCopyLayout({ format: "rgba8", size: [1] });
// @ts-expect-error A vertex format that does not exist.
std.vertexBufferLayout(["unorm8x3"]);
// @ts-expect-error A misspelt member.
void Light.members.postion;
// @ts-expect-error Not every format has a twin.
device.createTexture({ ...descriptor, viewFormats: [std.toSrgbFormat(texture.format)] });
// @ts-expect-error Not every format has a component size.
device.createBuffer({ size: std.componentByteSize(texture.format), usage: 0 });

const floats: Float32Array = std.convertTexels(
  buffer.getMappedRange(),
  texture.format,
  "rgba32float",
);
const any: std.TexelArray = std.convertTexels(floats, "rgb32float", texture.format);
new ImageData(new Uint8ClampedArray(std.convertTexels(any, "rgb8unorm", "rgba8unorm").buffer), 1);
// @ts-expect-error Files have no such layout.
std.convertTexels(any, "bgr8unorm", "rgba8unorm");

std.maxMipLevelCount({ width: 4, height: 4, depth: 64 }, "3d");
std.textureByteSize({ format: "r8unorm", width: 4, height: 4, depth: 64, dimension: "3d" });
// Another kind of `depth`, as an engine's render target has, does no harm.
std.maxMipLevelCount({ width: 4, height: 4, depth: true });
