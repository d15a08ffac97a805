// The functions keep their types when users wrap them, pass them on or call them generically. Never run.
import * as std from "webgpu-std";
import type { WgslInput, WgslType } from "webgpu-std";
import type { WgslPreprocessError } from "webgpu-std/preprocess";
import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
import type { LayoutSource, ReflectOptions, WgslReflection } from "webgpu-std/reflect";
import { is } from "./is.js";
import code from "./stored.wgsl.js";

declare const text: string;
declare const bytes: ArrayBuffer;
declare const sampler: GPUSampler;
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

type From = LayoutSource | Iterable<LayoutSource>;
type Entries<Held> = { binding: number; resource: Exclude<Held[keyof Held], undefined> }[];
const shader = reflectWgsl(code);
const held = { sampler, label: "" };

is<Entries<typeof held>>()(bindGroupEntries(shader, 0, held));
is<Entries<typeof held>>()(bindGroupEntries([shader.entryPoints.fs], 0, held));
is<Entries<typeof held>>()(bindGroupEntries<typeof held>(shader, 0, held));
is<Entries<typeof held>>()(memoize(bindGroupEntries)(shader, 0, held));
is<Entries<typeof held>>()({} as ReturnType<typeof bindGroupEntries<typeof held>>);
is<[from: From, group: number, resources: object]>()({} as Parameters<typeof bindGroupEntries>);

export function bind<Held extends object>(from: From, group: number, held: Held): Entries<Held> {
  const entries = bindGroupEntries(from, group, held);
  entries.push(...({} as Entries<Held>));
  return entries;
}
export const bindFrom = <Source extends From, Group extends number, Held extends object>(
  from: Source,
  group: Group,
  held: Held,
): Entries<Held> => bindGroupEntries(from, group, held);
export const bindSampler = <Source extends LayoutSource>(from: Source): GPUBindGroupEntry[] => {
  const entries = bindGroupEntries(from, 0, { sampler });
  entries.push({ binding: 9, resource: sampler });
  return entries.filter(({ resource }) => resource.label !== "");
};
export const asPlain: typeof bind = bindGroupEntries;
export const asOurs: typeof bindGroupEntries = bind;
export const logged: typeof bindGroupEntries = (from, group, resources) =>
  bindGroupEntries(from, group, resources);
export const spreadEntries = (...args: Parameters<typeof bindGroupEntries>) =>
  bindGroupEntries(...args);
export const bound = bindGroupEntries.bind(null, shader, 0)(held);

export const readScalar = <Type extends "f32" | "u32">(type: Type): number =>
  std.readWgslValue(type, bytes);
export const write = <Type extends std.WgslType>(type: Type, value: std.WgslInput<Type>) =>
  std.writeWgslValue(type, value);
export const read = <Type extends std.WgslType>(type: Type): std.WgslValue<Type> =>
  std.readWgslValue(type, bytes);
is<unknown>()({} as std.WgslInput<unknown>);
is<unknown>()(std.readWgslValue(JSON.parse(text), bytes));

export const copy = <Type extends std.WgslType>(type: Type, data: ArrayBuffer) =>
  std.writeWgslValue(type, std.readWgslValue(type, data));
export const copyInto = <Type extends std.WgslStruct>(type: Type, value: std.WgslValue<Type>) =>
  std.writeWgslValue(type, value, new Uint8Array(bytes), 16);
export const copyAll = <Type extends std.WgslType>(type: Type, data: ArrayBuffer) =>
  std.writeWgslValue(std.wgslArray(type), std.readWgslValue(std.wgslArray(type), data));
export const asInput = <Type extends std.WgslType>(
  value: std.WgslValue<Type>,
): std.WgslInput<Type> => value;

is<ArrayLike<number>>()({} as WgslInput<"vec3f">);
export const asAll = <Type extends WgslType>(type: Type, value: WgslInput<Type, "all">) =>
  std.writeWgslValue(type, value);
export const asPartial = <Type extends WgslType>(type: Type, value: WgslInput<Type, "partial">) =>
  std.writeWgslValue(type, value, new ArrayBuffer(0), { partial: true });
export const lengthOf = <Type extends "vec2f" | "vec3f">(value: WgslInput<Type>) => value.length;

export const floatsOf = (item: std.VertexData) =>
  Float32Array.from("data" in item ? item.data : item);

export const reasonOf = (error: WgslPreprocessError): string => error.reason;
export const typesOf = ({ members }: std.WgslStruct): WgslType[] =>
  Object.values(members).map(({ type }) => type);
export const levels = ({ size }: std.WgslTextureOptions) => size && std.maxMipLevelCount(size);
// @ts-expect-error It is no size.
std.wgslTextureType("r8unorm", { size: "large" });
