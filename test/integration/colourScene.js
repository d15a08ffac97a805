// Runs in the page, after the examples of docs/colour.md, whose functions it calls.
/* global document, navigator, Image, GPUBufferUsage, GPUMapMode, GPUTextureUsage */
/* global device, wgsl, cssColour, loadImage, upload, uploadData, encode, decode, readCanvas */

const plain = navigator.gpu.getPreferredCanvasFormat();
const cellPixels = 16;
const linear = device.createSampler({
  magFilter: "linear",
  minFilter: "linear",
  mipmapFilter: "linear",
});
const premultipliedBlend = { srcFactor: "one", dstFactor: "one-minus-src-alpha" };

function groupOf(pipeline, resources) {
  const entries = resources.map((resource, binding) => ({ binding, resource }));
  return device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
}

/** Clears `view`. Then, given `result`, blends it over that. It is WGSL, and may use `c` and `a`. */
function draw(view, format, { clearValue, input = "vec4f()", texture, result }) {
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view, clearValue, loadOp: "clear", storeOp: "store" }],
  });
  if (result) {
    const code = `${wgsl}
      @group(0) @binding(0) var t: texture_2d<f32>;
      @group(0) @binding(1) var s: sampler;
      @vertex fn vs(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
        return vec4f(f32(i / 2) * 4 - 1, f32(i % 2) * 4 - 1, 0, 1);
      }
      @fragment fn fs(@builtin(position) at: vec4f) -> @location(0) vec4f {
        let input = ${texture ? `textureSample(t, s, at.xy / ${cellPixels})` : input};
        let c = input.rgb;
        let a = input.a;
        return ${result};
      }`;
    const module = device.createShaderModule({ code });
    const blend = { color: premultipliedBlend, alpha: premultipliedBlend };
    const fragment = { module, targets: [{ format, blend }] };
    const pipeline = device.createRenderPipeline({ layout: "auto", vertex: { module }, fragment });
    pass.setPipeline(pipeline);
    if (texture) pass.setBindGroup(0, groupOf(pipeline, [texture.createView(), linear]));
    pass.draw(3);
  }
  pass.end();
  device.queue.submit([encoder.finish()]);
}

/** The `input`, `texture` or `clearValue` to draw with, for the colour that `held` describes. */
async function hold({ css, image, format, light, isLit, clear }, colorSpace) {
  if (image) return { texture: upload(await loadImage(image), format, colorSpace) };
  const encoded = css && cssColour(css, colorSpace);
  const c = light ?? (isLit ? decode(encoded) : encoded);
  if (clear)
    return {
      clearValue: new Function("c", "encode", "decode", `return ${clear}`)(c, encode, decode),
    };
  return { input: `vec4f(${c})` };
}

/**
 * Puts a swatch of `css` or of the image `url` on the page, and a canvas beside it. Both lie over
 * the colour `behind`, if it is given. Gives the canvas's first pixel, as read back.
 */
export async function show({ css, url, behind, target, held, result, clearValue }) {
  const { format = plain, isSrgbView, isOffscreen, alphaMode = "opaque", colorSpace } = target;
  const swatch = url ? Object.assign(new Image(), { src: url }) : document.createElement("div");
  await swatch.decode?.();
  swatch.style.background = css ?? behind;
  const size = { width: cellPixels, height: cellPixels };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.style.background = behind;
  if (behind && alphaMode === "opaque") {
    const encoded = cssColour(behind, colorSpace);
    clearValue = isSrgbView || isOffscreen ? decode(encoded) : encoded;
  }
  document.body.append(swatch, canvas);

  const drawing = { clearValue, result, ...(await hold(held, colorSpace)) };
  const viewFormat = isSrgbView ? `${format}-srgb` : format;
  const context = canvas.getContext("webgpu");
  if (isOffscreen) {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
    const texture = device.createTexture({ format: viewFormat, size, usage });
    draw(texture.createView(), viewFormat, drawing);
    context.configure({ device, format: plain, alphaMode });
    const lastPass = { texture, result: "forTransparentCanvas(input)" };
    draw(context.getCurrentTexture().createView(), plain, lastPass);
  } else {
    context.configure({ device, format, viewFormats: [viewFormat], alphaMode, colorSpace });
    draw(context.getCurrentTexture().createView({ format: viewFormat }), viewFormat, drawing);
  }
  return [...readCanvas(canvas).data.slice(0, 4)];
}

/** What a linear sampler gives for `texture`, at `u` of its first row and at a mip level. */
export async function sample(texture, u, level = 0) {
  const code = `
    @group(0) @binding(0) var t: texture_2d<f32>;
    @group(0) @binding(1) var s: sampler;
    @group(0) @binding(2) var<storage, read_write> colour: vec4f;
    @compute @workgroup_size(1) fn main() { colour = textureSampleLevel(t, s, vec2f(${u}, 0), ${level}); }`;
  const compute = { module: device.createShaderModule({ code }) };
  const pipeline = device.createComputePipeline({ layout: "auto", compute });
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const buffer = device.createBuffer({ size: 16, usage: STORAGE | COPY_SRC });
  const readable = device.createBuffer({ size: 16, usage: COPY_DST | MAP_READ });
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, groupOf(pipeline, [texture.createView(), linear, { buffer }]));
  pass.dispatchWorkgroups(1);
  pass.end();
  encoder.copyBufferToBuffer(buffer, 0, readable, 0, 16);
  device.queue.submit([encoder.finish()]);
  await readable.mapAsync(GPUMapMode.READ);
  return [...new Float32Array(readable.getMappedRange())];
}

export { cssColour, loadImage, upload, uploadData };
