// Builds the mip chain of an odd-sized texture on the device, and writes it to mip-chain.png.
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { create, globals } from "webgpu";
import {
  injectWgsl,
  maxMipLevelCount,
  texelCopyLayout,
  textureByteSize,
  toSrgbFormat,
  unpadRows,
  wgslTextureType,
  workgroupCount,
} from "webgpu-std";
import { srgb, textureGatherWeights } from "webgpu-std/wgsl";

// Node crashes if Dawn's instance is collected, and does not exit while it is held.
const host: { dawn?: GPU } = Object.assign(globalThis, globals, { dawn: create([]) });
const adapter = await host.dawn!.requestAdapter();
if (!adapter)
  throw new Error("No WebGPU adapter: install your GPU's Vulkan, Metal or D3D12 driver");
const device = await adapter.requestDevice();
device.pushErrorScope("validation");

const format = "rgba8unorm";
const size = [601, 375];
const texture = device.createTexture({
  format,
  size,
  mipLevelCount: maxMipLevelCount(size),
  viewFormats: [toSrgbFormat(format)],
  usage:
    GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.COPY_SRC,
});

const workgroupSize = [8, 8];
const shader = /* wgsl */ `
  @group(0) @binding(0) var level: ${wgslTextureType(format, { access: "write-only" })};
  @group(0) @binding(1) var above: ${wgslTextureType(format)};
  @group(0) @binding(2) var nearest: sampler;

  // Colour bands with a white disc, over a checkerboard that should fade to an even grey.
  @compute @workgroup_size(${workgroupSize}) fn paint(@builtin(global_invocation_id) id: vec3u) {
    if any(id.xy >= textureDimensions(level)) { return; }
    let size = vec2f(textureDimensions(level));
    let at = vec2f(id.xy) + 0.5;
    var colour = 0.55 + 0.4 * cos(floor(at.x / size.x * 6) + vec3f(0, 4.2, 2.1));
    if at.y > size.y * 0.65 { colour = vec3f(f32((id.x / 8 + id.y / 8) % 2)); }
    if distance(at, size * vec2f(0.3, 0.32)) < size.y * 0.2 { colour = vec3f(1); }
    textureStore(level, id.xy, vec4f(colour, 1));
  }

  // Four taps, since a texel of an odd-sized level covers more than 2x2 of the one above.
  @compute @workgroup_size(${workgroupSize}) fn shrink(@builtin(global_invocation_id) id: vec3u) {
    if any(id.xy >= textureDimensions(level)) { return; }
    var mean = vec4f();
    for (var tap = 0u; tap < 4; tap++) {
      let at = vec2f(id.xy) + 0.25 + 0.5 * vec2f(vec2u(tap % 2, tap / 2));
      mean += textureSampleBilinear_2df(above, nearest, at / vec2f(textureDimensions(level))) / 4;
    }
    textureStore(level, id.xy, vec4f(srgbFromLinear(mean.rgb), mean.a));
  }`;
const module = device.createShaderModule({ code: injectWgsl(shader, textureGatherWeights, srgb) });
const [paint, shrink] = ["paint", "shrink"].map((entryPoint) =>
  device.createComputePipeline({ layout: "auto", compute: { module, entryPoint } }),
) as [GPUComputePipeline, GPUComputePipeline];

const encoder = device.createCommandEncoder();
const levels = Array.from({ length: texture.mipLevelCount }, (_, mipLevel) => {
  const layout = texelCopyLayout(texture, { mipLevel });
  const resources: GPUBindingResource[] = [
    texture.createView({ baseMipLevel: mipLevel, mipLevelCount: 1 }),
  ];
  if (mipLevel > 0) {
    // Read through an sRGB view, so that the mean is of linear light. Compatibility mode has no such
    // views: there, gather the texels and decode them with linearFromSrgb.
    const usage = GPUTextureUsage.TEXTURE_BINDING;
    const above = {
      format: toSrgbFormat(format),
      baseMipLevel: mipLevel - 1,
      mipLevelCount: 1,
      usage,
    };
    resources.push(texture.createView(above), device.createSampler());
  }
  const pipeline = mipLevel > 0 ? shrink : paint;
  const entries = resources.map((resource, binding) => ({ binding, resource }));
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(...workgroupCount(layout.size, workgroupSize));
  pass.end();

  const usage = GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ;
  const buffer = device.createBuffer({ size: layout.bufferSize, usage });
  encoder.copyTextureToBuffer({ texture, mipLevel }, { buffer, ...layout }, layout.size);
  return { layout, buffer };
});
device.queue.submit([encoder.finish()]);
const error = await device.popErrorScope();
if (error) throw new Error(error.message);

// Level 0 on the left, and the rest in a column beside it.
const picture = new PNG({
  width: texture.width + levels[1]!.layout.size.width,
  height: texture.height,
});
let [x, y] = [0, 0];
for (const { layout, buffer } of levels) {
  await buffer.mapAsync(GPUMapMode.READ);
  const { width, height } = layout.size;
  const tile = new PNG({ width, height });
  tile.data.set(unpadRows(buffer.getMappedRange(), layout));
  tile.bitblt(picture, 0, 0, width, height, x, y);
  [x, y] = x ? [x, y + height] : [width, 0];
}
writeFileSync("mip-chain.png", PNG.sync.write(picture));

console.log(`Adapter: ${adapter.info.device}, ${adapter.info.description}`);
console.table(
  levels.map(({ layout: { size, packedBytesPerRow, bytesPerRow, bufferSize } }) => {
    return { width: size.width, height: size.height, packedBytesPerRow, bytesPerRow, bufferSize };
  }),
);
console.log(
  `Wrote mip-chain.png: ${levels.length} levels, ${textureByteSize(texture)} bytes on the device`,
);
device.destroy();
delete host.dawn;
