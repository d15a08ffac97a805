/** A long text in the making. Joining in batches takes far less memory than adding each piece. */
export interface TextBuilder {
  joined: string;
  /** What follows `joined`. */
  batch: string[];
}

export function createTextBuilder(): TextBuilder {
  return { joined: "", batch: [] };
}

export function appendText(builder: TextBuilder, text: string): void {
  // Joining would copy a long piece, which `+` only refers to.
  if (text.length > 1024) builder.joined = builtText(builder) + text;
  else builder.batch.push(text);
  if (builder.batch.length >= 1024) builtText(builder);
}

export function builtText(builder: TextBuilder): string {
  builder.joined += builder.batch.join("");
  builder.batch = [];
  return builder.joined;
}
