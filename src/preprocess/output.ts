import { fail } from "../base/fail";
import { appendText, builtText, createTextBuilder, type TextBuilder } from "../base/textBuilder";
import { countLineFeeds } from "../base/wgslText";
import { checkOutputLength } from "./limits";
import { separator, type Piece } from "./macros";
import type { SourceLocation } from "./WgslPreprocessError";

export interface PreprocessResult {
  code: string;
  /** Where a line of `code` came from. Lines count from 1, as `GPUCompilationMessage.lineNum` does. */
  locate: (line: number) => SourceLocation;
}

export interface Output {
  /** The directives that WGSL wants ahead of all declarations. */
  head: Section;
  body: Section;
  /** The characters in both, with a line feed after the last line. */
  length: number;
}

interface Section {
  text: TextBuilder;
  lineCount: number;
  runs: LineRun[];
}

/** Lines of output, from `outputLine` on, that follow a file's lines up to `lastLine` and stay there. */
interface LineRun {
  outputLine: number;
  file: string;
  firstLine: number;
  lastLine: number;
}

export function createOutput(): Output {
  const section = (): Section => ({ text: createTextBuilder(), lineCount: 0, runs: [] });
  return { head: section(), body: section(), length: 0 };
}

/** Adds whole lines, which start at `from`. */
export function emit(
  output: Output,
  section: Section,
  pieces: Iterable<Piece>,
  from: SourceLocation,
): void {
  const at = { file: from.file, line: from.line };
  if (section.lineCount > 0) appendText(section.text, "\n");
  section.lineCount++;
  let run = startRun(section, at);
  let previous = "";
  for (const piece of pieces) {
    const text = separator(previous, piece.first) + piece.text;
    previous = piece.last || previous;
    output.length += text.length;
    checkOutputLength(at, output.length);
    appendText(section.text, text);

    const lineFeeds = countLineFeeds(text);
    section.lineCount += lineFeeds;
    if (!piece.isValue) {
      at.line += lineFeeds;
      run.lastLine = at.line;
    } else if (lineFeeds > 0) {
      // All of a value's lines come from the line that names it.
      run = startRun(section, at);
    }
  }
  output.length++;
}

function startRun(section: Section, { file, line }: SourceLocation): LineRun {
  const run = { outputLine: section.lineCount, file, firstLine: line, lastLine: line };
  section.runs.push(run);
  return run;
}

/** `file` is where the one empty line of an empty output lies. */
export function finishOutput(output: Output, file: string): PreprocessResult {
  const { head, body } = output;
  if (output.length === 0) emit(output, body, [], { file, line: 1 });
  const sections = [head, body].filter((section) => section.lineCount > 0);
  const lineCount = head.lineCount + body.lineCount;
  return {
    code: sections.map(({ text }) => builtText(text)).join("\n"),
    locate(given: number | string) {
      // A line cut out of a message's text is still a string.
      const line = typeof given === "string" ? Number(given) : given;
      if (!Number.isInteger(line) || line < 1 || line > lineCount) {
        fail(RangeError, "line", given, `1 to ${lineCount}`);
      }
      return line <= head.lineCount ? locateIn(head, line) : locateIn(body, line - head.lineCount);
    },
  };
}

function locateIn({ runs }: Section, line: number): SourceLocation {
  // Bisects for the last run that starts at or before `line`.
  let low = 0;
  let high = runs.length;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (runs[middle]!.outputLine <= line) low = middle;
    else high = middle;
  }
  const { outputLine, file, firstLine, lastLine } = runs[low]!;
  return { file, line: Math.min(firstLine + line - outputLine, lastLine) };
}
