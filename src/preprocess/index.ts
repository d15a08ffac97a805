export { preprocessWgsl } from "./preprocessWgsl";
export { WgslPreprocessError } from "./WgslPreprocessError";

export type { Includes } from "./include";
export type { Params } from "./preprocessWgsl";
export type { PreprocessResult, SourceLocation } from "./output";
export type { PreprocessOptions } from "./preprocessWgsl";
