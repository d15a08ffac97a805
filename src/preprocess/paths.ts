import { clip, describe } from "../base/fail";
import type { State } from "./state";
import { reject, type SourceLocation } from "./WgslPreprocessError";

const delimitedPath = /^("[^"]+"|'[^']+'|<[^<>]+>)$/;
const barePath = /^[^\s"'<>;]+$/;

/** The keys that the argument of an `#include` may mean, in the order to try them. */
export function pathsToTry({ at, resolveInclude }: State, argument: string): string[] {
  const path = readPath(at, argument);
  const resolved: unknown = resolveInclude?.(path, at.file);
  if (typeof resolved === "string") return [resolved];
  if (resolved) reject(at, `resolveInclude gave ${describe(resolved)}, which is not a string`);

  if (path.startsWith("/")) return [path];
  const beside = resolveBeside(at.file, path);
  const isRelative = /^\.\.?\//.test(path);
  return isRelative || beside === path ? [beside] : [path, beside];
}

function readPath(at: SourceLocation, argument: string): string {
  const written = argument.replace(/;$/, "").trimEnd();
  if (delimitedPath.test(written)) return written.slice(1, -1);
  const isModulePath = /::|\{/.test(written);
  if (barePath.test(written) && !isModulePath) return written;
  const hint = isModulePath ? "; modules such as a::b are not supported" : "";
  return reject(at, `Invalid path ${clip(argument)}: expected "path" or <path>${hint}`);
}

/** `file` keeps its own spelling, such as a leading "./", so that the result matches its siblings. */
function resolveBeside(file: string, path: string): string {
  const folders = file.split("/").slice(0, -1);
  for (const step of path.split("/")) {
    if (step === "..") leaveFolder(folders);
    else if (step !== "" && step !== ".") folders.push(step);
  }
  return folders.join("/");
}

function leaveFolder(folders: string[]): void {
  const last = folders.at(-1);
  const isAtTop = last === undefined || last === "" || last === "..";
  if (last === ".") folders.splice(-1, 1, "..");
  else if (isAtTop) folders.push("..");
  else folders.pop();
}
