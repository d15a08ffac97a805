import { readdirSync, readFileSync } from "node:fs";

const docs = readdirSync("docs").filter((file) => file.endsWith(".md"));
export const pages = ["README.md", "CONTRIBUTING.md", ...docs.map((file) => `docs/${file}`)];

/** Each fenced block of the manual. The doc comments are in it through the generated pages. */
export const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => {
    return { where: `${page}:${text.slice(0, index).split("\n").length}`, language, code };
  });
});

export const needsBrowser = ({ code }) => code.includes("getContext(");
