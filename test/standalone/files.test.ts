// The committed files as text: fresh, documented as src is, and fit to paste.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { basicFunctions } from "../../scripts/basicFunctions";
import { loadEntries } from "../../scripts/publicApi";
import { committedFiles, declarationsIn } from "../../scripts/standaloneFiles";
import { evaluateWith } from "./copies";

const read = (path) => readFileSync(path, "utf8");
const fresh = await committedFiles();
const { exported } = loadEntries();
const { version } = JSON.parse(read("package.json"));

test("standalone/ has no other file", () => {
  const files = readdirSync("standalone").filter((file) => !file.startsWith("custom."));
  expect(files.sort()).toEqual([...fresh.keys()].map((path) => basename(path)).sort());
});

test.each([...fresh.keys()])("%s is fresh; if not, run `npm run standalone`", (path) => {
  expect(read(path)).toBe(fresh.get(path));
  expect(read(path).split("\n", 3).join(" ")).toMatch(new RegExp(` ${version}\\b.*Copyright.*MIT`));
  expect(read(path)).toContain("@example");
});

test.each([...fresh.keys()].filter((path) => path.endsWith(".js")))(
  "%s has each description of its .ts file",
  (path) => {
    const wordsOf = (text) => text.replace(/[\s*/]+/g, " ").trim();
    const typed = read(path.replace(/js$/, "ts"));
    // JSDoc has no place for a comment within a type, so this takes only the outer ones.
    const comments = typed.match(/^\/\*\*[^]*?\*\//gm);
    const paragraphs = comments.flatMap((comment) => comment.split(/^ \* (?=@)/m)).map(wordsOf);
    expect(paragraphs.length).toBeGreaterThan(3);
    expect(paragraphs.filter((text) => !wordsOf(read(path)).includes(text))).toEqual([]);
  },
);

test("the .js copy describes each option", () => {
  const [options] = /interface SampleTypeOptions[^]*?^\}/m.exec(
    read("standalone/supportedSampleType.ts"),
  );
  const descriptions = options.match(/(?<=\/\*\* ).*(?= \*\/)/g);
  expect(descriptions).toHaveLength(6);
  for (const text of descriptions)
    expect(read("standalone/supportedSampleType.js")).toContain(text);
});

describe.each(basicFunctions)("standalone/%s.ts", (name) => {
  const declarations = declarationsIn(`standalone/${name}.ts`);

  test("starts with its function", () => expect(declarations[0].name).toBe(name));

  test("has the doc comments of src", () => {
    const commentsIn = (text) => text.match(/\/\*\*[^]*?\*\//g);
    for (const { name, text } of declarations.filter(({ text }) => /^export /m.test(text))) {
      expect(commentsIn(text), name).toEqual(commentsIn(exported.get(name).getFullText()));
    }
  });

  test("does no more on import than make a literal table", () => {
    const visit = (node) => {
      expect(ts.isCallLikeExpression(node) || ts.isSpreadElement(node)).toBe(false);
      ts.forEachChild(node, visit);
    };
    const { statements } = ts.createSourceFile("file.js", read(`standalone/${name}.js`), 99);
    for (const statement of statements.filter((item) => !ts.isFunctionDeclaration(item))) {
      expect(ts.isVariableStatement(statement)).toBe(true);
      visit(statement);
    }
  });
});

const calls = {
  maxMipLevelCount: ["[256, 64]", 9],
  textureFormatGamma: ['"bgra8unorm-srgb"', 2.2],
  bitsPerTexel: ['"astc-5x4-unorm"', 6.4],
  channelCount: ['"rg11b10ufloat"', 3],
  supportedSampleType: ['"r32float", {}', "unfilterable-float"],
  vertexFormatByteSize: ['"snorm16x4"', 8],
};
const pairs = basicFunctions.flatMap((first, i) =>
  basicFunctions.slice(i + 1).map((second) => [first, second]),
);

test.each([...pairs, basicFunctions].map((names) => [names]))(
  "%j run when pasted together",
  (names) => {
    const text = names.map((name) => read(`standalone/${name}.js`)).join("");
    const expression = `[${names.map((name) => `file.${name}(${calls[name][0]})`)}]`;
    expect(evaluateWith(text, expression)).toEqual(names.map((name) => calls[name][1]));
  },
);
