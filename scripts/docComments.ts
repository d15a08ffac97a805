/** From doc comments to Markdown. */
import type ts from "typescript";

export function withoutStars(comment: string): string {
  return comment.replace(/^\/\*\*\s|\s*\*\/$|^ *\*(?!\/) ?/gm, "");
}

export function docComment(node: ts.Node): string {
  const leading = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  return withoutStars(/\/\*\*[^]*\*\//.exec(leading)?.[0] ?? "");
}

/** A block marked "signature" is shown, but not run as an example. */
export function fence(language: string, code: string): string {
  return `\`\`\`${language}\n${code.trim()}\n\`\`\``;
}
