import {
  countLineFeeds,
  globalKeywords,
  maskComments,
  withLineFeeds,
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

const specialLineStart = new RegExp(`^[^\\S\\n]*(?:#|${globalKeywords})`, "gm");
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

  for (const match of code.matchAll(specialLineStart)) {
    const isContinuation = match.index < start;
    if (isContinuation) continue;
    if (match.index > start) {
      yield linesUpTo(match.index - 1);
      movePast(match.index - 1);
    }
    const [opening] = match;
    if (opening.endsWith("#")) {
      const hash = start + opening.length - 1;
      const { joined, end } = joinContinuedLines(code, hash);
      // A comment before the `#` may span lines.
      yield readDirective(joined, line + countLineFeeds(text.slice(start, hash)));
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
  if (/\0|\uFFFE/.test(source)) reject({ file, line: 1 }, "Misdecoded UTF-16: save as UTF-8");
  const text = withLineFeeds(source.replace(/^\uFEFF/, ""));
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
  let joined = "";
  for (;;) {
    const end = endOfLine(code, start);
    const line = code.slice(start, end).trimEnd();
    if (!line.endsWith("\\")) return { joined: joined + line, end };
    joined += line.slice(0, -1);
    start = end + 1;
  }
}

function readDirective(text: string, line: number): Directive {
  const [opening, name = ""] = directiveName.exec(text)!;
  return { kind: "directive", line, name, argument: text.slice(opening.length).trim() };
}
