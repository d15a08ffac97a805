// The types of values are inferred. Type-checked, never run.
import * as std from "webgpu-std";
import { readWgslValue, wgslArray, wgslStruct, writeWgslValue } from "webgpu-std";
import { is } from "./is.js";

declare const device: GPUDevice;
declare const buffer: GPUBuffer;
declare const bytes: ArrayBuffer;
declare const text: string;
declare const count: number;

const Light = wgslStruct("Light", { position: "vec3f", power: { type: "f32", size: 16 } });
const Scene = wgslStruct("Scene", {
  view: "mat4x4<f32>",
  sun: { type: Light, align: 32 },
  lights: wgslArray(Light, 4),
  grid: " array< array<atomic<u32>, 2>, 3 >",
  points: { type: `array<vec2f, ${count}>`, align: 16 },
});
const light = { position: [0, 1, 2], power: 1 };
const scene = {
  view: new Float32Array(16),
  sun: light,
  lights: [light],
  grid: [[1]],
  points: [1, 2],
};

is<ArrayBuffer>()(writeWgslValue(Scene, scene));
is<Float32Array<ArrayBuffer>>()(writeWgslValue(Scene, scene, new Float32Array(99), 4));
device.queue.writeBuffer(buffer, 0, writeWgslValue(Scene, { ...scene, points: [[1, 2]] }));
writeWgslValue(Scene, readWgslValue(Scene, bytes), buffer.getMappedRange());
writeWgslValue(Light, { position: [0, 1, 2], power: 1 } as const, new SharedArrayBuffer(32));
writeWgslValue(wgslArray("vec3f"), new Float32Array(9));

const read = readWgslValue(Scene, bytes);
is<number>()(read.lights[0].power);
is<number[]>()(read.sun.position);
is<number[]>()(read.view);
is<number[][]>()(read.grid);
is<number[][]>()(read.points);
is<number>()(readWgslValue("f16", bytes));
is<number[][][]>()(readWgslValue(wgslArray(wgslArray("vec2u", 2)), bytes));
is<unknown>()(readWgslValue(text, bytes));
is<std.WgslValue<typeof Light>>()(read.sun);
is<number>()(Scene.members.lights.stride);
is<number>()(Scene.members.grid.stride);
is<number>()(Scene.members.points.stride);
is<number | undefined>()(Scene.members.view.stride);
light satisfies std.WgslInput<typeof Light>;

// A framework's wrapper maps the type's members, and the values are still known.
declare const wrapped: { [Key in keyof typeof Light]: (typeof Light)[Key] };
is<number>()(readWgslValue(wrapped, bytes).power);

// @ts-expect-error A missing member.
writeWgslValue(Light, { position: [0, 1, 2] });
// @ts-expect-error A missing member of an element.
writeWgslValue(Scene, { ...scene, lights: [{ power: 1 }] });
// @ts-expect-error One struct for a list of them.
writeWgslValue(Scene, { ...scene, lights: light });
// @ts-expect-error A column is a vector.
writeWgslValue("mat2x2f", [[[1, 0]]]);
// @ts-expect-error A misspelt attribute.
wgslStruct("S", { a: { type: "f32", algin: 16 } });
// @ts-expect-error Only vectors and matrices may be flattened.
writeWgslValue(Scene, { ...scene, grid: [1, 2] });
// @ts-expect-error A list for a scalar.
writeWgslValue("f32", [1]);
// @ts-expect-error No such member.
void read.sun.colour;
// @ts-expect-error With no target, the result is a buffer.
export const floats: Float32Array = writeWgslValue("f32", 1);

