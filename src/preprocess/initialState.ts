import { checkBoolean, checkDictionary, checkString } from "../base/check";
import { fail } from "../base/fail";
import { maskComments, withLineFeeds } from "../base/wgslText";
import { createMacro, isMacroName, setMacro } from "./definitions";
import { checkInputLength } from "./limits";
import { createOutput } from "./output";
import { splitSegments } from "./segments";
import { openFile, type Includes, type State } from "./state";
import { fitsInteger } from "./values";

/** Values by name. Only own properties count, and `undefined` is absent. */
export type Params = Readonly<Record<string, number | boolean | string | undefined>>;

export interface PreprocessOptions {
  /** Macros from the first line on, as a C compiler's `-D` gives. `false` leaves one undefined. */
  readonly defines?: Params | undefined;
  /** Values for conditions, which reach the code only through `#param`. `false` counts as defined. */
  readonly params?: Params | undefined;
  /** The text of each file that may be included. The module `webgpu-std/wgsl` works as it is. */
  readonly includes?: Includes | undefined;
  /**
   * For aliases and roots. It is given a path as written, and the including file's name. It returns the
   * name to ask `includes` for, which errors and `locate` then use, or `undefined` for the usual search.
   */
  readonly resolveInclude?: ((path: string, from: string) => string | undefined) | undefined;
  /** Default `true`. With `false`, a file is included each time, unless it guards itself. */
  readonly includeOnce?: boolean | undefined;
  /** The path of `source`, for errors and relative includes. Default `"<source>"`. */
  readonly name?: string | undefined;
}

/** The state at the first line of `source`. */
export function initialState(source: string, options: PreprocessOptions): State {
  checkString("source", source);
  checkDictionary("options", options);
  const {
    defines = {},
    params = {},
    includes = {},
    resolveInclude,
    includeOnce = true,
    name = "<source>",
  } = options;
  checkString("name", name);
  if (resolveInclude !== undefined && typeof resolveInclude !== "function") {
    fail(TypeError, "resolveInclude", resolveInclude, "a function");
  }
  const state: State = {
    params: new Map(),
    macros: new Map(),
    macroWords: { initials: "", pattern: undefined },
    macroLength: 0,
    givenNames: new Set(),
    includes: typeof includes === "function" ? includes : checkDictionary("includes", includes),
    resolveInclude,
    includeOnce: checkBoolean("includeOnce", includeOnce),
    includeCount: 0,
    texts: new Map([[name, source]]),
    inputLength: source.length,
    foundFiles: new Map(),
    splitFiles: new Map(),
    included: new Set(),
    pragmaOnce: new Set(),
    at: openFile(name, splitSegments(source, name)),
    includers: [],
    output: createOutput(),
  };
  checkInputLength(state.at, source.length);
  for (const [param, value] of Object.entries(checkDictionary("params", params))) {
    if (value !== undefined) state.params.set(param, spellValue(`params.${param}`, value));
  }
  for (const [macro, value] of Object.entries(checkDictionary("defines", defines))) {
    if (value !== undefined && value !== false) addDefine(state, macro, value);
  }
  state.givenNames = new Set([...state.params.keys(), ...state.macros.keys()]);
  return state;
}

function addDefine(state: State, name: string, value: number | true | string): void {
  if (!isMacroName(name)) fail(TypeError, "name in defines", name, "one word");
  const path = `defines.${name}`;
  const text = spellValue(path, value);
  if (state.params.has(name) && state.params.get(name) !== text) {
    fail(TypeError, path, value, "the value that params gives it");
  }
  // As on a `#define` line, a comment is no part of the value.
  const { code, unclosedAt } = maskComments(text);
  if (unclosedAt !== undefined) fail(TypeError, path, value, "its comment to close");
  setMacro(state, name, createMacro(state, code.trim()));
}

function spellValue(path: string, value: number | boolean | string): string {
  if (typeof value === "string") return withLineFeeds(value);
  if (typeof value === "boolean") return String(value);
  if (!Number.isFinite(value)) fail(TypeError, path, value, "a finite number, boolean or string");
  return fitsInteger(value) ? String(value) : value.toExponential();
}
