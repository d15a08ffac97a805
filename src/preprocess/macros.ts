import { checkLength } from "./limits";
import type { Reject } from "./WgslPreprocessError";

// Past ASCII, all but blanks count as letters: on a very long word, \p{XID_Continue} overflows the stack.

/** The text that each name stands for. */
export type Names = Map<string, string>;

export function checkMacroName(name: string, reject: Reject): string {
  return /^(?!\d)[\w\xa1-\u200d\u2010-\uffff]+$/.test(name)
    ? name
    : reject(`Invalid name "${name}"`);
}

export function isDefined(name: string, params: Names, macros: Names, reject: Reject): boolean {
  return params.has(checkMacroName(name, reject)) || macros.has(name);
}

/** `text`, with each whole word of its masked `code` replaced for which `lookUp` has a value. */
export function replaceWords(
  text: string,
  code: string,
  lookUp: (word: string) => string | undefined,
  reject: Reject,
): string {
  let result = "";
  let start = 0;
  // A number is one word, so the f of 1.f is not a name.
  for (const { 0: word, index } of code.matchAll(/(\d\w*\.)?[\w\xa1-\u200d\u2010-\uffff]+/g)) {
    const value = lookUp(word);
    if (value === undefined) continue;
    // Unlike `replace`, `+` does not copy, so macros that double reach the limit in no memory.
    result += text.slice(start, index) + value;
    start = index + word.length;
    checkLength(result.length, reject);
  }
  return result + text.slice(start);
}
