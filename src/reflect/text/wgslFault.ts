import { fail } from "../../base/fail";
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

  constructor(expected: string, excerpt: Excerpt, ErrorType: typeof TypeError) {
    this.expected = expected;
    this.excerpt = excerpt;
    this.ErrorType = ErrorType;
  }
}

export function failWithLine(
  { text, start, end }: Excerpt,
  expected: string,
  ErrorType = TypeError,
): never {
  const line = 1 + countLineFeeds(text.slice(0, start));
  const [shown] = text.slice(start, end).split("\n", 1);
  return fail(ErrorType, `WGSL on line ${line},`, shown, expected);
}
