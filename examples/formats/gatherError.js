import { injectWgsl, texelCopyLayout, unpadRows, workgroupCount } from "webgpu-std";
import { textureGatherWeights } from "webgpu-std/wgsl";

const [width, height, zoom] = [390, 210, 30];

/** @type {(sample: string) => string} */
const shader = (sample) => /* wgsl */ `
  @group(0) @binding(0) var t: texture_2d<f32>;
  @group(0) @binding(1) var s: sampler;
  @group(0) @binding(2) var picture: texture_storage_2d<rgba8unorm, write>;

  fn withFract(t: texture_2d<f32>, s: sampler, uv: vec2f) -> vec4f {
    let weights = fract(uv * vec2f(textureDimensions(t)) - 0.5);
    return vec4f(
      textureGatherMix(textureGather(0, t, s, uv), weights),
      textureGatherMix(textureGather(1, t, s, uv), weights),
      textureGatherMix(textureGather(2, t, s, uv), weights),
      1,
    );
  }

  // The truth, with no texture unit to disagree with.
  fn withLoads(t: texture_2d<f32>, s: sampler, uv: vec2f) -> vec4f {
    let size = textureDimensions(t);
    let at = uv * vec2f(size) - 0.5;
    let a = vec2u(at) % size;
    let b = (a + 1) % size;
    let top = mix(textureLoad(t, a, 0), textureLoad(t, vec2u(b.x, a.y), 0), fract(at.x));
    let bottom = mix(textureLoad(t, vec2u(a.x, b.y), 0), textureLoad(t, b, 0), fract(at.x));
    return mix(top, bottom, fract(at.y));
  }

  @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
    if any(id.xy >= textureDimensions(picture)) { return; }
    // A row and a column of pixels fall on each texel's centre, and every fourth of them 1/1024 of a
    // texel before it: some hardware goes wrong at the one, and some at the other.
    let early = vec2f(id.yx % 4 == vec2u()) / 1024;
    let uv = 1 + (vec2f(id.xy) / ${zoom} - early) / vec2f(textureDimensions(t));
    textureStore(picture, id.xy, ${sample}(t, s, uv));
  }`;

/** @type {(device: GPUDevice) => GPUTexture} */
function colourPatches(device) {
  const palette = [
    [38, 70, 120, 255],
    [42, 157, 143, 255],
    [240, 200, 106, 255],
    [244, 150, 90, 255],
    [214, 80, 96, 255],
  ];
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({
    format: "rgba8unorm",
    size: [width / zoom, height / zoom],
    usage,
  });
  const texels = Array.from({ length: texture.width * texture.height }, (_, i) => {
    return palette[i % palette.length] ?? [];
  });
  const layout = texelCopyLayout(texture, { rowAlignment: 1 });
  device.queue.writeTexture({ texture }, Uint8Array.from(texels.flat()), layout, layout.size);
  return texture;
}

/** @type {(device: GPUDevice, source: GPUTexture, sample: string) => Promise<ImageData>} */
async function magnify(device, source, sample) {
  const texture = device.createTexture({
    format: "rgba8unorm",
    size: [width, height],
    usage: GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.COPY_SRC,
  });
  const layout = texelCopyLayout(texture);
  const usage = GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ;
  const buffer = device.createBuffer({ size: layout.bufferSize, usage });
  const module = device.createShaderModule({
    code: injectWgsl(shader(sample), textureGatherWeights),
  });
  const pipeline = await device.createComputePipelineAsync({ layout: "auto", compute: { module } });
  const sampler = device.createSampler({ addressModeU: "repeat", addressModeV: "repeat" });
  const resources = [source.createView(), sampler, texture.createView()];
  const entries = resources.map((resource, binding) => ({ binding, resource }));

  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(...workgroupCount(texture, [8, 8]));
  pass.end();
  encoder.copyTextureToBuffer({ texture }, { buffer, ...layout }, layout.size);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  const { buffer: pixels } = unpadRows(buffer.getMappedRange(), layout);
  return new ImageData(new Uint8ClampedArray(pixels), width, height);
}

/** @type {(figure: HTMLElement, picture: ImageData, truth: ImageData) => void} */
function show(figure, picture, truth) {
  const canvas = /** @type {HTMLCanvasElement} */ (figure.querySelector("canvas"));
  const output = /** @type {HTMLOutputElement} */ (figure.querySelector("output"));
  Object.assign(canvas, { width, height }).getContext("2d")?.putImageData(picture, 0, 0);
  /** @type {Set<number>} */
  const wrong = new Set();
  picture.data.forEach((value, i) => {
    if (Math.abs(value - (truth.data[i] ?? 0)) > 1) wrong.add(Math.floor(i / 4));
  });
  output.textContent = `${wrong.size} pixels wrong`;
  output.className = wrong.size ? "bad" : "good";
}

/** @type {(device: GPUDevice, plain: HTMLElement, ours: HTMLElement) => Promise<void>} */
export async function showGatherError(device, plain, ours) {
  const source = colourPatches(device);
  const truth = await magnify(device, source, "withLoads");
  show(plain, await magnify(device, source, "withFract"), truth);
  show(ours, await magnify(device, source, "textureSampleBilinear_2df"), truth);
  device.destroy();
}
