// The function `locate` that a module exports with `--locate`.
import { dirname, isAbsolute } from "node:path";
import type { PreprocessResult, SourceLocation } from "webgpu-std/preprocess";
import { pathFrom } from "./paths";
import { stringLiteral } from "./stringLiteral";

/** Lines of the text that follow one another in a file. */
interface Run extends SourceLocation {
  start: number;
  count: number;
}

/** A fault has no `result`, and so no lines. The table is within the function, to be dropped with it. */
export function locateSource(shader: string, result: PreprocessResult | undefined): string {
  const spellFile = (file: string): string =>
    stringLiteral(isAbsolute(file) ? pathFrom(dirname(shader), file) : file);
  const rows = (result ? runsOf(result) : []).map(
    ({ start, count, file, line }) => `    [${start}, ${count}, ${spellFile(file)}, ${line}],\n`,
  );
  return `
/** The file and line that a compilation message's \`lineNum\` stands for. */
export function locate(lineNum: number): { file: string; line: number } {
  const runs: [start: number, count: number, file: string, line: number][] = [
${rows.join("")}  ];
  for (const [start, count, file, line] of runs) {
    const step = lineNum - start;
    if (Number.isInteger(step) && step >= 0 && step < count) return { file, line: line + step };
  }
  return { file: ${spellFile(shader)}, line: 0 };
}
`;
}

function runsOf({ code, locate }: PreprocessResult): Run[] {
  const runs: Run[] = [];
  const lineCount = code.split("\n").length;
  for (let lineNum = 1; lineNum <= lineCount; lineNum++) {
    const { file, line } = locate(lineNum);
    const run = runs.at(-1);
    if (run?.file === file && run.line + run.count === line) run.count++;
    else runs.push({ start: lineNum, count: 1, file, line });
  }
  return runs;
}
