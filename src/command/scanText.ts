// What a file's text says, in every branch and whatever faults it has.
// Only the preprocessor knows the grammar, so it is asked.
import { preprocessWgsl, type PreprocessOptions } from "webgpu-std/preprocess";

/** The path of each `#include`, as it is written. */
export function writtenIncludes(text: string): string[] {
  const paths: string[] = [];
  const resolveInclude = (path: string): undefined => void paths.push(path);
  for (const [line] of text.matchAll(/.+/g)) {
    if (line.includes("#")) preprocessUnlessFaulty(line, { resolveInclude, includes: () => "" });
  }
  return paths;
}

function preprocessUnlessFaulty(text: string, options: PreprocessOptions): string | undefined {
  try {
    return preprocessWgsl(text, options).code;
  } catch {
    return undefined;
  }
}
