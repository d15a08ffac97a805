import { checkString } from "../base/check";
import { appendText, builtText, createTextBuilder } from "../base/textBuilder";
import { withLineFeeds } from "../base/wgslText";
import { readModule } from "./readModule";
import { searchIn } from "./textSearch";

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
  const held = new Set<string>();
  const text = withLineFeeds(checkString("shader", shader));
  const isClosed = readModule(text, (item) => hold(held, item.keys));
  const injection: Injection = { directives: "", additions: [], held, isClosed };
  for (const snippet of snippets) addSnippet(injection, checkString("snippet", snippet));
  const { directives, additions } = injection;
  const code = shader + joinAdditions(shader, additions);
  // A preprocessor's directive must start its line.
  return directives && /^[^\S\n]*#/.test(code) ? `${directives}\n${code}` : directives + code;
}

interface Injection {
  directives: string;
  additions: Addition[];
  /** The keys of the items so far, in the shader and the snippets. */
  held: Set<string>;
  /** Whether the text so far ends at module scope. */
  isClosed: boolean;
}

interface Addition {
  text: string;
  /** Where declarations cannot tell if it is new, as after a comment that never closes, its text does. */
  goesByText: boolean;
}

function hold(held: Set<string>, keys: Iterable<string>): void {
  for (const key of keys) held.add(key);
}

function addSnippet(injection: Injection, snippet: string): void {
  const { held } = injection;
  const text = withLineFeeds(snippet);
  const added = new Set<string>();
  const kept = createTextBuilder();
  let leftOutUpTo = 0;
  const isClosed = readModule(text, ({ keys, directive, start, end }) => {
    const isNew = keys.some((key) => !held.has(key));
    if (isNew && !directive) return hold(added, keys);
    if (isNew) injection.directives += `${directive} `;
    hold(held, keys);
    appendText(kept, text.slice(leftOutUpTo, start));
    leftOutUpTo = end;
  });
  const isWhole = leftOutUpTo === 0;
  const addsNothing = isClosed && !isWhole && added.size === 0;
  if (addsNothing) return;

  const rest = isWhole ? snippet : builtText(kept) + text.slice(leftOutUpTo);
  const goesByText = !injection.isClosed || added.size === 0;
  injection.additions.push({ text: `\n${rest}`, goesByText });
  if (injection.isClosed) hold(held, added);
  injection.isClosed &&= isClosed;
}

/** All but those that go by their text, and whose text comes earlier too. */
function joinAdditions(shader: string, additions: Addition[]): string {
  const firstPlaceOf = searchIn(shader + additions.map(({ text }) => text).join(""));
  let joined = "";
  let start = shader.length;
  for (const { text, goesByText } of additions) {
    const part = text.trim();
    const isRepeat = goesByText && firstPlaceOf(part) + part.length <= start;
    if (!isRepeat) joined += text;
    start += text.length;
  }
  return joined;
}
