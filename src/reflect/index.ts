export { reflectWgsl } from "./reflectWgsl";
export { bindGroupLayoutDescriptors } from "./bindGroups/bindGroupLayoutDescriptors";
export { bindGroupEntries } from "./bindGroups/bindGroupEntries";
export { typeScriptFromWgsl } from "./modules/typeScriptFromWgsl";

export type {
  BindGroupLayoutDescriptor,
  BindGroupLayoutOptions,
} from "./bindGroups/bindGroupLayoutDescriptors";
export type { BoundResource, MissingResources } from "./bindGroups/bindingTypes";
export type { LayoutSource } from "./bindGroups/layoutSources";
export type { ReflectOptions } from "./reflectWgsl";
export type { BindGroupLayoutEntry } from "./bindGroups/slots";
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
