// The committed files as text: fresh, documented as src is, and fit to paste.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { basicFunctions } from "../../scripts/basicFunctions";
import { loadEntries } from "../../scripts/publicApi";
import { committedFiles, declarationsIn } from "../../scripts/standaloneFiles";
import { emptyFolder } from "../emptyFolder";
import { asUserCode, typeErrors } from "../typeErrors";
import { writeInto } from "../writeInto";
import { evaluateWith, signaturesIn, strictest } from "./copies";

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

const formatTypes = ["TextureFormat", "TextureComponentType"];
/** The types that each file has exported since its release. */
const releasedTypes = {
  maxMipLevelCount: ["Size", "TextureDimension", "Extent3D"],
  textureFormatGamma: formatTypes,
  bitsPerTexel: formatTypes,
  channelCount: formatTypes,
  supportedSampleType: [
    ...formatTypes,
    ...["SampleTypeOptions", "TextureSampleType", "TextureAspect", "Features"],
  ],
  vertexFormatByteSize: ["VertexFormat", "VertexComponentType"],
};

const copiesIn = (folder, extension) =>
  [...fresh.keys()]
    .filter((path) => path.endsWith(extension))
    .map((path) => writeInto(folder, basename(path), read(path)));

test("each .ts file passes strict tsc away from the checkout, with the package's types", () => {
  const folder = emptyFolder();
  expect(typeErrors(copiesIn(folder, ".ts"), { ...strictest, declaration: true })).toEqual([]);

  writeInto(folder, "is.ts", read("test/types/is.ts"));
  const users = Object.entries(releasedTypes).flatMap(([name, types]) =>
    [name, "webgpuStd"].map((file) => {
      const pairs = [
        ...types.map((type) => `copy.${type}, std.${type}`),
        `typeof copy.${name}, typeof std.${name}`,
      ];
      const program = `import type * as copy from "./${file}";
        import type * as std from "webgpu-std";
        import type { Same } from "./is";
        ${pairs.map((pair) => `true satisfies Same<${pair}>;`).join("\n")}`;
      return writeInto(folder, `${name}-in-${file}.ts`, program);
    }),
  );
  expect(typeErrors(users, { ...asUserCode, types: [] })).toEqual([]);
});

const es2017 = { target: ts.ScriptTarget.ES2017, lib: ["lib.es2017.d.ts"] };
const checkJs = { allowJs: true, checkJs: true };

test("each .ts file compiles at ES2017", () => {
  expect(typeErrors(copiesIn(emptyFolder(), ".ts"), { ...strictest, ...es2017 })).toEqual([]);
});

test("each .js file passes strict checkJs, with nothing switched off", () => {
  const copies = copiesIn(emptyFolder(), ".js");
  expect(typeErrors(copies, { ...checkJs, ...es2017 })).toEqual([]);
  expect(copies.filter((path) => read(path).includes("@ts-"))).toEqual([]);
});

test("each .js file's functions have the signatures of its .ts file's", () => {
  const [typed, untyped] = [".ts", ".js"].map((type) =>
    signaturesIn(copiesIn(emptyFolder(), type)),
  );
  expect(untyped).toEqual(typed);
  expect(typed).toContain("maxMipLevelCount2D(size: Size): number");
});

test("each .js file's types fit the package's, and refuse a wrong argument", () => {
  const folder = emptyFolder();
  copiesIn(folder, ".js");
  const users = basicFunctions.flatMap((name) =>
    [name, "webgpuStd"].map((file) => {
      const program = `import { ${name} as copy } from "./${file}.js";
        import { ${name} as imported } from "webgpu-std";
        copy satisfies typeof imported;
        imported satisfies typeof copy;
        // @ts-expect-error
        copy(${name === "maxMipLevelCount" ? '[1], "4d"' : '"rgba8"'});`;
      return writeInto(folder, `${name}-in-${file}.ts`, program);
    }),
  );
  expect(typeErrors(users, { ...asUserCode, ...checkJs, types: [] })).toEqual([]);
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
