// Programs written for 0.4.0, at the signatures that have since grown. Never run.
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
