export async function requestDawn(): Promise<{ adapter: GPUAdapter; device: GPUDevice }> {
  const { create, globals } = await import("webgpu");
  // Node crashes if Dawn's instance is collected.
  const { dawn } = Object.assign(globalThis, globals, { dawn: create([]) });
  const adapter = await dawn.requestAdapter();
  if (!adapter) throw new Error("No WebGPU adapter: install your GPU's driver");
  return { adapter, device: await adapter.requestDevice() };
}
