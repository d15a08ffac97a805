// Programs written for 0.2.0 and 0.3.0, at the signatures that have since grown. Never run.
import * as std from "webgpu-std";
import { vertexBufferLayout, type VertexBufferLayout, type VertexFormat } from "webgpu-std";
import { reflectWgsl, type ReflectOptions, type WgslReflection } from "webgpu-std/reflect";
import { is } from "./is.js";

declare const text: string;
declare function memoize<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result;

is<WgslReflection>()(reflectWgsl(text));
is<WgslReflection>()(reflectWgsl("struct S { a: f32 }"));
is<WgslReflection>()(reflectWgsl(JSON.parse(text)));
is<WgslReflection>()(reflectWgsl(text as string & { brand: "shader" }));
is<WgslReflection>()(memoize(reflectWgsl)(text));
is<Promise<WgslReflection>>()(Promise.resolve(text).then(reflectWgsl));
is<WgslReflection>()({} as ReturnType<typeof reflectWgsl>);
export const generic = <Code extends string>(code: Code) => is<WgslReflection>()(reflectWgsl(code));
export const spread = (...args: Parameters<typeof reflectWgsl>) => reflectWgsl(...args);
export const wrapper: typeof reflectWgsl = (code, options) => reflectWgsl(code.trim(), options);
export const stub: typeof reflectWgsl = (): WgslReflection => reflectWgsl("");
export const plain: (code: string, options?: ReflectOptions) => WgslReflection = reflectWgsl;

is<VertexBufferLayout<"uint8" | "float32">>()(vertexBufferLayout(["uint8", { format: "float32" }]));
is<VertexBufferLayout<"uint8">>()(vertexBufferLayout<"uint8">([{ format: "uint8" }]));
is<VertexBufferLayout<"uint8">>()(memoize(vertexBufferLayout)(["uint8"]));
is<VertexBufferLayout>()(vertexBufferLayout(JSON.parse(text)));
is<VertexBufferLayout>()({} as ReturnType<typeof vertexBufferLayout>);
export const layOut = <Format extends VertexFormat>(list: Format[]): VertexBufferLayout<Format> =>
  vertexBufferLayout(list);
declare const withOwnKeys: { format: "float32x3"; type: number; location: string }[];
export const buffer: GPUVertexBufferLayout = vertexBufferLayout(withOwnKeys);

export const bytes = std.writeVertices(buffer, [[1, 2, 3]]);

interface Thumbnail extends std.WgslTextureOptions {
  size: number;
}
declare const thumbnail: Thumbnail;
export const thumbnailType = std.wgslTextureType("r8unorm", thumbnail);
export const labelled = std.wgslTextureType("r8unorm", { size: "large" });
export const levels = ({ size }: std.WgslTextureOptions) => size && std.maxMipLevelCount(size);

export const floatsOf = (item: std.VertexData) =>
  Float32Array.from("data" in item ? item.data : item);

std.wgslStruct("S", { a: "f32" }).members.a.type = "slider";
for (const { members } of Object.values(reflectWgsl(text).structs)) {
  for (const member of Object.values(members)) member.type = "slider";
}

export const readScalar = <Type extends "f32" | "u32">(type: Type): number =>
  std.readWgslValue(type, bytes);
export const write = <Type extends std.WgslType>(type: Type, value: std.WgslInput<Type>) =>
  std.writeWgslValue(type, value);
export const read = <Type extends std.WgslType>(type: Type): std.WgslValue<Type> =>
  std.readWgslValue(type, bytes);
is<unknown>()({} as std.WgslInput<unknown>);
is<unknown>()(std.readWgslValue(JSON.parse(text), bytes));

type Packed = "unorm8x4" | "float32x3";
declare const described: { format: Packed; type: string }[];
is<VertexBufferLayout<Packed>>()(vertexBufferLayout(described));
is<VertexBufferLayout<Packed>>()(
  vertexBufferLayout([...described, { format: "unorm8x4", type: "vec4f" }]),
);
is<VertexBufferLayout<Packed>>()(vertexBufferLayout(new Set(described), { stepMode: "instance" }));
export const layOutDescribed = <Format extends VertexFormat>(
  list: { format: Format; type: "vec4f" }[],
): VertexBufferLayout<Format> => vertexBufferLayout(list);
export const layOutAgain: typeof vertexBufferLayout = (list, options) =>
  vertexBufferLayout(list, options);

export const copy = <Type extends std.WgslType>(type: Type, data: ArrayBuffer) =>
  std.writeWgslValue(type, std.readWgslValue(type, data));
export const copyInto = <Type extends std.WgslStruct>(type: Type, value: std.WgslValue<Type>) =>
  std.writeWgslValue(type, value, new Uint8Array(bytes), 16);
export const copyAll = <Type extends std.WgslType>(type: Type, data: ArrayBuffer) =>
  std.writeWgslValue(std.wgslArray(type), std.readWgslValue(std.wgslArray(type), data));
export const asInput = <Type extends std.WgslType>(
  value: std.WgslValue<Type>,
): std.WgslInput<Type> => value;
