import { clip, describe } from "../../base/fail";
import { hide } from "../../base/hide";
import { countLineFeeds } from "../../base/wgslText";

export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

/**
 * What cannot be worked out in a shader. Many may be passed over. A stack trace takes memory, and to
 * find a line takes a pass over the text, so it becomes an `Error` only when it leaves `reflectWgsl`.
 */
export class WgslFault {
  expected: string;
  excerpt: Excerpt;
  ErrorType: typeof TypeError;
  /** Whether the excerpt is a name that nothing declares. */
  isUndeclared = false;
  /** Whether the WGSL may be valid, and only be more than reflection can work out. */
  mayBeValid = false;

  constructor(expected: string, excerpt: Excerpt, ErrorType: typeof TypeError) {
    this.expected = expected;
    this.excerpt = excerpt;
    this.ErrorType = ErrorType;
  }
}

export function lineOf({ text, start }: Excerpt): number {
  return 1 + countLineFeeds(text.slice(0, start));
}

export function errorWithLine(fault: WgslFault): Error {
  const { excerpt, expected, ErrorType, isUndeclared, mayBeValid } = fault;
  const { text, start, end } = excerpt;
  const line = lineOf(excerpt);
  const [shown] = text.slice(start, end).split("\n", 1);
  const verdict = mayBeValid ? "Reflection cannot work out the value" : "Invalid WGSL";
  const complaint = `${describe(shown)}: expected ${clip(expected, 70, 40)}`;
  const error = new ErrorType(`${verdict} on line ${line}, ${complaint}`);
  hide(error, "line", line);
  hide(error, "reason", `${verdict} ${complaint}`);
  // For the command, which knows of includes.
  if (isUndeclared) hide(error, "isUndeclared", true);
  return error;
}

export function failWithLine(excerpt: Excerpt, expected: string, ErrorType = TypeError): never {
  throw errorWithLine(new WgslFault(expected, excerpt, ErrorType));
}
