import { clip, describe } from "../base/fail";
import { hide } from "../base/hide";
import { checkIncludeCount, checkInputLength, checkNesting } from "./limits";
import { pathsToTry } from "./paths";
import { splitSegments, type Directive, type Segment } from "./segments";
import { openFile, type IncludedFile, type Includes, type State } from "./state";
import { reject, WgslPreprocessError } from "./WgslPreprocessError";

export function includeDirective(state: State, { argument }: Directive): void {
  const { path, text } = findFile(state, argument);
  if (state.pragmaOnce.has(path)) return;
  checkNoCycle(state, path);
  const isRepeat = state.included.has(path);
  if (state.includeOnce && isRepeat) return;

  state.included.add(path);
  state.includeCount++;
  checkIncludeCount(state.at, state.includeCount);
  state.includers.push(state.at);
  checkNesting(state.at, "#include", state.includers.length);
  state.at = openFile(path, isRepeat ? keptSegments(state, path, text) : splitSegments(text, path));
}

export function pragmaDirective(state: State, { argument }: Directive): void {
  if (argument !== "once") {
    reject(state.at, `Unknown directive #pragma ${clip(argument)}: there is only #pragma once`);
  }
  state.pragmaOnce.add(state.at.file);
}

function findFile(state: State, argument: string): IncludedFile {
  const request = `${state.at.file}\n${argument}`;
  const found = state.foundFiles.get(request) ?? firstFile(state, pathsToTry(state, argument));
  state.foundFiles.set(request, found);
  return found;
}

function firstFile(state: State, paths: string[]): IncludedFile {
  for (const path of paths) {
    const text = state.texts.has(path) ? state.texts.get(path) : keepText(state, path);
    if (text !== undefined) return { path, text };
  }
  const tried = paths.map((path) => describe(path)).join(" or ");
  return reject(state.at, `No text to include for ${tried}`);
}

function keepText(state: State, path: string): string | undefined {
  const text = loadText(state, path);
  state.texts.set(path, text);
  state.inputLength += text?.length ?? 0;
  checkInputLength(state.at, state.inputLength);
  return text;
}

function loadText({ includes, at }: State, path: string): string | undefined {
  const found = lookUp(includes, path);
  if (typeof found === "string") return found;
  if (!found) return undefined;
  return reject(at, `No text to include for ${describe(path)}: ${describe(found)} is not a string`);
}

function lookUp(includes: Includes, path: string): unknown {
  if (typeof includes === "function") return includes(path);
  return Object.hasOwn(includes, path) ? includes[path] : undefined;
}

function checkNoCycle({ at, includers, includeOnce }: State, path: string): void {
  let timesOpen = at.file === path ? 1 : 0;
  for (const { file } of includers) if (file === path) timesOpen++;
  // A file that guards itself must be entered a second time for its guard to work.
  const timesAllowed = includeOnce ? 1 : 2;
  if (timesOpen < timesAllowed) return;
  const chain = new Set([...includers, at].map(({ file }) => file));
  const reason = `Include cycle: ${[...chain, path].join(" -> ")}`;
  const error = new WgslPreprocessError(reason, at.file, at.line);
  // For the command, which keeps these names out of its modules.
  hide(error, "isCycle", true);
  throw error;
}

/** They take memory, so only a file that comes again has them kept. */
function keptSegments(state: State, path: string, text: string): Segment[] {
  const segments = state.splitFiles.get(path) ?? [...splitSegments(text, path)];
  state.splitFiles.set(path, segments);
  return segments;
}
