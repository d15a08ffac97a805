// Finds and reads shaders and their includes. Many shaders share a file, so a run caches both.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { systemReason } from "./fault";
import { realPath } from "./paths";
import { digestOf, stampOf, statsOrReason, type Stamp } from "./stamps";

export interface SourceFile {
  path: string;
  /** The same for each path that opens it. */
  identity: string;
  stamp: Stamp;
  /** Why there is no file at this path, if there is none. */
  absence: string | undefined;
}

/** A file that has no text has a reason, and a line if its bytes are at fault. */
export type Content = { digest: string } & ({ text: string } | { reason: string; line?: number });

export interface FileCache {
  files: Map<string, SourceFile>;
  contents: Map<SourceFile, Content>;
  contentsLength: number;
}

export function fileAt({ files }: FileCache, path: string): SourceFile {
  const file = files.get(path) ?? lookAt(path);
  files.set(path, file);
  return file;
}

function lookAt(path: string): SourceFile {
  const stats = statsOrReason(path);
  const stamp = stampOf(path, stats);
  if (typeof stats === "string") return { path, identity: path, stamp, absence: stats };
  // A pipe or a device may never end.
  if (!stats.isFile()) return { path, identity: path, stamp, absence: "not a file" };
  // On Linux, a disk that ignores case does not give the true one. The inode alone would not do:
  // pnpm gives one to equal files of different packages.
  const identity = `${stats.ino} ${realPath(path).toLowerCase()}`;
  return { path, identity, stamp, absence: undefined };
}

/** In characters, so that memory does not grow with the project. */
const maxCachedLength = 2 ** 23;

export function contentOf(cache: FileCache, file: SourceFile): Content {
  const cached = cache.contents.get(file);
  if (cached) return cached;
  if (cache.contentsLength > maxCachedLength) {
    cache.contents.clear();
    cache.contentsLength = 0;
  }
  const content = readContent(file);
  cache.contents.set(file, content);
  if ("text" in content) cache.contentsLength += content.text.length;
  return content;
}

function readContent({ path, absence }: SourceFile): Content {
  if (absence) return { digest: "", reason: absence };
  try {
    const bytes = readFileSync(path);
    return { digest: digestOf(bytes), ...decodeText(bytes) };
  } catch (error) {
    return { digest: "", reason: systemReason(error) };
  }
}

/** UTF-8, or UTF-16 with a byte-order mark, as Windows PowerShell writes. */
function decodeText(bytes: Buffer): { text: string } | { reason: string; line: number } {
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
