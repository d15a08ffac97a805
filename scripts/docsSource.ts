/** The pages of docs/ that are made from the comments in src and wgsl. */
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { noticePattern } from "./notice";
import { isInSignature, isType, loadEntries, partsOf, withDependencies } from "./publicApi";

const read = (path: string): string => readFileSync(path, "utf8");
const withoutStars = (comment: string): string =>
  comment.replace(/^\/\*\*\s|\s*\*\/$|^ \*(?!\/) ?/gm, "");

/** A block marked "signature" is shown, but not run as an example. */
const fence = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trim()}\n\`\`\``;

function declarationOf(statement: ts.Statement): string {
  const parts = partsOf(statement).map((part) => part.getText());
  const { outputText } = ts.transpileDeclaration(parts.join("\n"), {});
  return outputText.replace(/^export (declare )?/gm, "");
}

function docComment(statement: ts.Statement): string {
  const leading = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  return withoutStars(/\/\*\*[^]*\*\//.exec(leading)?.[0] ?? "");
}

function valueEntry(name: string, statement: ts.Statement): string {
  const [prose, example] = docComment(statement).split("@example\n");
  if (!example) throw new Error(`The doc comment of ${name} has no @example`);
  const text = prose!.replace(/^@throws/m, "**Throws:**").replace(/^@see (.*)/m, "\n[Spec]($1)");
  return [
    `### ${name}`,
    fence("ts signature", declarationOf(statement)),
    text,
    fence("ts", example),
  ].join("\n\n");
}

function reference(): string {
  const { checker, entries, exported } = loadEntries();
  // The comments in the index are the headings.
  const groups = read("src/index.ts")
    .split(/^\/\/ /m)
    .slice(1)
    .map((group): [string, string[]] => [group.split("\n")[0]!, group.match(/\w+(?=,| \})/g)!]);
  for (const entry of ["webgpu-std/reflect", "webgpu-std/preprocess"] as const) {
    groups.push([entry, [...entries[entry].keys()]]);
  }
  const sections = groups.flatMap(([title, names]) => [
    `## ${title}`,
    ...names
      .filter((name) => !isType(exported.get(name)!))
      .map((name) => valueEntry(name, exported.get(name)!)),
  ]);
  const signatures = withDependencies(checker, [...exported.values()], isInSignature);
  const types = signatures.filter(isType).map((statement) =>
    statement
      .getFullText()
      .trim()
      .replace(/^export /m, ""),
  );
  return [
    "# Reference",
    "Generated from the doc comments by `npm run docs`. The rules that hold for every function are in the [README](../README.md#rules-for-every-function). In the examples, `device` is a `GPUDevice`.",
    ...sections,
    "## Types",
    `These can be imported: ${[...exported].flatMap(([name, statement]) => (isType(statement) ? `\`${name}\`` : [])).join(", ")}. The rest only serve them.`,
    fence("ts signature", types.join("\n\n")),
  ].join("\n\n");
}

function snippetEntry(name: string, use: string): string {
  const [header, ...rest] = read(`wgsl/${name}.wgsl`).trim().split("\n\n");
  const signatures = rest
    .filter((declaration) => !declaration.startsWith("// Helper"))
    .map((declaration) => declaration.replace(/^(fn [^{]*) \{[^]*/m, "$1"));
  const about = header!
    .replace(noticePattern, "")
    .replace(/^\/\/ ?/gm, "")
    .trim();
  return [`## ${name}`, about, fence("wgsl signature", signatures.join("\n\n")), use].join("\n\n");
}

function snippets(): string {
  const uses = [...read("src/wgsl.ts").matchAll(/(\/\*\*[^]*?\*\/)\nexport const (\w+)/g)];
  return [
    "# Snippets",
    "Generated from the comments in `wgsl/` and `src/wgsl.ts` by `npm run docs`.",
    "Each snippet is a string in `webgpu-std/wgsl`, and a file at `webgpu-std/wgsl/<name>.wgsl`. Each compiles alone, declares no binding or entry point, works in any shader stage, and shares no name with another.",
    ...uses.map(([, comment, name]) => snippetEntry(name!, withoutStars(comment!))),
  ].join("\n\n");
}

/** Each page's text, by its path. */
export async function generatedPages(): Promise<Map<string, string>> {
  const pages = new Map([
    ["docs/reference.md", reference()],
    ["docs/snippets.md", snippets()],
  ]);
  for (const [filepath, text] of pages) {
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}