writeWgslValue(Light, { position: new DOMPoint(), power: 1 });
writeWgslValue("vec3f", { x: 1, y: 2, z: 3, w: 1 });
writeWgslValue("vec4f", { r: 1, g: 2, b: 3, a: 1 });
writeWgslValue("mat2x2f", [[1, 0], { x: 0, y: 1 }]);
writeWgslValue(Scene, { ...scene, sun: bytes, lights: new DataView(bytes) }, bytes, {
  byteOffset: 4,
});
writeWgslValue(Scene.members.sun.type, light, bytes, Scene.members.sun.offset);
// @ts-expect-error A missing component.
writeWgslValue("vec3f", { x: 1, y: 2 });
// @ts-expect-error Bytes serve only arrays and structs.
writeWgslValue("vec4f", bytes);

const partial = { partial: true } as const;
is<ArrayBuffer>()(writeWgslValue(Scene, { sun: { power: 2 } }, bytes, { partial: true }));
writeWgslValue(Scene, { lights: [undefined, { power: 2 }], view: undefined }, bytes, partial);
void ({ power: 2 } satisfies std.WgslInput<typeof Light, "partial">);
// @ts-expect-error A misspelt key.
writeWgslValue(Light, { power: 2, postion: [0, 0, 0] }, bytes, partial);
// @ts-expect-error A misspelt key of an element.
writeWgslValue(Scene, { lights: [{ pwoer: 2 }] }, bytes, partial);
// @ts-expect-error A member of the wrong type.
writeWgslValue(Scene, { sun: { power: "2" } }, bytes, partial);
// @ts-expect-error A missing member, without partial.
writeWgslValue(Light, { power: 2 }, bytes, { partial: false });
// @ts-expect-error The same.
writeWgslValue(Light, { power: 2 }, bytes, { byteOffset: 0 });

declare const vertexLayout: GPUVertexBufferLayout;
is<ArrayBuffer>()(std.writeVertices(vertexLayout, [[1], { data: [1], components: 1 }, undefined]));
is<Uint8Array<ArrayBuffer>>()(std.writeVertices(std.vertexBufferLayout([]), [], new Uint8Array()));

// Types that are written out.
export const firstAxis = (value: std.WgslInput<typeof Light>): number => value.position[0];
export function write<Type extends std.WgslType>(
  type: Type,
  value: std.WgslInput<Type>,
): ArrayBuffer {
  return writeWgslValue<Type, ArrayBuffer>(type, value, writeWgslValue(type, value), 0);
}
export const layout: std.WgslMemberLayout = { offset: 0, size: 4, align: 4, type: "f32" };
// @ts-expect-error Every member has its type.
export const untyped: std.WgslMemberLayout = { offset: 0, size: 4, align: 4 };

// Structs whose members' types are not known.
const named: std.WgslStruct<"a"> = wgslStruct<"a">("S", { a: "f32" });
const plain: std.WgslStruct[] = [named, Light, Scene, wgslStruct(text, { [text]: text })];
const exact: std.WgslStruct<"position" | "power"> = Light;
const types: std.WgslType[] = [text, "vec3f", exact, wgslArray(text) satisfies std.WgslArray];
plain.forEach((struct) => writeWgslValue(struct, { a: 1 }, bytes, struct.members[text].offset));
types.forEach((type) => is<unknown>()(readWgslValue(type, bytes)));
is<unknown>()(readWgslValue(plain[0], bytes));
types.map(wgslArray);
export function make<Member extends string>(
  members: Record<Member, std.WgslMember>,
  key: Member,
): [std.WgslStruct<Member>, Record<Member, std.WgslMemberLayout>, number] {
  const struct = wgslStruct("S", members);
  return [wgslStruct<Member>("S", members), struct.members, struct.members[key].offset];
}
interface Members {
  a: string;
}
declare const members: Members;
wgslStruct("S", members).members.a.offset satisfies number;
export let array = wgslArray("f32");
array = wgslArray(Light, 2);
export let struct = wgslStruct("S", { a: "f32" });
struct = wgslStruct("T", { a: "vec3f" });
struct = named;
export const byHand: std.WgslStruct = {
  name: "",
  size: 0,
  align: 0,
  members: { layout },
  source: "",
};
