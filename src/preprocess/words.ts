import { wordCharacter } from "../base/wgslText";

// The f of 1.f is not a name.
const numberUpToPoint = "\\d\\w*\\.";

/** A string in a directive, for a pattern. */
export const quoted = `"[^"]*"|'[^']*'`;

/** Finds the words of code that may be macros. Passing over the rest is far faster than looking them up. */
export interface WordFilter {
  /** What a macro has started with, as the inside of a class. */
  initials: string;
  pattern: RegExp | undefined;
}

export function admitName(filter: WordFilter, name: string): void {
  const initial = /^\w/.test(name) ? name.charAt(0) : "\xa1-\uffff";
  if (filter.initials.includes(initial)) return;
  filter.initials += initial;
  filter.pattern = undefined;
}

export function wordsOfCode(filter: WordFilter): RegExp {
  if (filter.pattern) return filter.pattern;
  // The initial comes first, since an engine can skip ahead to that. Then it looks at what is before.
  const notInWord = `(?<!${wordCharacter}.)`;
  const notInNumber = `(?<!(?<!${wordCharacter})${numberUpToPoint}.)`;
  filter.pattern = new RegExp(
    `[${filter.initials}]${notInWord}${notInNumber}${wordCharacter}*`,
    "g",
  );
  return filter.pattern;
}

/** A string, or `defined` with its operand, is matched whole so that it is no macro's name. */
export const wordsOfDirective = new RegExp(
  `${quoted}|defined[\\s(]+${wordCharacter}+|(?:${numberUpToPoint})?${wordCharacter}+`,
  "g",
);
