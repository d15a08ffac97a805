// Reflection's results go into WebGPU and the root entry with no cast. Type-checked, never run.
import * as std from "webgpu-std";
import { bindGroupLayoutDescriptors, reflectWgsl, type WgslEntryPoint } from "webgpu-std/reflect";

declare const device: GPUDevice;
declare const texture: GPUTexture;
declare const pass: GPUComputePassEncoder;
declare const stage: GPUProgrammableStage;

const shader = reflectWgsl("", { constants: stage.constants });
const main: WgslEntryPoint = shader.entryPoints.main;
for (const from of [shader, main, [shader, main], Object.values(shader.entryPoints)]) {
  const descriptors: GPUBindGroupLayoutDescriptor[] = bindGroupLayoutDescriptors(from);
  descriptors.map((descriptor) => device.createBindGroupLayout(descriptor));
}
bindGroupLayoutDescriptors(main, { unfilterable: ["a"], dynamicOffset: ["b"] as const });
const { binding, layout, type } = shader.resources.camera;
device.createBindGroupLayout({ entries: [{ binding, visibility: 1, ...layout }] });

pass.dispatchWorkgroups(...std.workgroupCount(texture, main.workgroupSize!));
std.writeWgslValue(type, { fov: 1 }, new ArrayBuffer(std.wgslBufferSize(type)));
std.writeWgslValue(shader.structs.Camera, { fov: 1 });
std.wgslTypeLayout(shader.structs.Camera.members.fov.type);
std.wgslArray(shader.structs.Camera, 2) satisfies std.WgslArray;

// @ts-expect-error Only a compute stage has one.
main.workgroupSize satisfies number[];
// @ts-expect-error A shader's text must be reflected first.
bindGroupLayoutDescriptors("fn main() {}");
