// Finds and reads shaders and their includes. Many shaders share a file, so a run caches both.
import { readFileSync } from "node:fs";
import { systemReason } from "./fault";
import { realPath } from "./paths";
import { stampOf, statsOrReason, type Stamp } from "./stamps";

export interface SourceFile {
  path: string;
  /** The same for each path that opens it. */
  identity: string;
  stamp: Stamp;
  /** Why there is no file at this path, if there is none. */
  absence: string | undefined;
}

/** A file that has no text has a reason, and a line if its bytes are at fault. */
export type Content = { text: string } | { reason: string; line?: number };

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
  if (absence) return { reason: absence };
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    return { reason: systemReason(error) };
  }
}

/** Windows PowerShell writes UTF-16, with a byte-order mark. */
const encodingByMark: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

function decodeText(bytes: Buffer): Content {
  const encoding = encodingByMark[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const [goodText = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1);
    const name = encoding === "utf-8" ? "UTF-8" : "UTF-16";
    const line = goodText.split(/\r\n?|\n/).length;
    return { reason: `Not ${name}: save the file as UTF-8`, line };
  }
}
