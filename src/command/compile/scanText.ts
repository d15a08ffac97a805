// What a file's text says, in every branch and whatever faults it has.
// Only the preprocessor knows the grammar, so it is asked.
import { preprocessWgsl, type PreprocessOptions } from "webgpu-std/preprocess";

/** The path of each `#include`, as it is written. */
export function writtenIncludes(text: string): string[] {
  const paths: string[] = [];
  const resolveInclude = (path: string): undefined => void paths.push(path);
  for (const [line] of text.matchAll(/.+/g)) {
    // Most other directives are a fault on their own, and an error is slow to make.
    if (/include|import/.test(line))
      preprocessUnlessFaulty(line, { resolveInclude, includes: () => "" });
  }
  return paths;
}

/** A macro is replaced only outside comments. No file holds a NUL, so one marks each stage's name. */
export function declaresEntryPoint(text: string): boolean {
  const defines = { vertex: "\0", fragment: "\0", compute: "\0" };
  const code = preprocessUnlessFaulty(text.replaceAll("#", " "), { defines });
  return code ? /@\s*\0/.test(code) : /@\s*(vertex|fragment|compute)\b/.test(text);
}

function preprocessUnlessFaulty(text: string, options: PreprocessOptions): string | undefined {
  try {
    return preprocessWgsl(text, options).code;
  } catch {
    return undefined;
  }
}
