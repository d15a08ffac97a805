// Which file an `#include` means.
import { dirname, parse } from "node:path";
import * as snippets from "webgpu-std/wgsl";
import { asTheSystemDoes, bySpelling, followPath, realInPackages } from "../files/followPath";
import { absolutePath, pathFrom } from "../files/paths";
import { fileAt, type FileCache, type SourceFile } from "../files/sourceFiles";
import { absentReason, addStamps, type Stamps } from "../files/stamps";

export const snippetTexts: ReadonlyMap<string, string> = new Map(Object.entries(snippets));

export interface Include {
  /** If none is found, the one that tells why by its `absence`. */
  file: SourceFile;
  /** If none is found, where the search went. */
  advice?: string | undefined;
  /** Of each path whose change could give another answer. */
  stamps: Stamps;
}

export interface Cache extends FileCache {
  includes: Map<string, Include>;
}

export function emptyCache(): Cache {
  return { files: new Map(), contents: new Map(), contentsLength: 0, includes: new Map() };
}

/** `undefined` for a snippet. */
export function findInclude(
  cache: Cache,
  includeFolders: string[],
  written: string,
  from: string,
): Include | undefined {
  if (snippetTexts.has(written)) return undefined;
  const beside = dirname(from);
  const key = [written, beside, ...includeFolders].join("\0");
  const include = cache.includes.get(key) ?? search(cache, includeFolders, written, beside);
  cache.includes.set(key, include);
  return include;
}

interface Place {
  kind: "beside" | "includeFolder" | "absolute";
  folder: string;
  path: string;
}

const relativePath = /^\.\.?\//;
const pathWithDrive = /^[a-z]:\//i;

function placesToTry(includeFolders: string[], path: string, beside: string): Place[] {
  const own: Place = { kind: "beside", folder: beside, path };
  const others = includeFolders.map((folder): Place => ({ kind: "includeFolder", folder, path }));
  if (relativePath.test(path)) return [own];
  if (pathWithDrive.test(path)) return [absolutePlace(path)];
  return path.startsWith("/") ? [...others, absolutePlace(path)] : [own, ...others];
}

function absolutePlace(path: string): Place {
  const { root } = parse(path);
  return { kind: "absolute", folder: absolutePath(root || "/"), path: path.slice(root.length) };
}

function search(cache: Cache, includeFolders: string[], written: string, beside: string): Include {
  const slashed = written.replaceAll("\\", "/");
  const places = placesToTry(includeFolders, slashed, beside);
  const stamps: Stamps = new Map();
  let missing: SourceFile | undefined;
  for (const { kind, folder, path } of places) {
    const firstRule = kind === "absolute" ? asTheSystemDoes : realInPackages;
    for (const rule of [firstRule, bySpelling, asTheSystemDoes]) {
      const destination = followPath(folder, path, rule);
      const file = fileAt(cache, destination.path);
      addStamps(stamps, destination.stamps);
      stamps.set(file.path, file.stamp);
      if (!file.absence) return { file, stamps };
      // The reason is that of the path's own place. The advice lists the others.
      if (kind !== "includeFolder") missing ??= file;
    }
  }
  // Something is in its only place, such as a folder, so the reason says all.
  const isObstructed = relativePath.test(slashed) && missing!.absence !== absentReason;
  const advice = isObstructed ? undefined : adviceFor(slashed, places, includeFolders);
  return { file: missing!, advice, stamps };
}

function adviceFor(path: string, places: Place[], includeFolders: string[]): string {
  const tried = places.map(({ kind, folder }) =>
    kind === "absolute" ? "as an absolute path" : `in "${pathFrom(".", folder)}"`,
  );
  const advice = [`Tried ${tried.join(", ")}`];
  if (!path.includes("/")) advice.push(`The snippets are ${[...snippetTexts.keys()].join(", ")}`);
  if (includeFolders.length === 0) {
    advice.push("For a path from a root or a package, such as lib/x, pass -I FOLDER");
  }
  return advice.join(". ");
}
