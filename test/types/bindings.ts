// Which calls of bindGroupEntries compile. Never run.
import { bindGroupEntries as bind, reflectWgsl } from "webgpu-std/reflect";
import type { LayoutSource, WgslEntryPoint, WgslReflection } from "webgpu-std/reflect";
import blurCode from "./blur.wgsl.js";
import { is } from "./is.js";
import code from "./passes.wgsl.js";
import storedCode from "./stored.wgsl.js";

declare const device: GPUDevice;
declare const layout: GPUBindGroupLayout;
declare const camera: GPUBufferBinding;
declare const linear: GPUSampler;
declare const flag: boolean;
declare const index: number;
declare const text: string;
const create = (entries: GPUBindGroupEntry[]) => device.createBindGroup({ layout, entries });

export const shader = reflectWgsl(code);
export const blur = reflectWgsl(blurCode);
export const { vs, fs, both, flat, awkward, sumFloats, sumWords } = shader.entryPoints;
export const untypedShader: WgslReflection = shader;
declare const untyped: WgslEntryPoint;

// One entry point
bind(vs, 0, { camera });
bind(flat, 0, {});
bind(vs, 1, {});
bind(awkward, 2, { constructor: linear, φως: linear });
// @ts-expect-error It is used through a call.
bind(vs, 0, {});
// @ts-expect-error Misspelt.
bind(vs, 0, { camra: camera });
// @ts-expect-error One of two.
bind(both, 0, { camera });
// @ts-expect-error The one that it inherits does not count.
bind(awkward, 2, { φως: linear });
// @ts-expect-error Any WGSL name.
bind(awkward, 2, { constructor: linear });

// Lists
export const stages = [vs, fs];
const alike = [flat, fs, both];
const fixed = [vs, fs] as const;
bind([vs, fs], 0, { camera, linear });
bind(stages, 0, { camera, linear });
bind([], 0, {});
// @ts-expect-error In place.
bind([vs, fs], 0, { camera });
// @ts-expect-error In a const.
bind(stages, 0, { linear });
// @ts-expect-error Of one stage, where one needs all that another does.
bind(alike, 0, { linear });
// @ts-expect-error As a tuple.
bind(fixed, 0, { camera });
// @ts-expect-error Spread.
bind([flat, ...stages], 0, { camera });
// @ts-expect-error Any iterable.
bind(new Set(stages), 0, { camera });
// @ts-expect-error All of a shader's.
bind(Object.values(shader.entryPoints), 0, { camera });

// Whole shaders, and several
const shaders = [shader, blur];
bind(shader, 0, { camera, linear, unused: linear });
bind(shaders, 0, { camera, linear, unused: linear, image: linear });
bind([vs, blur.entryPoints.fs], 0, { camera, nearest: linear, image: linear });
// @ts-expect-error A whole shader keeps what nothing uses.
bind(shader, 0, { camera, linear });
// @ts-expect-error The second shader's.
bind(shaders, 0, { camera, linear, unused: linear });
// @ts-expect-error The same, in place.
bind([shader, blur], 0, { camera, linear, unused: linear });
// @ts-expect-error Of entry points with one name.
bind([fs, blur.entryPoints.fs], 0, { linear });

// Names that share a slot
bind([sumFloats, sumWords], 1, { floats: camera });
bind([sumFloats, sumWords], 1, { words: camera });
bind(shader, 1, { words: camera });
bind([fs, blur.entryPoints.fs], 0, { nearest: linear, image: linear });
// @ts-expect-error Neither.
bind([sumFloats, sumWords], 1, { camera });
// @ts-expect-error The other is not this entry point's.
bind(sumWords, 1, { floats: camera });

// Other keys
class Material {
  label = "stone";
  camera = camera;
  linear = linear;
  destroy() {}
}
create(bind(stages, 0, { camera, linear, label: "scene" }));
create(bind(stages, 0, new Material()));
create(bind(stages, index, new Material()));
is<{ binding: number; resource: GPUSampler }[]>()(bind(fs, 0, { camera, linear }));
// @ts-expect-error A class is checked too.
bind(shader, 0, new Material());
// @ts-expect-error A number is no resource.
create(bind(vs, 0, { camera: 1 }));

// What the types cannot know
declare const dictionary: Record<string, GPUBindingResource>;
declare const optional: { camera?: GPUBufferBinding; linear: GPUSampler | undefined };
declare const anyObject: object;
create(bind(stages, 0, dictionary));
create(bind(stages, 0, optional));
create(bind(stages, 0, JSON.parse(text)));
create(bind(JSON.parse(text), 0, { camera }));
create(bind(stages, JSON.parse(text), { camera }));
bind(stages, 0, anyObject);
bind(stages, index, {});
bind(shader, flag ? 0 : 1, { words: camera });
create(bind(flag ? vs : fs, 0, { camera }));
create(bind(flag ? fs : both, 0, { linear }));
create(bind([vs, flag ? flat : fs], 0, { camera }));
create(bind(flag ? [vs] : [vs, fs], 0, { camera }));
create(bind(flag ? shader : blur, 0, { camera }));
create(bind(shader.entryPoints[flag ? "fs" : "both"], 0, { linear }));
create(bind(flag ? vs : fs, 0, flag ? { camera } : { linear }));
bind(untyped, 0, {});
bind([vs, untyped], 0, {});
bind(reflectWgsl(storedCode), 0, {});
bind(reflectWgsl(storedCode).entryPoints.fs, 0, {});

// One entry point may stand in for another.
export let current = fs;
current = both;
alike.push(awkward);

// Generic wrappers
export const withResources = <Held extends object>(held: Held) => bind(stages, 0, held);
export const withCamera = <Held extends { camera: GPUBufferBinding }>(held: Held) =>
  create(bind(vs, 0, held));
export const withMore = <Held extends object>(held: Held) => bind(stages, 0, { ...held, camera });
export const withDictionary = <Held extends Record<string, GPUBindingResource>>(held: Held) =>
  create(bind(stages, 0, held));
export const withSource = <From extends LayoutSource>(from: From) =>
  create(bind(from, 0, { camera }));
export const withSources = <From extends LayoutSource>(from: From[]) => bind(from, 0, { camera });
export const withStage = <From extends typeof fs>(from: From) =>
  bind([vs, from], 0, { camera, linear });
export const withGroup = <Group extends number>(group: Group) =>
  create(bind(stages, group, { camera }));
export const withName = <Name extends keyof typeof shader.entryPoints>(name: Name) =>
  create(bind(shader.entryPoints[name], 0, { camera }));
create(withResources({ camera, linear }));
create(withSources(stages));
create(bind<{ camera: GPUBufferBinding }>(vs, 0, { camera }));
// @ts-expect-error The type argument still holds.
bind<{ camera: GPUBufferBinding }>(vs, 0, {});
// @ts-expect-error No dictionary.
bind(flat, 0, text);
