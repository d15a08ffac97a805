import { describe } from "../base/fail";
import { wordCharacter } from "../base/wgslText";
import { checkMacroCount, checkOutputLength, maxOutputLength } from "./limits";
import { joinPieces, pieceOf, replaceWords, type Macro } from "./macros";
import type { Directive } from "./segments";
import type { State } from "./state";
import { reject } from "./WgslPreprocessError";
import { admitName, wordsOfDirective } from "./words";

const macroName = new RegExp(`^(?!\\d)${wordCharacter}+$`);

export function isMacroName(text: string): boolean {
  return macroName.test(text);
}

function checkMacroName(state: State, text: string): string {
  if (isMacroName(text)) return text;
  return reject(state.at, `Invalid name ${describe(text)}${foreignSyntaxHint(text)}`);
}

/** What to add to an error about `text`, if it looks like another preprocessor's syntax. */
export function foreignSyntaxHint(text: string): string {
  if (text.includes("{")) return ": placeholders such as {i} are not supported";
  if (text.includes("(")) return ": macros take no arguments";
  return "";
}

export function isDefined(state: State, name: string): boolean {
  checkMacroName(state, name);
  return state.params.has(name) || state.macros.has(name);
}

export function createMacro(state: State, written: string): Macro {
  const pieces = replaceWords(written, written, wordsOfDirective, (word) => {
    return state.macros.get(word)?.value;
  });
  const value = joinPieces(pieces, maxOutputLength);
  state.macroLength += value.text.length;
  checkOutputLength(state.at, state.macroLength);
  return { written, value };
}

export function setMacro(state: State, name: string, macro: Macro): void {
  state.macros.set(name, macro);
  checkMacroCount(state.at, state.macros.size);
  admitName(state.macroWords, name);
}

export function defineDirective(state: State, { argument }: Directive): void {
  const [name = ""] = argument.split(/\s/, 1);
  checkMacroName(state, name);
  const written = argument.slice(name.length).trim();
  const earlier = state.macros.get(name)?.written ?? state.params.get(name);
  state.macros.delete(name);
  const macro = createMacro(state, written);
  if (earlier !== undefined && !isSameValue(earlier, macro)) {
    // An #undef would throw the caller's value away.
    const advice = state.givenNames.has(name) ? "put this line in #ifndef" : "#undef it first";
    reject(state.at, `${describe(name)} is already defined as ${describe(earlier)}: ${advice}`);
  }
  setMacro(state, name, macro);
}

function isSameValue(earlier: string, { written, value }: Macro): boolean {
  const spaced = (text: string): string => text.replace(/\s+/g, " ");
  return spaced(earlier) === spaced(written) || earlier === value.text;
}

export function undefDirective(state: State, { argument }: Directive): void {
  checkMacroName(state, argument);
  state.params.delete(argument);
  state.macros.delete(argument);
  state.givenNames.delete(argument);
}

export function paramDirective(state: State, { argument }: Directive): void {
  for (const name of argument.split(/\s+/)) {
    checkMacroName(state, name);
    const written = state.params.get(name) ?? reject(state.at, `Missing param ${describe(name)}`);
    setMacro(state, name, { written, value: pieceOf(written, true) });
  }
}
