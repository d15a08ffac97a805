export interface SourceLocation {
  file: string;
  /** From 1. */
  line: number;
}

export interface PreprocessResult {
  code: string;
  /** Where a line of `code` came from. Lines count from 1, as `GPUCompilationMessage.lineNum` does. */
  locate: (line: number) => SourceLocation;
}

/** A run of lines. In its text, "\n" is a line break of the source, and "\r" one that a param brought. */
export type Piece = [text: string, file: string, line: number];

export function joinPieces(pieces: Piece[]): PreprocessResult {
  let locations: SourceLocation[] | undefined;
  return {
    code: pieces
      .map(([text]) => text)
      .join("\n")
      .replace(/\r/g, "\n"),
    locate(line) {
      locations ??= pieces.flatMap(([text, file, line]) =>
        text
          .split("\n")
          .flatMap((text, i) => text.split("\r").map(() => ({ file, line: line + i }))),
      );
      if (!locations[line - 1])
        throw new RangeError(`Invalid line ${line}: expected 1 to ${locations.length}`);
      return { ...locations[line - 1]! };
    },
  };
}
