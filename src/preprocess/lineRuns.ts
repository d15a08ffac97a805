// Where each line of output came from.
import type { SourceLocation } from "./WgslPreprocessError";

/**
 * A run is lines of output, from `outputLine` on, that follow a file's lines from `firstLine` up to
 * `lastLine` and stay there. There may be millions, too many for an object each.
 */
export interface LineRuns {
  count: number;
  /** The `field`s of each run in turn. */
  numbers: Uint32Array;
  files: string[];
}

const field = { outputLine: 0, fileIndex: 1, firstLine: 2, lastLine: 3 };
const fieldCount = 4;

export function createLineRuns(): LineRuns {
  return { count: 0, numbers: new Uint32Array(4 * fieldCount), files: [] };
}

export function startRun(runs: LineRuns, outputLine: number, { file, line }: SourceLocation): void {
  const start = runs.count++ * fieldCount;
  if (start === runs.numbers.length) {
    const grown = new Uint32Array(2 * start);
    grown.set(runs.numbers);
    runs.numbers = grown;
  }
  if (runs.files.at(-1) !== file) runs.files.push(file);
  runs.numbers[start + field.outputLine] = outputLine;
  runs.numbers[start + field.fileIndex] = runs.files.length - 1;
  runs.numbers[start + field.firstLine] = line;
  extendRun(runs, line);
}

export function extendRun(runs: LineRuns, lastLine: number): void {
  runs.numbers[(runs.count - 1) * fieldCount + field.lastLine] = lastLine;
}

export function locateLine({ count, numbers, files }: LineRuns, line: number): SourceLocation {
  const read = (run: number, offset: number): number => numbers[run * fieldCount + offset]!;
  // Bisects for the last run that starts at or before `line`.
  let low = 0;
  let high = count;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (read(middle, field.outputLine) <= line) low = middle;
    else high = middle;
  }
  const followed = read(low, field.firstLine) + line - read(low, field.outputLine);
  const file = files[read(low, field.fileIndex)]!;
  return { file, line: Math.min(followed, read(low, field.lastLine)) };
}
