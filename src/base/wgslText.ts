import { appendText, builtText, createTextBuilder } from "./textBuilder";

/**
 * What a word is made of, as a class for a pattern. Past ASCII, all but blankspace count as letters:
 * on a very long word, \p{XID_Continue} overflows the stack.
 */
export const wordCharacter = "[\\w\\xa1-\\u200d\\u2010-\\u2027\\u202a-\\uffff]";

/** A number, for a pattern. It takes all the letters after it, valid or not. */
export const numberToken = "0[xX][\\da-fA-F.]*(?:[pP][+-])?\\w*|\\.?\\d[\\d.]*(?:[eE][+-])?\\w*";

/** The directives that WGSL wants ahead of all declarations. */
export const globalKeywords = ["enable", "requires", "diagnostic"];

// https://www.w3.org/TR/WGSL/#blankspace-and-line-breaks
export function withLineFeeds(text: string): string {
  return replaceInSlices(text, /\r\n?|[\v\f\x85\u2028\u2029]/, "\n");
}

/** `replace` would keep some 50 bytes for each match. No slice ends within a CR LF. */
function replaceInSlices(text: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(text)) return text;
  let replaced = "";
  for (let start = 0; start < text.length;) {
    let end = start + 65536;
    if (text[end] === "\n") end++;
    replaced += text.slice(start, end).split(pattern).join(replacement);
    start = end;
  }
  return replaced;
}

/** Whether the text was saved as UTF-16, and read as something else. */
export function isMisdecoded(text: string): boolean {
  return text.includes("\0") || text.includes("\uFFFE");
}

/** A file's text with no byte-order mark, and with line feeds. */
export function normalisedText(text: string): string {
  // Given `f(g(text))`, where each is one expression and is used once, the minifier of webpack 5.114.1
  // drops the argument. So these steps are not two such functions.
  const unmarked = text.replace(/^\uFEFF/, "");
  return withLineFeeds(unmarked);
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export interface MaskedText {
  /** The text with spaces in place of its comments. An index into one is an index into the other. */
  code: string;
  /** Where a comment starts that never closes. */
  unclosedAt: number | undefined;
}

/** `text` comes from `withLineFeeds`. A block comment's own line feeds become spaces too. */
export function maskComments(text: string): MaskedText {
  // A preprocessor's string or path may hold "//", so these are matched only to be stepped over.
  const marks = /\/\*|\/\/.*|"[^"\n]*"|#[ \t]*(?:include|import)[ \t]*(?:'[^'\n]*'|<[^<>\n]*>)/g;
  const masked = createTextBuilder();
  let maskedUpTo = 0;
  let unclosedAt: number | undefined;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const [found] = mark;
    if (!found.startsWith("/")) continue;
    const end = found === "/*" ? blockCommentEnd(text, mark.index) : marks.lastIndex;
    if (end === undefined) unclosedAt = mark.index;
    marks.lastIndex = end ?? text.length;
    appendText(masked, text.slice(maskedUpTo, mark.index).padEnd(marks.lastIndex - maskedUpTo));
    maskedUpTo = marks.lastIndex;
  }
  const code = builtText(masked) + text.slice(maskedUpTo);
  // The two marks of writing direction are blankspace to WGSL, but not to `\s` or `trim`.
  return { code: replaceInSlices(code, /[\u200e\u200f]/, " "), unclosedAt };
}

/** WGSL's block comments nest. */
function blockCommentEnd(text: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const [found] = mark;
    depth += found === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}
