import { describe } from "../base/fail";
import { checkNesting } from "./limits";
import type { Directive } from "./segments";
import type { Conditional, OpenFile, State } from "./state";
import { reject } from "./WgslPreprocessError";

/** It is asked only if its branch could be the one taken. */
type BranchTest = (state: State, argument: string) => boolean;

/** Whether the line reached is in no branch that is left out. */
export function isActive({ conditionals }: OpenFile): boolean {
  const innermost = conditionals.at(-1);
  return innermost === undefined || innermost.progress === "taking";
}

export function ifDirective(state: State, directive: Directive, test: BranchTest): void {
  const { at } = state;
  const progress = isActive(at) ? "seeking" : "ignored";
  at.conditionals.push({ line: at.line, progress, hasElse: false });
  checkNesting(at, "#if", at.conditionals.length);
  elifDirective(state, directive, test);
}

export function elifDirective(state: State, directive: Directive, test: BranchTest): void {
  const conditional = innermostConditional(state, directive);
  if (conditional.progress === "ignored") return;
  if (conditional.hasElse) reject(state.at, `#${directive.name} after #else`);
  if (conditional.progress !== "seeking") conditional.progress = "taken";
  else if (test(state, directive.argument)) conditional.progress = "taking";
}

export function elseDirective(state: State, directive: Directive): void {
  elifDirective(state, directive, () => true);
  const conditional = innermostConditional(state, directive);
  checkNoArgument(state, directive, conditional);
  conditional.hasElse = true;
}

export function endifDirective(state: State, directive: Directive): void {
  checkNoArgument(state, directive, innermostConditional(state, directive));
  state.at.conditionals.pop();
}

function innermostConditional({ at }: State, { name }: Directive): Conditional {
  return at.conditionals.at(-1) ?? reject(at, `#${name} without #if`);
}

function checkNoArgument(state: State, { name, argument }: Directive, of: Conditional): void {
  if (argument !== "" && of.progress !== "ignored") {
    reject(state.at, `${describe(argument)} after #${name}`);
  }
}
