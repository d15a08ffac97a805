import { numberToken, wordCharacter } from "../base/wgslText";
import { checkConditionLength, checkNesting, maxConditionLength } from "./limits";
import { joinPieces, pieceOf, replaceWords, type Piece } from "./macros";
import type { State } from "./state";
import { quoted, wordsOfDirective } from "./words";

export interface Token {
  kind: "number" | "word" | "string" | "symbol" | "end";
  text: string;
}

// In the order in which they are tried.
const tokenPatterns: [Token["kind"], RegExp][] = [
  ["number", new RegExp(numberToken, "y")],
  ["word", new RegExp(`${wordCharacter}+`, "y")],
  ["string", new RegExp(quoted, "y")],
  ["symbol", /[<>=!]=|&&|\|\||<<|>>|\S/y],
];

/** The tokens of a condition, with its macros replaced, and then "end" for ever. */
export function* conditionTokens(state: State, condition: string): Generator<Token, never> {
  const { text } = resolveMacros(state, condition, new Map(), 0);
  let index = 0;
  while (index < text.length) {
    const token = tokenAt(text, index);
    index += token?.text.length ?? 1;
    checkConditionLength(state.at, index);
    if (token) yield token;
  }
  for (;;) yield { kind: "end", text: "" };
}

/** `undefined` at a blank. */
function tokenAt(text: string, index: number): Token | undefined {
  for (const [kind, pattern] of tokenPatterns) {
    pattern.lastIndex = index;
    if (pattern.test(text)) return { kind, text: text.slice(index, pattern.lastIndex) };
  }
  return undefined;
}

/** Unlike code, a condition has the macros in a value replaced too. `resolved` holds those met so far. */
function resolveMacros(
  state: State,
  text: string,
  resolved: Map<string, Piece>,
  depth: number,
): Piece {
  checkNesting(state.at, "Macros", depth);
  const valueOf = (name: string): Piece | undefined => {
    // A param's text is a value, never more of the condition.
    const macro = state.params.has(name) ? undefined : state.macros.get(name);
    if (!macro || resolved.has(name)) return resolved.get(name);
    checkConditionLength(state.at, macro.value.text.length);
    // Within its own value, a macro's name is a plain word.
    resolved.set(name, pieceOf(name, true));
    const value = resolveMacros(state, macro.value.text || "true", resolved, depth + 1);
    resolved.set(name, value);
    return value;
  };
  return joinPieces(replaceWords(text, text, wordsOfDirective, valueOf), maxConditionLength);
}
