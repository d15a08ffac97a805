export { reflectWgsl } from "./reflectWgsl";
export { bindGroupLayoutDescriptors } from "./bindGroupLayoutDescriptors";
export { bindGroupEntries } from "./bindGroupEntries";
export { typeScriptFromWgsl } from "./typeScriptFromWgsl";

export type {
  BindGroupLayoutDescriptor,
  BindGroupLayoutOptions,
} from "./bindGroupLayoutDescriptors";
export type { BoundResource, MissingResources } from "./bindingTypes";
export type { LayoutSource } from "./layoutSources";
export type { ReflectOptions } from "./reflectWgsl";
export type { BindGroupLayoutEntry } from "./slots";
export type {
  WgslBindingLayout,
  WgslEntryPoint,
  WgslLocation,
  WgslReflection,
  WgslResource,
} from "./reflection";
export type { WgslCode, WgslReflectionOf } from "./wgslCode";

// So that the declarations of code that imports only this entry can name its results.
export type { StorageTextureAccess, TextureViewDimension } from "../shader/textureKinds";
export type { TextureFormat } from "../texture/formatTable";
export type { TextureSampleType } from "../texture/supportedSampleType";
export type { WgslArray, WgslMemberLayout, WgslStruct, WgslType } from "../struct/wgslType";
