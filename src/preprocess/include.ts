import type { Reject } from "./WgslPreprocessError";

/** Text by path: a dictionary, of which only own properties count, or a function. */
export type Includes = Readonly<Record<string, string>> | ((path: string) => string | undefined);

/** The key that `"path"` or `<path>` means in the file `from`. */
export function resolveInclude(argument: string, from: string, reject: Reject): string {
  if (!/^("[^"]+"|<[^<>]+>)$/.test(argument))
    reject(`Invalid path ${argument}: expected "path" or <path>`);
  const path = argument.slice(1, -1);
  if (!/^\.\.?\//.test(path)) return path;

  // `from` keeps its own spelling, such as a leading "./", so that the result matches its siblings.
  const segments = from.split("/").slice(0, -1);
  for (const segment of path.split("/")) {
    if (segment === "..") {
      const last = segments.pop() ?? ".";
      if (last === ".") segments.push(segment);
      if (last === ".." || !last) segments.push(last, segment);
    } else if (segment && segment !== ".") {
      segments.push(segment);
    }
  }
  return segments.join("/");
}

export function loadInclude(includes: Includes, path: string, reject: Reject): string {
  const text =
    typeof includes === "function"
      ? includes(path)
      : Object.hasOwn(includes, path) && includes[path];
  return typeof text === "string" ? text : reject(`No text to include for "${path}"`);
}
