import { readdirSync, readFileSync } from "node:fs";

const docs = readdirSync("docs").filter((file) => file.endsWith(".md"));
export const pages = ["README.md", "CONTRIBUTING.md", ...docs.map((file) => `docs/${file}`)];

/** Each fenced block of the manual. The doc comments are in it through the generated pages. */
export const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  let opening;
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => {
    const before = text.slice(0, index);
    const where = `${page}:${before.split("\n").length}`;
    const heading = before
      .match(/^#+ .*/gm)
      .at(-1)
      .replace(/^#+ /, "");
    // Such a block goes on from the last whole one.
    if (language === "ts continued")
      return { where, heading, language: "ts", code: opening + code };
    opening = code;
    return { where, heading, language, code };
  });
});

/** A whole shader names its file in its first line, and the examples import its module. */
export const fileNameOf = ({ code }) => /^\/\/ ([\w/]+\.wgsl)\n/.exec(code)?.[1];

/** The first block of a language under a heading. */
export const codeUnder = (heading, language = "ts") =>
  blocks.find((block) => block.heading === heading && block.language === language).code;
