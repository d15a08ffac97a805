import type { Macro } from "./macros";
import type { Output } from "./output";
import type { Segment } from "./segments";
import type { SourceLocation } from "./WgslPreprocessError";
import type { WordFilter } from "./words";

/** Text by path: a dictionary, of which only own properties count, or a function. */
export type Includes = Readonly<Record<string, string>> | ((path: string) => string | undefined);

/** All that one call knows. */
export interface State {
  /** The text of each param. */
  params: Map<string, string>;
  /** What is replaced in code: each define, and each param named in a `#param`. */
  macros: Map<string, Macro>;
  macroWords: WordFilter;
  /** Of the values of all macros so far. */
  macroLength: number;
  /** The names that have the caller's value, until an `#undef`. */
  givenNames: Set<string>;

  includes: Includes;
  resolveInclude: ((path: string, from: string) => string | undefined) | undefined;
  includeOnce: boolean;
  includeCount: number;
  /** Each path that has been asked for; `undefined` where there is no such file. */
  texts: Map<string, string | undefined>;
  /** Of all those texts. */
  inputLength: number;
  /** What each `#include` has led to, by its file and argument. */
  foundFiles: Map<string, IncludedFile>;
  /** The files that may be read many times, split once. */
  splitFiles: Map<string, Segment[]>;
  included: Set<string>;
  pragmaOnce: Set<string>;

  /** The file being read, and the line reached. */
  at: OpenFile;
  /** The files that led to it, from the source on. */
  includers: OpenFile[];
  output: Output;
}

export interface IncludedFile {
  path: string;
  text: string;
}

export interface OpenFile extends SourceLocation {
  segments: Iterator<Segment, void>;
  /** Each `#if` whose `#endif` is still to come, the innermost last. */
  conditionals: Conditional[];
  /** Whether an `enable` or its like began on an earlier line, and has not reached its `;`. */
  inGlobalDirective: boolean;
}

export interface Conditional {
  line: number;
  /** "ignored" if the whole conditional lies in a branch that is not taken. */
  progress: "seeking" | "taking" | "taken" | "ignored";
  hasElse: boolean;
}

export function openFile(file: string, segments: Iterable<Segment, void>): OpenFile {
  return {
    file,
    line: 1,
    segments: segments[Symbol.iterator](),
    conditionals: [],
    inGlobalDirective: false,
  };
}
