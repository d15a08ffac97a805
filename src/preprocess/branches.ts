import { checkNesting } from "./limits";
import type { Reject } from "./WgslPreprocessError";

/** An `#if` whose `#endif` is still to come. */
export interface Conditional {
  line: number;
  /** "dead" if the whole conditional lies in a branch not taken. */
  state: "seek" | "live" | "done" | "dead";
  else?: boolean;
}

export function isLive(open: Conditional[]): boolean {
  return !open.length || open.at(-1)!.state === "live";
}

/** Applies a conditional directive. `holds` is asked only if its branch could be the one taken. */
export function followBranch(
  open: Conditional[],
  directive: string,
  rest: string,
  line: number,
  holds: () => boolean,
  reject: Reject,
): void {
  if (directive[0] === "i") {
    checkNesting("#if", open.push({ line, state: isLive(open) ? "seek" : "dead" }), reject);
  }
  const top = open.at(-1) ?? reject(`#${directive} without #if`);
  if (directive === "endif") open.pop();
  if (top.state === "dead") return;
  if (top.else && directive !== "endif") reject(`#${directive} after #else`);
  top.else = directive === "endif" || directive === "else";
  if (top.else && rest) reject(`"${rest}" after #${directive}`);
  top.state = top.state !== "seek" ? "done" : top.else || holds() ? "live" : "seek";
}
