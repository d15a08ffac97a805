import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { WgslPreprocessError } from "webgpu-std/preprocess";
import { addStamp, type Stamps } from "./stamps";

/** The text of a shader or an include. `stamps` gains its path, even if it cannot be read. */
export function readSource(stamps: Stamps, path: string): string {
  addStamp(stamps, path);
  // A pipe or a device may never end.
  if (!statSync(path).isFile()) throw new Error("not a file");
  const bytes = readFileSync(path);
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
  throw new WgslPreprocessError("Not UTF-8: save the file in that encoding", path, line);
}
