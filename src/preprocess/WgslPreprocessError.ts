import { clip } from "../base/fail";
import { hide } from "../base/hide";

export interface SourceLocation {
  file: string;
  /** From 1. */
  line: number;
}

/**
 * A fault in the text given to `preprocessWgsl`, an `#error`, or a limit passed. Its message starts
 * with `file:line`.
 *
 * @example
 * new WgslPreprocessError("No such light", "main.wgsl", 3).message; // => "main.wgsl:3: No such light"
 */
export class WgslPreprocessError extends Error {
  override name = "WgslPreprocessError";
  declare readonly file: string;
  /** From 1. */
  declare readonly line: number;
  /** The message without its place. It is not enumerable. */
  declare readonly reason: string;

  constructor(reason: string, file: string, line: number) {
    const place = `${clip(String(file), 20, 80)}:${line}: `;
    super(clip(place + reason, 296));
    this.file = file;
    this.line = line;
    hide(this, "reason", this.message.slice(place.length));
  }
}

export function reject(at: SourceLocation, reason: string): never {
  throw new WgslPreprocessError(reason, at.file, at.line);
}
