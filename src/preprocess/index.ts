export { preprocessWgsl } from "./preprocessWgsl";
export { WgslPreprocessError } from "./WgslPreprocessError";

export type { PreprocessResult } from "./output";
export type { Params, PreprocessOptions } from "./initialState";
export type { Includes } from "./state";
export type { SourceLocation } from "./WgslPreprocessError";
