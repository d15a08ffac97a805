export { preprocessWgsl } from "./preprocessWgsl";
export { WgslPreprocessError } from "./WgslPreprocessError";

export type { Includes } from "./include";
export type { PreprocessResult, SourceLocation } from "./output";
export type { Params, PreprocessOptions } from "./preprocessWgsl";
