import { appendText, builtText, createTextBuilder } from "../base/textBuilder";
import {
  countLineFeeds,
  globalKeywords,
  isMisdecoded,
  maskComments,
  normalisedText,
  wordCharacter,
} from "../base/wgslText";
import { reject } from "./WgslPreprocessError";

/** A file is a list of these. */
export type Segment = Directive | Lines;

export interface Directive {
  kind: "directive";
  line: number;
  /** As written, without the `#`. */
  name: string;
  /** The rest of the line and of those that continue it, without comments. */
  argument: string;
}

/** Whole lines of WGSL. One that starts with `enable` or its like is a segment of its own. */
export interface Lines {
  kind: "lines";
  line: number;
  text: string;
  /** `text` with its comments masked. */
  code: string;
}

/** A `#` or a keyword with only blanks before it on its line. Looking behind is faster than from each line. */
const lineOpener = new RegExp(`(#|${globalKeywords.join("|")})(?<=^[^\\S\\n]*\\1)`, "gm");
const directiveName = new RegExp(
  `^#\\s*(else\\s+if(?:n?def)?(?!${wordCharacter})|${wordCharacter}*)`,
);

export function* splitSegments(source: string, file: string): Generator<Segment, void> {
  const { text, code } = readText(source, file);
  let start = 0;
  let line = 1;
  const linesUpTo = (end: number): Lines => {
    return { kind: "lines", line, text: text.slice(start, end), code: code.slice(start, end) };
  };
  const movePast = (end: number): void => {
    line += countLineFeeds(text.slice(start, end)) + 1;
    start = end + 1;
  };

  for (const match of code.matchAll(lineOpener)) {
    const isContinuation = match.index < start;
    if (isContinuation) continue;
    const previousLineEnd = code.lastIndexOf("\n", match.index);
    if (previousLineEnd >= start) {
      yield linesUpTo(previousLineEnd);
      movePast(previousLineEnd);
    }
    const [opener] = match;
    if (opener === "#") {
      const { joined, end } = joinContinuedLines(code, match.index);
      // A comment before the `#` may span lines.
      yield readDirective(joined, line + countLineFeeds(text.slice(start, match.index)));
      movePast(end);
    } else {
      const end = endOfLine(code, start);
      yield linesUpTo(end);
      movePast(end);
    }
  }
  if (start <= code.length) yield linesUpTo(code.length);
}

function readText(source: string, file: string): { text: string; code: string } {
  if (isMisdecoded(source)) {
    reject({ file, line: 1 }, "Misdecoded UTF-16: save as UTF-8");
  }
  const text = normalisedText(source);
  const { code, unclosedAt } = maskComments(text);
  if (unclosedAt !== undefined) {
    reject({ file, line: 1 + countLineFeeds(text.slice(0, unclosedAt)) }, "Unclosed comment");
  }
  return { text, code };
}

function endOfLine(code: string, start: number): number {
  const end = code.indexOf("\n", start);
  return end < 0 ? code.length : end;
}

/** As in C, a `\` at the end of a line is dropped along with the line break. */
function joinContinuedLines(code: string, start: number): { joined: string; end: number } {
  const joined = createTextBuilder();
  for (;;) {
    const end = endOfLine(code, start);
    const line = code.slice(start, end).trimEnd();
    if (!line.endsWith("\\")) return { joined: builtText(joined) + line, end };
    appendText(joined, line.slice(0, -1));
    start = end + 1;
  }
}

function readDirective(text: string, line: number): Directive {
  const [opening, name = ""] = directiveName.exec(text)!;
  return { kind: "directive", line, name, argument: text.slice(opening.length).trim() };
}
