// What compiles with the module made from scene.wgsl, and what does not. Type-checked, never run.
import * as std from "webgpu-std";
import { readWgslValue, vertexBufferLayout, writeWgslValue } from "webgpu-std";
import * as reflect from "webgpu-std/reflect";
import { bindGroupEntries, reflectWgsl, type WgslReflection } from "webgpu-std/reflect";
import { is } from "./is.js";
import code from "./scene.wgsl.js";

declare const device: GPUDevice;
declare const pass: GPUComputePassEncoder;
declare const layout: GPUBindGroupLayout;
declare const buffer: GPUBuffer;
declare const sampler: GPUSampler;
declare const view: GPUTextureView | undefined;
declare const bytes: ArrayBuffer;
declare const text: string;

const module = device.createShaderModule({ code });
is<string>()(std.injectWgsl(code, code));

export const shader = reflectWgsl(code, { constants: { side: 4 } });
export const { structs, resources, entryPoints } = shader;
export const { Light, Street, Body } = structs;
export const untyped: WgslReflection = shader;
export const variant = reflectWgsl(text as typeof code).structs.Light;

// Names
is<"vs" | "fs" | "settled" | "open">()(text as keyof typeof entryPoints);
is<"vertex">()(entryPoints.vs.stage);
is<number>()(resources.constructor.binding + resources.light.layout.buffer.minBindingSize);
void resources.image.layout.storageTexture.format;
// @ts-expect-error A misspelt struct.
void structs.Lihgt;
// @ts-expect-error It has no layout on the host.
void structs.Flags;
// @ts-expect-error A misspelt resource.
void resources.lihgt;
// @ts-expect-error A misspelt entry point.
void entryPoints.main;
// @ts-expect-error A misspelt member.
void Light.members.color;

// Values
const light = { colour: [1, 1, 1], power: 1 };
const house = { rooms: [[{ lights: [light], grid: [[1, 2]] }]], porch: light };
writeWgslValue(Light, light);
writeWgslValue(resources.light.type, { colour: { r: 1, g: 1, b: 1 }, power: 1 });
writeWgslValue(resources.street.type, { corner: house, turn: new Float32Array(9), houses: bytes });
writeWgslValue(resources.constructor.type, [1, 2]);
const partial = { partial: true } as const;
writeWgslValue(Street, { houses: [undefined, { rooms: [[{ lights: [{}] }]] }] }, bytes, partial);
// @ts-expect-error A misspelt member.
writeWgslValue(Light, { color: [1, 1, 1], power: 1 });
// @ts-expect-error A missing member.
writeWgslValue(resources.light.type, { colour: [1, 1, 1] });
// @ts-expect-error A vector for a scalar.
writeWgslValue(Light, { colour: [1, 1, 1], power: [1] });
// @ts-expect-error A misspelt member, deep in an update.
writeWgslValue(Street, { houses: [{ rooms: [[{ lights: [{ powr: 1 }] }]] }] }, bytes, partial);
// @ts-expect-error A missing member, in an array that is a whole buffer.
writeWgslValue(resources.bodies.type, [{ at: [0, 0, 0] }]);

is<number>()(readWgslValue(Light, bytes).power);
is<{ at: number[]; turn: number[] }[]>()(readWgslValue(resources.bodies.type, bytes));
is<number[][] | undefined>()(readWgslValue(Street, bytes).corner.rooms[0]?.[0]?.grid);
is<number>()(Street.members.houses.stride + structs.Room.members.grid.stride);
is<number>()(resources.bodies.type.stride);
is<number | undefined>()(Street.members.turn.stride);

// Any WGSL name
is<number>()(readWgslValue(structs.code, bytes).WgslCode.Array.Record);
is<{ a: { a: number }[] }>()(readWgslValue(structs.WgslArray, bytes));
is<number>()(readWgslValue(structs.Declarations, bytes).a);
is<number>()(readWgslValue(structs.LightMembers, bytes).a);
is<number>()(readWgslValue(structs.Φως, bytes).ισχύς);
is<number>()(readWgslValue(structs.Array, bytes).toString);
writeWgslValue(structs.Array, { toString: 1, valueOf: 2, length: 3 });
writeWgslValue(structs.Array, { length: 3 }, bytes, partial);
// @ts-expect-error The one that it inherits is no number.
writeWgslValue(structs.Array, { valueOf: 2, length: 3 });

// Workgroups
pass.dispatchWorkgroups(...std.workgroupCount([9, 9], entryPoints.settled.workgroupSize));
// @ts-expect-error It rests on an override with no value.
std.workgroupCount(9, entryPoints.open.workgroupSize);
// @ts-expect-error Only a compute stage has one.
std.workgroupCount(9, entryPoints.vs.workgroupSize);

// Bind groups
interface Held {
  light: GPUBufferBinding;
  linear: GPUSampler;
  image: GPUTextureView;
}
declare const held: Held;
const stages = [entryPoints.vs, entryPoints.fs];
export const descriptors = reflect.bindGroupLayoutDescriptors(stages);
export const entries = bindGroupEntries(stages, 0, { light: { buffer }, linear: sampler, view });
device.createBindGroup({ layout, entries });
device.createBindGroup({ layout, entries: bindGroupEntries(shader, 1, held) });
// @ts-expect-error A number is no resource.
device.createBindGroup({ layout, entries: bindGroupEntries(shader, 0, { light: 1 }) });

// Vertices
const { inputs } = entryPoints.vs;
const [at] = inputs;
is<"at">()(at.name);
// @ts-expect-error The shader has one input.
void inputs[1];
declare const packed: Record<string, GPUVertexFormat>;
export const buffers = [
  vertexBufferLayout([{ ...at, format: "snorm8x4" }]),
  vertexBufferLayout(inputs.map((input) => ({ ...input, format: packed[input.name] }))),
  vertexBufferLayout(inputs),
  vertexBufferLayout(
    inputs.map((input) => (input.name ? { ...input, format: "snorm8x4" } : input)),
  ),
  vertexBufferLayout([Body.members.at, Body.members.turn], { arrayStride: Body.size }),
  vertexBufferLayout(Object.values(Body.members)),
  vertexBufferLayout(["unorm8x4", { type: "mat4x4f", location: 4 }, { format: "uint8" }]),
];
device.createRenderPipeline({ layout: "auto", vertex: { module, buffers } });
// @ts-expect-error Neither a format nor a type.
vertexBufferLayout([{ location: 1 }]);
// @ts-expect-error A misspelt format, beside a type.
vertexBufferLayout([{ type: "vec4f", format: "snorm8x3" }]);
