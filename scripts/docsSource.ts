/** The pages of docs/ that are made from the comments in src and wgsl. */
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { fence, withoutStars } from "./docComments";
import { noticePattern } from "./notice";
import { referencePage } from "./referencePage";

const read = (path: string): string => readFileSync(path, "utf8");

function snippetEntry(name: string, use: string): string {
  const [header, ...rest] = read(`wgsl/${name}.wgsl`).trim().split("\n\n");
  const signatures = rest
    .filter((declaration) => !declaration.startsWith("// Helper"))
    .map((declaration) => declaration.replace(/^(fn [^{]*) \{[^]*/m, "$1"));
  const about = header!
    .replace(noticePattern, "")
    .replace(/^\/\/ ?/gm, "")
    .trim();
  const ownText = `${about}\n\n${fence("wgsl signature", signatures.join("\n\n"))}`;
  // The snippet's own text comes first, unless the doc comment marks its place with a rule.
  const rule = /^---$/m;
  const entry = rule.test(use) ? use.replace(rule, () => ownText) : `${ownText}\n\n${use}`;
  return `## ${name}\n\n${entry}`;
}

function snippets(): string {
  const uses = [...read("src/wgsl.ts").matchAll(/(\/\*\*[^]*?\*\/)\nexport const (\w+)/g)];
  return [
    "# Snippets",
    "A snippet is WGSL to add to your own shader. Import it as a string from `webgpu-std/wgsl`, and pass it to [`injectWgsl`](reference.md#injectwgsl). Or paste it from [wgsl/](../wgsl), or have a bundler load `webgpu-std/wgsl/<name>.wgsl?raw`.",
    "Each compiles alone, declares no binding or entry point, works in any shader stage, and shares no name with another. `npm run docs` makes this page from the comments in `wgsl/` and `src/wgsl.ts`.",
    ...uses.map(([, comment, name]) => snippetEntry(name!, withoutStars(comment!))),
  ].join("\n\n");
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
