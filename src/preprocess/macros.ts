import { appendText, builtText, createTextBuilder } from "../base/textBuilder";

/**
 * Some text, with its end characters beside it. An engine joins strings without copying until one is
 * looked into, so macros that double reach the limit in no memory if only these two are read.
 */
export interface Piece {
  text: string;
  first: string;
  last: string;
  /** False for the text between macros. */
  isValue: boolean;
}

export interface Macro {
  /** The value as it was given. */
  written: string;
  /** The value with the macros before it replaced. */
  value: Piece;
}

export function pieceOf(text: string, isValue: boolean): Piece {
  return { text, first: text.slice(0, 1), last: text.slice(-1), isValue };
}

/** `text` in pieces, with a value in place of each of `words` in its masked `code` that has one. */
export function* replaceWords(
  text: string,
  code: string,
  words: RegExp,
  valueOf: (word: string) => Piece | undefined,
): Generator<Piece, void> {
  let start = 0;
  // Not `matchAll`, whose copy of the pattern would take most of a short line's time.
  let end = 0;
  for (let match = findFrom(words, code, end); match; match = findFrom(words, code, end)) {
    const [word] = match;
    end = match.index + word.length;
    const value = valueOf(word);
    if (value === undefined) continue;
    yield pieceOf(text.slice(start, match.index), false);
    yield value;
    start = end;
  }
  yield pieceOf(text.slice(start), false);
}

function findFrom(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** A space, if two characters would otherwise fuse into `--`, `++` or the start of a comment. */
export function separator(left: string, right: string): string {
  if (left === "/") return right === "/" || right === "*" ? " " : "";
  return left === right && (left === "-" || left === "+") ? " " : "";
}

/** The pieces as one value. It stops at the first piece that takes it past `maxLength`. */
export function joinPieces(pieces: Iterable<Piece>, maxLength: number): Piece {
  const joined = pieceOf("", true);
  const builder = createTextBuilder();
  let length = 0;
  for (const { text, first, last } of pieces) {
    const spaced = separator(joined.last, first) + text;
    appendText(builder, spaced);
    length += spaced.length;
    joined.first ||= first;
    joined.last = last || joined.last;
    if (length > maxLength) break;
  }
  joined.text = builtText(builder);
  return joined;
}
