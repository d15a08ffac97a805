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
  details: FaultDetails;

  constructor(expected: string, excerpt: Excerpt, details: FaultDetails) {
    this.expected = expected;
    this.excerpt = excerpt;
    this.details = details;
  }
}

export interface FaultDetails {
  /** Default `TypeError`. */
  ErrorType?: typeof TypeError;
  /** How the message starts, where the WGSL may be valid. Default "Invalid WGSL". */
  verdict?: string | undefined;
  /** Whether the excerpt is a name that nothing declares. */
  isUndeclared?: true;
  /** For a bracket that does not match, the line of the open one. The message ends with it. */
  openLine?: number;
}

export const tooLarge = "Too large for reflection";

export function lineOf({ text, start }: Excerpt): number {
  return 1 + countLineFeeds(text.slice(0, start));
}

export function errorWithLine({ excerpt, expected, details }: WgslFault): Error {
  const { ErrorType = TypeError, verdict = "Invalid WGSL", isUndeclared, openLine } = details;
  const { text, start, end } = excerpt;
  const line = lineOf(excerpt);
  const [shown] = text.slice(start, end).split("\n", 1);
  const complaint = `${describe(shown)}: expected ${clip(expected, 70, 40)}`;
  const ending = openLine ? ` on line ${openLine}` : "";
  const error = new ErrorType(`${verdict} on line ${line}, ${complaint}${ending}`);
  hide(error, "line", line);
  hide(error, "reason", `${verdict} ${complaint}${ending}`);
  if (openLine) hide(error, "openLine", openLine);
  // For a caller that knows of includes, and so words the rest in its own way.
  if (openLine) hide(error, "reasonWithoutLine", `${verdict} ${complaint}`);
  if (isUndeclared) hide(error, "isUndeclared", true);
  return error;
}

export function failWithLine(
  excerpt: Excerpt,
  expected: string,
  details: FaultDetails = {},
): never {
  throw errorWithLine(new WgslFault(expected, excerpt, details));
}
