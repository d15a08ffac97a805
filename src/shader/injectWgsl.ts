import { checkString } from "../base/check";
import { appendText, builtText, createTextBuilder } from "../base/textBuilder";
import { maskComments, withLineFeeds } from "../base/wgslText";
import { readModule } from "./readModule";

/**
 * Appends snippets to a shader. A declaration that the shader or an earlier snippet already has is not
 * added again, even if its spaces and comments differ. Two different declarations of one name are both
 * kept, for the compiler to refuse. A snippet that declares nothing, such as a comment or a `#define`,
 * is left out if its text is already there. Each of those takes a search of the text.
 *
 * A snippet's `enable`, `requires` and `diagnostic` directives go at the start of the shader's first
 * line, so the shader's line numbers stay as they were.
 *
 * If you also use `preprocessWgsl`, run it first. This function does not follow `#if`, and when it adds
 * a directive, a first line that starts with `#` moves down by one.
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
  const injection: Injection = {
    shader,
    code: shader,
    directives: "",
    held,
    comments: new Set(),
    isClosed,
  };
  for (const snippet of snippets) addSnippet(injection, checkString("snippet", snippet));
  const { directives, code } = injection;
  // A preprocessor's directive must start its line.
  return directives && /^[^\S\n]*#/.test(code) ? `${directives}\n${code}` : directives + code;
}

interface Injection {
  shader: string;
  /** The shader, and what has been appended. */
  code: string;
  directives: string;
  /** The keys of the items so far, in the shader and the snippets. */
  held: Set<string>;
  /** The snippets so far that are only comments. */
  comments: Set<string>;
  /** Whether `code` ends at module scope. */
  isClosed: boolean;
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
  hold(held, added);
  const isWhole = leftOutUpTo === 0;
  const addsNothing = isClosed && !isWhole && added.size === 0;
  if (addsNothing) return;

  const rest = isWhole ? snippet : builtText(kept) + text.slice(leftOutUpTo);
  // Where declarations cannot tell if it is new, as after a comment that never closes, its text does.
  const goesByText = !injection.isClosed || added.size === 0;
  if (goesByText && holdsText(injection, rest.trim())) return;
  injection.code += `\n${rest}`;
  injection.isClosed &&= isClosed;
}

function holdsText({ shader, code, comments }: Injection, text: string): boolean {
  const masked = maskComments(withLineFeeds(text));
  const isComment = masked.unclosedAt === undefined && masked.code.trim() === "";
  if (!isComment) return code.includes(text);
  // To search all of `code` for each of many comments would take long.
  const isHeld = comments.has(text) || shader.includes(text);
  comments.add(text);
  return isHeld;
}
