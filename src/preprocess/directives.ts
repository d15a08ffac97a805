import { clip } from "../base/fail";
import { elifDirective, elseDirective, endifDirective, ifDirective, isActive } from "./branches";
import { conditionHolds } from "./condition";
import { defineDirective, isDefined, paramDirective, undefDirective } from "./definitions";
import { includeDirective, pragmaDirective } from "./include";
import type { Directive } from "./segments";
import type { State } from "./state";
import { reject } from "./WgslPreprocessError";

type Obey = (state: State, directive: Directive) => void;

/** These are followed even in a branch that is left out, to find where it ends. */
const conditionalDirectives = new Map<string, Obey>([
  ["if", (state, directive) => ifDirective(state, directive, conditionHolds)],
  ["ifdef", (state, directive) => ifDirective(state, directive, isDefined)],
  ["ifndef", (state, directive) => ifDirective(state, directive, isUndefined)],
  ["elif", (state, directive) => elifDirective(state, directive, conditionHolds)],
  ["elifdef", (state, directive) => elifDirective(state, directive, isDefined)],
  ["elifndef", (state, directive) => elifDirective(state, directive, isUndefined)],
  ["else", elseDirective],
  ["endif", endifDirective],
]);

const otherDirectives = new Map<string, Obey>([
  ["define", defineDirective],
  ["undef", undefDirective],
  ["param", paramDirective],
  ["include", includeDirective],
  ["import", includeDirective],
  ["pragma", pragmaDirective],
  ["error", errorDirective],
]);

export function obeyDirective(state: State, directive: Directive): void {
  const { name } = directive;
  const conditional =
    conditionalDirectives.get(name) ??
    conditionalDirectives.get(name.replace(/^else\s*if/, "elif"));
  if (conditional) {
    conditional(state, directive);
  } else if (isActive(state.at)) {
    const obey = otherDirectives.get(name) ?? unknownDirective;
    obey(state, directive);
  }
}

function isUndefined(state: State, name: string): boolean {
  return !isDefined(state, name);
}

function errorDirective(state: State, { argument }: Directive): never {
  return reject(state.at, argument || "#error");
}

function unknownDirective(state: State, { name, argument }: Directive): never {
  return reject(state.at, `Unknown directive #${clip(name || argument)}`);
}
