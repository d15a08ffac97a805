/** The pages of docs/ that are made from the comments in src and wgsl. */
import { existsSync, readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { fence, withoutStars } from "./docComments";
import { noticePattern } from "./notice";
import { referencePage } from "./referencePage";

const read = (path: string): string => readFileSync(path, "utf8");

function snippetEntry(name: string, use: string): string {
  const text = read(`wgsl/${name}.wgsl`).trim();
  // A blank line within a body is followed by an indented one.
  const [header, ...rest] = text.split(/\n\n(?=\S)/);
  const signatures = rest
    .filter((declaration) => !declaration.startsWith("// Helper"))
    .map((declaration) => declaration.replace(/^(fn [^{]*) \{[^]*/m, "$1"));
  const about = header!
    .replace(noticePattern, "")
    .replace(/^\/\/ ?/gm, "")
    .trim();
  const ownText = `${about}\n\n${fence("wgsl signature", signatures.join("\n\n"))}`;
  // These are too long for an editor to show as a doc comment.
  const examples = `scripts/snippetExamples/${name}.md`;
  return [`## ${name}`, ownText, use, existsSync(examples) ? read(examples) : ""].join("\n\n");
}

function snippets(): string {
  const uses = [...read("src/wgsl.ts").matchAll(/(\/\*\*[^]*?\*\/)\nexport const (\w+)/g)];
  const entries = uses.map(([, comment, name]) => snippetEntry(name!, withoutStars(comment!)));
  return [read("scripts/snippetsOpening.md"), ...entries].join("\n\n");
}

/** Each page's text, by its path. */
export async function generatedPages(): Promise<Map<string, string>> {
  const pages = new Map([
    ["docs/reference.md", referencePage()],
    ["docs/snippets.md", snippets()],
  ]);
  for (const [filepath, text] of pages) {
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}
