import { fail } from "../base/fail";

/**
 * The shader with each distinct snippet appended once. WGSL declarations may come in any order, so
 * appending keeps `enable` lines first and leaves the shader's line numbers as they were.
 *
 * A snippet that the shader already holds, outside a comment, is not added again.
 *
 * @throws `TypeError` if the shader or a snippet is not a string.
 * @see https://www.w3.org/TR/WGSL/#declaration-and-scope
 * @example
 * const snippet = "fn one() -> f32 { return 1.0; }";
 * const code = injectWgsl("fn two() -> f32 { return one() + one(); }", snippet);
 * injectWgsl(code, snippet) === code; // => true
 */
export function injectWgsl(shader: string, ...snippets: readonly string[]): string {
  for (const text of [shader, ...snippets]) {
    if (typeof text !== "string") fail(TypeError, "WGSL", text, "a string");
  }
  return snippets.reduce(
    (code, snippet) => (holdsSnippet(code, snippet.trim()) ? code : `${code}\n${snippet}`),
    shader,
  );
}

function holdsSnippet(code: string, snippet: string): boolean {
  if (!code.includes(snippet)) return false;
  let depth = 0;
  for (let i = 0; i <= code.length; i++) {
    if (!depth && code.startsWith(snippet, i)) {
      const neighbours = code.charAt(i - 1) + code.charAt(i + snippet.length);
      if (!snippet || !/\w/.test(neighbours)) return true;
    }
    const pair = code.slice(i, i + 2);
    if (pair === "/*" || (depth && pair === "*/")) {
      depth += pair === "/*" ? 1 : -1;
      i++;
    } else if (!depth && pair === "//") {
      i += code.slice(i).search(/[\n\r]|$/);
    }
  }
  // A comment that never closes would swallow every further copy too.
  return depth > 0;
}
