import type { StorageTextureAccess, TextureViewDimension } from "../shader/textureKinds";
import type { WgslStruct, WgslType } from "../struct/wgslType";
import type { TextureFormat } from "../texture/formatTable";
import type { TextureSampleType } from "../texture/supportedSampleType";

/** What a shader declares, by name and in its order. The dictionaries inherit no keys. */
export interface WgslReflection {
  /** A struct is left out if it has no layout in a buffer, or if that cannot be worked out. */
  structs: Record<string, WgslStruct>;
  resources: Record<string, WgslResource>;
  entryPoints: Record<string, WgslEntryPoint>;
}

export interface WgslResource {
  name: string;
  group: number;
  binding: number;
  /** For a buffer, the type of its contents. For a texture, a sampler, `buffer` or `buffer<N>`, its WGSL name. */
  type: WgslType;
  /**
   * What its declaration alone tells. It may say `"float"` or `"filtering"` where the resource's use calls
   * for `"unfilterable-float"` or `"non-filtering"`, so build layouts with `bindGroupLayoutDescriptors`.
   */
  layout: WgslBindingLayout;
}

/** The part of a `GPUBindGroupLayoutEntry` that says what is bound. It has one of these members. */
export interface WgslBindingLayout {
  buffer?: {
    type: "uniform" | "storage" | "read-only-storage";
    minBindingSize: number;
    hasDynamicOffset?: boolean;
  };
  sampler?: { type: "filtering" | "non-filtering" | "comparison" };
  texture?: {
    sampleType: TextureSampleType;
    viewDimension: TextureViewDimension;
    multisampled: boolean;
  };
  storageTexture?: {
    access: StorageTextureAccess;
    format: TextureFormat;
    viewDimension: TextureViewDimension;
  };
  externalTexture?: Record<string, never>;
}

export interface WgslEntryPoint {
  name: string;
  stage: "vertex" | "fragment" | "compute";
  /**
   * An override counts with its default, unless `constants` sets it. It is `undefined` outside compute,
   * and where an override has no value or an invalid default.
   */
  workgroupSize: [x: number, y: number, z: number] | undefined;
  inputs: WgslLocation[];
  outputs: WgslLocation[];
  /** Those that it or a function that it calls uses, in the shader's order. */
  resources: WgslResource[];
  /** The bytes of the immediate data that it uses. Pass it to `createPipelineLayout`. */
  immediateSize: number;
}

/** An input or output with `@location`. */
export interface WgslLocation {
  /** Empty for a bare return value. */
  name: string;
  location: number;
  /** The short form, as in `"vec3f"`. */
  type: string;
}

/** What an entry point keeps as its `context`, which is not enumerable. */
export interface EntryPointContext {
  handleFlow: HandleFlow | undefined;
  declaredResources: Record<string, WgslResource>;
}

/** A resource, or an object that stands for a function's parameter. */
export type Handle = WgslResource | object;

/** What a function does with textures and samplers. A list within it is a callee's own. */
export type HandleFlow = (Passing | SamplingCall | HandleFlow)[];

interface Passing {
  argument: Handle;
  parameter: Handle;
}

/** A call of a built-in function that takes a texture with a sampler. */
export interface SamplingCall {
  texture: Handle;
  sampler: Handle;
}
