import { checkString } from "../base/check";
import { readModule, type ModuleItem } from "./readModule";

/**
 * The shader with the snippets appended, less each module-scope declaration that the shader or an
 * earlier snippet already holds, whatever its blankspace and comments. Two different declarations of
 * one name are both kept, for the compiler to refuse.
 *
 * A snippet's `enable`, `requires` and `diagnostic` directives go in front of the shader's first line,
 * on that line, so the shader's line numbers stay as they were. If you also use `preprocessWgsl`, run
 * it first: here, `#if` is not followed, and a first line that starts with `#` moves down by one.
 *
 * @throws `TypeError` if the shader or a snippet is not a string.
 * @see https://www.w3.org/TR/WGSL/#declaration-and-scope
 * @example
 * const snippet = "fn one() -> f32 { return 1.0; }";
 * const code = injectWgsl("fn two() -> f32 { return one() + one(); }", snippet);
 * injectWgsl(code, snippet) === code; // => true
 * injectWgsl("const a = 1;", "enable f16;const a=1;const b = 2h;"); // => "enable f16; const a = 1;\nconst b = 2h;"
 */
export function injectWgsl(shader: string, ...snippets: readonly string[]): string {
  const { items, isClosed } = readModule(checkString("shader", shader));
  const injection: Injection = { directives: "", code: shader, held: new Set(), isClosed };
  hold(injection, items);
  for (const snippet of snippets) addSnippet(injection, checkString("snippet", snippet));
  const { directives, code } = injection;
  // A preprocessor's directive must start its line.
  return directives && /^[^\S\n]*#/.test(code) ? `${directives}\n${code}` : directives + code;
}

interface Injection {
  directives: string;
  code: string;
  /** The keys of the items that `directives` and `code` hold. */
  held: Set<string>;
  /** Whether `code` ends at module scope. */
  isClosed: boolean;
}

function hold(injection: Injection, items: ModuleItem[]): void {
  for (const key of items.flatMap((item) => item.keys)) injection.held.add(key);
}

function addSnippet(injection: Injection, snippet: string): void {
  const { text, items, isClosed } = readModule(snippet);
  const added: ModuleItem[] = [];
  const leftOut: ModuleItem[] = [];
  for (const item of items) {
    const isNew = item.keys.some((key) => !injection.held.has(key));
    if (isNew && item.directive) {
      injection.directives += `${item.directive} `;
      hold(injection, [item]);
    }
    if (isNew && !item.directive) added.push(item);
    else leftOut.push(item);
  }
  const addsNothing = isClosed && leftOut.length > 0 && added.length === 0;
  if (addsNothing) return;

  const rest = leftOut.length > 0 ? withoutItems(text, leftOut) : snippet;
  // Where declarations cannot tell, as after a comment that never closes, the text itself does.
  const goesByText = !injection.isClosed || added.length === 0;
  if (goesByText && injection.code.includes(rest.trim())) return;

  injection.code += `\n${rest}`;
  if (injection.isClosed) hold(injection, added);
  injection.isClosed &&= isClosed;
}

function withoutItems(text: string, items: ModuleItem[]): string {
  let rest = "";
  let from = 0;
  for (const { start, end } of items) {
    rest += text.slice(from, start);
    from = end;
  }
  return rest + text.slice(from);
}
