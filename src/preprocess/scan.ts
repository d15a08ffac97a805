import type { Reject } from "./WgslPreprocessError";

export { withLineFeeds } from "../base/wgslText";

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let end = 0; (end = text.indexOf("\n", end) + 1);) count++;
  return count;
}

/**
 * `text` with its comments turned to spaces, so that an index into one is an index into the other.
 * A block comment's line breaks go too: a directive runs on to the end of its comment.
 */
export function maskFile(text: string, reject: Reject): string {
  if (/\0|\uFFFE/.test(text)) reject("Misdecoded UTF-16: save as UTF-8");

  // An include is matched only to be stepped over, since its path may hold "//".
  const inCode = /\/\*|\/\/.*|#\s*i\w+\s*("[^"\n]*"|<[^<>\n]*>)/g;
  const inComment = /\/\*|\*\//g;
  let code = "";
  let depth = 0;
  for (let marks = inCode, mark; (mark = marks.exec(text));) {
    if (mark[1]) continue;
    const end = marks.lastIndex;
    if (!depth) code += text.slice(code.length, mark.index);
    // WGSL's block comments nest.
    depth += mark[0] === "/*" ? 1 : mark[0] === "*/" ? -1 : 0;
    if (!depth) code = code.padEnd(end);
    marks = depth ? inComment : inCode;
    marks.lastIndex = end;
  }
  if (depth) reject("Unclosed comment", 1 + countLineBreaks(text.slice(0, code.length)));
  return code + text.slice(code.length);
}

/**
 * How much of a line of `code` is `enable`, `requires` or `diagnostic` directives. `continues` says
 * that one began on an earlier line.
 */
export function globalDirectivesLength(code: string, continues: boolean): number {
  const text = continues ? `enable ${code}` : code;
  const directive = /\s*(enable|requires|diagnostic)(?![\w\xa1-\u200d\u2010-\uffff])[^;]*;?\s*/y;
  let end = 0;
  while (directive.test(text)) end = directive.lastIndex;
  return end + code.length - text.length;
}

/** Masked code in runs of whole lines. A line that may hold a directive is a run of its own. */
export function* splitRuns(code: string): Generator<string> {
  let start = 0;
  for (const { 0: line, index } of code.matchAll(/^[^\S\n]*(enable|requires|diagnostic|#).*/gm)) {
    if (start < index) yield code.slice(start, index - 1);
    yield line;
    start = index + line.length + 1;
  }
  if (start <= code.length) yield code.slice(start);
}
