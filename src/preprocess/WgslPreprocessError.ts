/**
 * A fault in the text given to `preprocessWgsl`, or a limit passed. Its message starts with
 * `file:line`.
 *
 * @example
 * new WgslPreprocessError("No such light", "main.wgsl", 3).message; // => "main.wgsl:3: No such light"
 */
export class WgslPreprocessError extends Error {
  override name = "WgslPreprocessError";
  declare readonly file: string;
  /** From 1. */
  declare readonly line: number;

  constructor(reason: string, file: string, line: number) {
    super(`${file}:${line}: ${reason}`);
    this.file = file;
    this.line = line;
  }
}

/** Throws a `WgslPreprocessError` for the line being read, or for `line`. */
export type Reject = (reason: string, line?: number) => never;
