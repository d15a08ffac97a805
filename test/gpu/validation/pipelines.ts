// The least pipelines that make Dawn judge a vertex layout or a set of targets.
const code = `
  @vertex fn vs() -> @builtin(position) vec4f { return vec4f(); }
  @fragment fn fs() {}`;

export const vertexPipeline = (device, layout) =>
  device.createRenderPipeline({
    layout: "auto",
    vertex: { module: device.createShaderModule({ code }), buffers: [layout] },
    depthStencil: { format: "depth16unorm", depthWriteEnabled: false, depthCompare: "always" },
  });

export function colourPipeline(device, targets) {
  const module = device.createShaderModule({ code });
  return device.createRenderPipeline({
    layout: "auto",
    vertex: { module },
    // With nothing written, the shader needs no outputs of the targets' types.
    fragment: { module, targets: targets.map((target) => target && { ...target, writeMask: 0 }) },
  });
}
