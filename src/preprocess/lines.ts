import { countLineFeeds, globalKeywords, wordCharacter } from "../base/wgslText";
import { pieceOf, replaceWords, type Piece } from "./macros";
import { emit } from "./output";
import type { Lines } from "./segments";
import type { State } from "./state";
import { wordsOfCode } from "./words";

/** Adds lines of WGSL to the output. An `enable` or its like at their start goes to its head. */
export function emitLines(state: State, { text, code }: Lines): void {
  const { at, output } = state;
  // Until something is included, the source's own order is right.
  const headLength =
    state.includeCount > 0 ? globalDirectivesLength(code, at.inGlobalDirective) : 0;
  if (headLength > 0) {
    const headText = text.slice(0, headLength);
    const headCode = code.slice(0, headLength);
    emit(output, output.head, withMacros(state, headText, headCode), at);
    at.inGlobalDirective = !headCode.trimEnd().endsWith(";");
    at.line += countLineFeeds(headText);
    if (headLength === code.length) return;
  }
  emit(output, output.body, withMacros(state, text.slice(headLength), code.slice(headLength)), at);
}

function withMacros({ macros, macroWords }: State, text: string, code: string): Iterable<Piece> {
  if (macros.size === 0) return [pieceOf(text, false)];
  return replaceWords(text, code, wordsOfCode(macroWords), (word) => macros.get(word)?.value);
}

const globalDirectiveStart = new RegExp(
  `\\s*(?:${globalKeywords.join("|")})(?!${wordCharacter})`,
  "y",
);
const globalDirectiveRest = /[^;]*;?\s*/y;

/** How much of the start of `code` is such directives. `isWithin` one, if it began on an earlier line. */
function globalDirectivesLength(code: string, isWithin: boolean): number {
  const endOf = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(code) ? pattern.lastIndex : start;
  };
  let length = isWithin ? endOf(globalDirectiveRest, 0) : 0;
  while (endOf(globalDirectiveStart, length) > length) length = endOf(globalDirectiveRest, length);
  return length;
}
