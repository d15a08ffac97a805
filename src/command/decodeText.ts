import { isUtf8 } from "node:buffer";

/** UTF-8, or UTF-16 with a byte-order mark, as Windows PowerShell writes. */
export function decodeText(bytes: Buffer): { text: string } | { reason: string; line: number } {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    const text = (mark === "feff" ? units.swap16() : units).toString("utf16le");
    const loneSurrogateAt = text.search(/\p{Cs}/u);
    if (loneSurrogateAt >= 0) return undecodable("UTF-16", text.slice(0, loneSurrogateAt));
    return units.length === bytes.length ? { text } : undecodable("UTF-16", text);
  }
  const text = bytes.toString();
  return isUtf8(bytes) ? { text } : undecodable("UTF-8", text.slice(0, text.indexOf("\uFFFD")));
}

function undecodable(encoding: string, goodText: string): { reason: string; line: number } {
  const line = goodText.split(/\r\n?|\n/).length;
  return { reason: `Not ${encoding}: save the file as UTF-8`, line };
}
