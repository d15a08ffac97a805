/** What would end a comment, or a file would change, or a reader not see. */
const unsafe = /[\p{Cc}\p{Bidi_C}\u2028\u2029\ufeff\ufffd]/gu;

/** One line, which both TypeScript and JSON read as `text`. */
export function stringLiteral(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(unsafe, escape);
}
