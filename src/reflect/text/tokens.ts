import { fail } from "../../base/fail";
import {
  isMisdecoded,
  maskComments,
  normalisedText,
  numberToken,
  wordCharacter,
} from "../../base/wgslText";
import {
  failWithLine,
  lineOf,
  tooLarge,
  WgslFault,
  type Excerpt,
  type FaultDetails,
} from "./wgslFault";

/** A token is known by its index, called `at`. An object for each would take too much memory. */
export interface Tokens {
  /** The shader, with its line ends as line feeds. */
  text: string;
  /** The same, with its comments masked. */
  code: string;
  count: number;
  /** Where each token starts and ends in the text. */
  starts: Uint32Array;
  ends: Uint32Array;
  /** For a token that opens a bracket or a template list, the one that closes it. Else 0. */
  closers: Uint32Array;
}

/** The tokens from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

const maxShaderLength = 2 ** 24;
export const maxNesting = 255;

export function tokenize(shader: string): Tokens {
  if (shader.length > maxShaderLength) {
    fail(RangeError, "code length", shader.length, "at most 16 Mi characters");
  }
  const text = normalisedText(shader);
  if (isMisdecoded(text))
    failWithLine({ text, start: 0, end: text.length }, "UTF-8, not misdecoded UTF-16");
  const { code, unclosedAt } = maskComments(text);
  if (unclosedAt !== undefined)
    failWithLine({ text, start: unclosedAt, end: text.length }, "its comment to close");

  const list = (): Uint32Array => new Uint32Array(code.length);
  const tokens = { text, code, count: 0, starts: list(), ends: list(), closers: list() };
  const brackets: Brackets = { open: [], depth: 0 };
  for (let start = skipBlanks(code, 0); start < code.length;) {
    const at = tokens.count++;
    const endsTemplate = code[start] === ">" && isInTemplate(tokens, brackets);
    // Even as a part of ">>" or ">=", a ">" can end a template list.
    const end = endsTemplate ? start + 1 : tokenEnd(code, start);
    tokens.starts[at] = start;
    tokens.ends[at] = end;
    if (endsTemplate) tokens.closers[brackets.open.pop()!] = at;
    else followBrackets(tokens, brackets, at);
    start = skipBlanks(code, end);
  }
  leaveTemplates(tokens, brackets);
  const unclosed = brackets.open.pop();
  if (unclosed !== undefined) failAt(tokens, unclosed, "its bracket to close");
  return tokens;
}

/** Masking leaves no blankspace past the space itself. */
function skipBlanks(code: string, index: number): number {
  const space = 32;
  while (index < code.length && code.charCodeAt(index) <= space) index++;
  return index;
}

const tokenPattern = new RegExp(
  `${numberToken}|${wordCharacter}+|[<>=!]=|&&|\\|\\||<<|>>|->|.`,
  "y",
);
const namePattern = new RegExp(`^(?!\\d)${wordCharacter}`);

function tokenEnd(code: string, start: number): number {
  tokenPattern.lastIndex = start;
  tokenPattern.test(code);
  return tokenPattern.lastIndex;
}

interface Brackets {
  /** Each open bracket, and each "<" that may yet turn out to start a template list. */
  open: number[];
  /** The brackets among them. */
  depth: number;
}

// https://www.w3.org/TR/WGSL/#template-list-discovery
function followBrackets(tokens: Tokens, brackets: Brackets, at: number): void {
  const token = tokenText(tokens, at);
  // Most tokens are longer words, which can pass at once.
  if (token.length > 2) return;
  switch (token) {
    case "<":
      if (at > 0 && isName(tokens, at - 1)) brackets.open.push(at);
      return;
    case "(":
    case "[":
    case "{":
      brackets.open.push(at);
      brackets.depth++;
      if (brackets.depth > maxNesting) failNesting(tokens, at, "brackets");
      return;
    case ")":
    case "]":
    case "}":
      return closeBracket(tokens, brackets, at);
    case ";":
    case ":":
    case "=":
    case "&&":
    case "||":
      return leaveTemplates(tokens, brackets);
    case "#":
      return failAt(tokens, at, "WGSL with no # directive: run preprocessWgsl first");
  }
}

function closeBracket(tokens: Tokens, brackets: Brackets, at: number): void {
  leaveTemplates(tokens, brackets);
  const opener = brackets.open.pop() ?? failAt(tokens, at, "an open bracket for it to close");
  const bracket = tokenText(tokens, opener);
  const closer = tokenText(tokens, at);
  if (!["()", "[]", "{}"].includes(bracket + closer)) {
    // A "}" may end a block far below the "(" that was left open. Any other closer is near the typo.
    if (closer === "}") failAt(tokens, opener, "its bracket to close");
    const openLine = lineOf(excerptOf(tokens, opener));
    failAt(tokens, at, `a bracket to close the "${bracket}"`, { openLine });
  }
  tokens.closers[opener] = at;
  brackets.depth--;
}

function isInTemplate(tokens: Tokens, { open }: Brackets): boolean {
  const innermost = open.at(-1);
  return innermost !== undefined && tokenText(tokens, innermost) === "<";
}

/** Each "<" since the last open bracket was a comparison after all. */
function leaveTemplates(tokens: Tokens, brackets: Brackets): void {
  while (isInTemplate(tokens, brackets)) brackets.open.pop();
}

/** Empty past the last token. */
export function tokenText({ code, count, starts, ends }: Tokens, at: number): string {
  return at < count ? code.slice(starts[at], ends[at]) : "";
}

export function isName(tokens: Tokens, at: number): boolean {
  return namePattern.test(tokenText(tokens, at));
}

/** The next token, past all that this one opens. */
export function after(tokens: Tokens, at: number): number {
  return (tokens.closers[at] || at) + 1;
}

/** Throws a fault that shows a span, or from a token to the end of its line. */
export function failAt(
  tokens: Tokens,
  place: Span | number,
  expected: string,
  details: FaultDetails = {},
): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new WgslFault(expected, excerptOf(tokens, place), details);
}

/** No caller passes over this, as one may a fault. */
export function failLimit(tokens: Tokens, at: number, expected: string): never {
  return failWithLine(excerptOf(tokens, at), expected, {
    ErrorType: RangeError,
    verdict: tooLarge,
  });
}

export function failNesting(tokens: Tokens, at: number, what: string): never {
  return failLimit(tokens, at, `${what} nested at most ${maxNesting} deep`);
}

export function excerptOf({ text, count, starts, ends }: Tokens, place: Span | number): Excerpt {
  const first = typeof place === "number" ? place : place.start;
  const start = starts[Math.min(first, count - 1)]!;
  const end = typeof place !== "number" && place.end > first ? ends[place.end - 1]! : text.length;
  return { text, start, end };
}
