export { reflectWgsl } from "./reflectWgsl";
export { bindGroupLayoutDescriptors } from "./bindGroupLayoutDescriptors";

export type {
  BindGroupLayoutDescriptor,
  BindGroupLayoutOptions,
} from "./bindGroupLayoutDescriptors";
export type { ReflectOptions } from "./reflectWgsl";
export type { BindGroupLayoutEntry } from "./slots";
export type {
  WgslBindingLayout,
  WgslEntryPoint,
  WgslLocation,
  WgslReflection,
  WgslResource,
} from "./reflection";

// So that the declarations of code that imports only this entry can name its results.
export type { WgslArray, WgslMemberLayout, WgslStruct, WgslType } from "../struct/wgslType";
