import { isActive } from "./branches";
import { obeyDirective } from "./directives";
import { emitLines } from "./lines";
import { finishOutput, type PreprocessResult } from "./output";
import { initialState, type PreprocessOptions } from "./initialState";
import type { Segment } from "./segments";
import type { State } from "./state";
import { reject } from "./WgslPreprocessError";

/**
 * Resolves `#include`, `#define`, `#if` and their kin in WGSL text. It reads no files.
 *
 * @throws `WgslPreprocessError` for a fault in the text, an `#error` or a limit passed; `TypeError` for
 * an argument of the wrong kind, or a number that is not finite.
 * @see https://www.w3.org/TR/WGSL/#textual-structure
 * @example
 * const { code, locate } = preprocessWgsl('#include "count"', {
 *   includes: { count: "const count = N;" },
 *   defines: { N: 4 },
 * });
 * code; // => "const count = 4;"
 * locate(1); // => { file: "count", line: 1 }
 */
export function preprocessWgsl(source: string, options: PreprocessOptions = {}): PreprocessResult {
  const state = initialState(source, options);
  for (let segment = nextSegment(state); segment; segment = nextSegment(state)) {
    state.at.line = segment.line;
    if (segment.kind === "directive") obeyDirective(state, segment);
    else if (isActive(state.at)) emitLines(state, segment);
  }
  return finishOutput(state.output, state.at.file);
}

/** At the end of a file, it goes on in the one that included it. */
function nextSegment(state: State): Segment | undefined {
  for (;;) {
    const { file, segments, conditionals } = state.at;
    const next = segments.next();
    if (!next.done) return next.value;
    const unclosed = conditionals.at(-1);
    if (unclosed) reject({ file, line: unclosed.line }, "#if without #endif");
    const includer = state.includers.pop();
    if (!includer) return undefined;
    state.at = includer;
  }
}
