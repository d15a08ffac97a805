import { isUtf8 } from "node:buffer";

export function decodeText(bytes: Buffer): { text: string } | { reason: string; line: number } {
  const text = bytes.toString();
  if (isUtf8(bytes)) return { text };
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
  return { reason: "Not UTF-8: save the file in that encoding", line };
}
