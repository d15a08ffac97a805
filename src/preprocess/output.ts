import { fail } from "../base/fail";
import { appendText, builtText, createTextBuilder, type TextBuilder } from "../base/textBuilder";
import { countLineFeeds } from "../base/wgslText";
import { checkOutputLength } from "./limits";
import { createLineRuns, extendRun, locateLine, startRun, type LineRuns } from "./lineRuns";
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
  runs: LineRuns;
}

export function createOutput(): Output {
  const section = (): Section => ({
    text: createTextBuilder(),
    lineCount: 0,
    runs: createLineRuns(),
  });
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
  startRun(section.runs, section.lineCount, at);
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
      extendRun(section.runs, at.line);
    } else if (lineFeeds > 0) {
      // All of a value's lines come from the line that names it.
      startRun(section.runs, section.lineCount, at);
    }
  }
  output.length++;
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
      if (line <= head.lineCount) return locateLine(head.runs, line);
      return locateLine(body.runs, line - head.lineCount);
    },
  };
}
