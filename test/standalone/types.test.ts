// The committed files, as the compiler of someone who copies them sees them.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { basicFunctions } from "../../scripts/basicFunctions";
import { emptyFolder } from "../emptyFolder";
import { asUserCode, typeErrors } from "../typeErrors";
import { writeInto } from "../writeInto";
import { signaturesIn, strictest } from "./copies";

const read = (path) => readFileSync(path, "utf8");

const formatTypes = ["TextureFormat"];
/** The types that each file exports. */
const exportedTypes = {
  maxMipLevelCount: ["Size", "TextureDimension", "Extent3D"],
  textureFormatGamma: formatTypes,
  bitsPerTexel: formatTypes,
  channelCount: formatTypes,
  supportedSampleType: [
    ...formatTypes,
    ...["SampleTypeOptions", "TextureSampleType", "TextureAspect", "Features"],
  ],
  vertexFormatByteSize: ["VertexFormat"],
};

const copiesIn = (folder, extension) =>
  readdirSync("standalone")
    .filter((file) => file.endsWith(extension) && !file.startsWith("custom."))
    .map((file) => writeInto(folder, file, read(`standalone/${file}`)));

test("each .ts file passes strict tsc away from the checkout, with the package's types", () => {
  const folder = emptyFolder();
  expect(typeErrors(copiesIn(folder, ".ts"), { ...strictest, declaration: true })).toEqual([]);

  writeInto(folder, "is.ts", read("test/types/is.ts"));
  const users = Object.entries(exportedTypes).flatMap(([name, types]) =>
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
