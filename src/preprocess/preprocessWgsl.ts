import { checkArgument, checkObject } from "./checkArgument";
import { followDirectives } from "./directives";
import type { Includes } from "./include";
import type { Names } from "./macros";
import { joinPieces, type PreprocessResult } from "./output";
import { withLineFeeds } from "./scan";

/** Values for `#param` and conditions. Only own properties count, and `undefined` is absent. */
export type Params = Readonly<Record<string, number | boolean | string | undefined>>;

export interface PreprocessOptions {
  /** The module `webgpu-std/wgsl` works as it is. */
  readonly includes?: Includes | undefined;
  readonly params?: Params | undefined;
  /** The path of `source`, for errors and relative includes. Default `"<source>"`. */
  readonly name?: string | undefined;
}

/**
 * Resolves `#include`, `#define`, `#param` and `#if` in WGSL text. It reads no files.
 *
 * @throws `WgslPreprocessError` for a fault in the text or a limit passed; `TypeError` for an argument
 * of the wrong kind, or a param that is not finite.
 * @see https://www.w3.org/TR/WGSL/#textual-structure
 * @example
 * const { code, locate } = preprocessWgsl('#param N\n#include "count"', {
 *   includes: { count: "const count = N;" },
 *   params: { N: 4 },
 * });
 * code; // => "const count = 4;"
 * locate(1); // => { file: "count", line: 1 }
 */
export function preprocessWgsl(source: string, options: PreprocessOptions = {}): PreprocessResult {
  checkObject("options", options);
  const { includes = {}, params: given = {}, name = "<source>" } = options;
  checkArgument(typeof source === "string", "source", source, "a string");
  checkArgument(typeof name === "string", "name", name, "a string");
  checkObject("includes", includes);
  checkObject("params", given);
  const params: Names = new Map();
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const valid = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
    checkArgument(valid, name, value, "a number, boolean or string");
    params.set(name, withLineFeeds(`${value}`).replace(/\n/g, "\r"));
  }
  return joinPieces(followDirectives(source, name, includes, params));
}
