// Programs written for 0.4.0, at the signatures that have since grown. Never run.
import { vertexBufferLayout, writeWgslValue } from "webgpu-std";
import type {
  VertexBufferLayout,
  VertexEntry,
  WgslInput,
  WgslType,
  WgslVertexFormat,
} from "webgpu-std";
import { bindGroupEntries, reflectWgsl, typeScriptFromWgsl } from "webgpu-std/reflect";
import type { LayoutSource } from "webgpu-std/reflect";
import { is } from "./is.js";
import code from "./stored.wgsl.js";

declare const texts: string[];
declare const sampler: GPUSampler;
declare function memoize<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result;

is<string[]>()(texts.map(typeScriptFromWgsl));
is<[code: string]>()({} as Parameters<typeof typeScriptFromWgsl>);
export const generate: typeof typeScriptFromWgsl = (text) => typeScriptFromWgsl(text.trim());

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
export const spread = (...args: Parameters<typeof bindGroupEntries>) => bindGroupEntries(...args);
export const bound = bindGroupEntries.bind(null, shader, 0)(held);

// An entry that may have no format still takes one from its type.
type Floats = VertexBufferLayout<WgslVertexFormat<"f32">>;
type WithFloats = VertexBufferLayout<"uint8" | WgslVertexFormat<"f32">>;
declare const perhaps: { format: "uint8" | undefined; type: "f32" }[];
is<Floats>()(vertexBufferLayout([{ type: "f32" }]));
is<WithFloats>()(vertexBufferLayout(perhaps));
is<WithFloats>()(vertexBufferLayout([{ format: "uint8", type: "u32" }, { type: "f32" }]));
is<WithFloats>()(vertexBufferLayout<"uint8", "f32">([{ type: "f32" }]));
is<"float32">()({} as Extract<WgslVertexFormat<string>, "float32" | "uint8">);
export const layOutAny = <List extends VertexEntry[]>(list: List): VertexBufferLayout =>
  vertexBufferLayout(list);

is<ArrayLike<number>>()({} as WgslInput<"vec3f">);
export const asAll = <Type extends WgslType>(type: Type, value: WgslInput<Type, "all">) =>
  writeWgslValue(type, value);
export const asPartial = <Type extends WgslType>(type: Type, value: WgslInput<Type, "partial">) =>
  writeWgslValue(type, value, new ArrayBuffer(0), { partial: true });
export const lengthOf = <Type extends "vec2f" | "vec3f">(value: WgslInput<Type>) => value.length;
