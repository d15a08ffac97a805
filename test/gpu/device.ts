import { afterEach, beforeEach, expect } from "vitest";
import { formatFeatures } from "../spec";

export const onDeno = "Deno" in globalThis;
export const onOpenGlEs = process.env.DAWN_BACKEND === "opengles";
export const onWgpuOpenGl = process.env.DENO_WEBGPU_BACKEND === "gl";

/** Those that a device which executes can have. Deno has only the first, and OpenGL ES the second. */
export const featureLevels = [!onOpenGlEs && "core", !onDeno && "compatibility"].filter(Boolean);

/**
 * Whether this is SwiftShader or one of Mesa's rasterisers. What the spec leaves to each GPU, such as how it rounds,
 * is tested only on these, where it is known.
 */
export const onKnownRasteriser = ["SwiftShader", "llvmpipe"].includes(
  process.env.DRIVER_ADAPTER_NAME,
);

async function createGpu(flags) {
  if (onDeno) return navigator.gpu;
  const { create, globals } = await import("webgpu");
  Object.assign(globalThis, globals);
  const gpu = create(flags);
  // Node crashes if Dawn's instance is collected while a device lives.
  (globalThis.dawnInstances ??= []).push(gpu);
  return gpu;
}

function howToGetAdapter() {
  if (onOpenGlEs || onWgpuOpenGl) {
    return "Install Mesa: `apt-get install libegl1 libgles2 libgl1-mesa-dri`.";
  }
  if (onDeno) return "Install lavapipe: `apt-get install mesa-vulkan-drivers libvulkan1`.";
  return "`npm run driver` fetches one, or says how to get one.";
}

async function requestDevice(
  flags,
  { features, extraFeatures = [], limits, featureLevel = "core" } = {},
) {
  const adapter = await (await createGpu(flags)).requestAdapter({ featureLevel });
  if (!adapter) {
    throw new Error(`No WebGPU adapter. ${howToGetAdapter()}`);
  }
  // Asking for the core feature would turn a compatibility device into a core one.
  const wanted = [...formatFeatures, "shader-f16", ...extraFeatures].filter(
    (name) => featureLevel === "core" || name !== "core-features-and-limits",
  );
  const device = await adapter.requestDevice({
    requiredLimits: limits,
    requiredFeatures: features ?? wanted.filter((name) => adapter.features.has(name)),
  });
  // A validation error only prints, so each test runs in a scope that must stay empty. A fault in
  // the code that a back end writes is an internal error.
  const scopes = ["validation", "out-of-memory", "internal"];
  beforeEach(() => scopes.forEach((scope) => device.pushErrorScope(scope)));
  afterEach(async () => {
    const errors = await Promise.all(scopes.map(() => device.popErrorScope()));
    expect(errors.filter(Boolean).map((error) => error.message)).toEqual([]);
  });
  return device;
}

/** A device that runs shaders, with every format feature that it offers unless told otherwise. */
export const executingDevice = (options) =>
  requestDevice(onOpenGlEs ? ["backend=opengles"] : [], {
    featureLevel: featureLevels[0],
    ...options,
  });

/** Dawn's null backend: it offers every feature, validates in full and executes nothing. */
export const validatingDevice = (options) => requestDevice(["backend=null"], options);

/** The message with which the device refuses what `action` does, or undefined. */
export async function refusal(device, action) {
  device.pushErrorScope("validation");
  let thrown;
  try {
    action()?.destroy?.();
  } catch (error) {
    // A format whose feature is off throws at once.
    if (!/feature/i.test(error.message)) throw error;
    thrown = error.message;
  }
  return (await device.popErrorScope())?.message ?? thrown;
}

export const accepts = async (device, action) => (await refusal(device, action)) === undefined;

export function submit(device, encode) {
  const encoder = device.createCommandEncoder();
  encode(encoder);
  device.queue.submit([encoder.finish()]);
}

export function bufferWith(device, data, usage = GPUBufferUsage.STORAGE) {
  const buffer = device.createBuffer({
    size: data.byteLength,
    usage: usage | GPUBufferUsage.COPY_DST | GPUBufferUsage.COPY_SRC,
  });
  device.queue.writeBuffer(buffer, 0, data);
  return buffer;
}

/** The bytes that `copy(encoder, buffer)` leaves in a new buffer of `size`. */
export async function readBack(device, size, copy) {
  const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
  const buffer = device.createBuffer({ size, usage });
  submit(device, (encoder) => copy(encoder, buffer));
  await buffer.mapAsync(GPUMapMode.READ);
  const bytes = buffer.getMappedRange().slice(0);
  buffer.destroy();
  return bytes;
}

export const readBuffer = (device, source) =>
  readBack(device, source.size, (encoder, buffer) =>
    encoder.copyBufferToBuffer(source, 0, buffer, 0, source.size),
  );

export const bindGroup = (device, layout, resources) =>
  device.createBindGroup({
    layout,
    entries: resources.map((resource, binding) => ({ binding, resource })),
  });

export const bindGroupLayout = (device, entries, visibility = GPUShaderStage.COMPUTE) =>
  device.createBindGroupLayout({
    entries: entries.map((entry, binding) => ({ binding, visibility, ...entry })),
  });

export function computePipeline(device, code, entries) {
  const layout = entries
    ? device.createPipelineLayout({ bindGroupLayouts: [bindGroupLayout(device, entries)] })
    : "auto";
  return device.createComputePipeline({
    layout,
    compute: { module: device.createShaderModule({ code }) },
  });
}

export function dispatch(device, pipeline, resources, workgroups = [1]) {
  submit(device, (encoder) => {
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, bindGroup(device, pipeline.getBindGroupLayout(0), resources));
    pass.dispatchWorkgroups(...workgroups);
    pass.end();
  });
}

export async function compilationMessages(device, code) {
  let module;
  await refusal(device, () => void (module = device.createShaderModule({ code })));
  return [...(await module.getCompilationInfo()).messages];
}
