import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { committedFiles, standaloneSource } from "../scripts/standaloneSource";
import * as std from "../src";
import * as preprocess from "../src/preprocess";
import * as reflect from "../src/reflect";
import { emptyFolder } from "./emptyFolder";
import { formatNames, vertexFormatNames } from "./spec";
import { typeErrors } from "./typeErrors";

const strictest = Object.fromEntries(
  `noPropertyAccessFromIndexSignature noUncheckedIndexedAccess exactOptionalPropertyTypes
  erasableSyntaxOnly noUnusedLocals noUnusedParameters noImplicitReturns noImplicitOverride
  noFallthroughCasesInSwitch verbatimModuleSyntax`
    .split(/\s+/)
    .map((flag) => [flag, true]),
);

/** The value of `expression`, in plain Node, with the text of a module imported as `file`. */
function evaluateWith(text, expression) {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, "file.mjs"), text);
  const input = `import * as file from "./file.mjs"; console.log(JSON.stringify(${expression}))`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { cwd, input }));
}

describe.each(committedFiles)("%s", (name, ...others) => {
  test.each(["ts", "js"])(
    "the .%s file is fresh; if not, run `npm run standalone`",
    async (extension) => {
      const path = `standalone/${name}.${extension}`;
      expect(readFileSync(path, "utf8")).toBe(await standaloneSource([name, ...others], path));
      expect(readFileSync(path, "utf8")).toContain("@example");
    },
  );

  test.each(["ts", "js"])("the .%s file says whose it is, and reads top down", (extension) => {
    const text = readFileSync(`standalone/${name}.${extension}`, "utf8");
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(text.split("\n", 3).join(" ")).toMatch(new RegExp(` ${version}\\b.*Copyright.*MIT`));
    const [logic, checks] = text.split("// ---- Checks");
    expect(/^(?:export )?(?:function|const|let|type|interface) (\w+)/m.exec(logic)[1]).toBe(name);
    expect(checks).toContain("function fail(");
    expect(checks).not.toContain("// ----");
  });

  test("alone in a folder, it passes strict tsc and answers as the package does", () => {
    const copy = join(emptyFolder(), "copy.ts");
    copyFileSync(`standalone/${name}.ts`, copy);
    expect(typeErrors([copy], strictest)).toEqual([]);
    const inputs =
      {
        maxMipLevelCount: [[256, 64], { width: 5 }],
        vertexFormatByteSize: vertexFormatNames,
        texelCopyLayout: [{ format: "bc7-rgba-unorm", size: [100, 100, 3] }],
      }[name] ?? formatNames;
    const answers = evaluateWith(
      readFileSync(`standalone/${name}.js`),
      `${JSON.stringify(inputs)}.map((x) => file.${name}(x))`,
    );
    expect(answers).toEqual(inputs.map((x) => std[name](x)));
  });
});

test.each(["writeVertices", "reflectWgsl", "convertTexels"])(
  "%s alone passes strict tsc",
  async (name) => {
    const path = join(emptyFolder(), "one.ts");
    writeFileSync(path, await standaloneSource([name], path));
    expect(typeErrors([path], strictest)).toEqual([]);
  },
);

test("texelCopyLayout's file also pads and unpads", () => {
  const layout = `file.texelCopyLayout({ format: "r8unorm", size: [1, 2] }, { rowAlignment: 2 })`;
  const calls = `[file.padRows, file.unpadRows].map((f) => [...f(Uint8Array.of(1, 2, 3), ${layout})])`;
  expect(evaluateWith(readFileSync("standalone/texelCopyLayout.js"), calls)).toEqual([
    [1, 0, 2, 0],
    [1, 3],
  ]);
});

test("every function fits in one file", async () => {
  const names = Object.keys({ ...std, ...preprocess, ...reflect });
  const path = join(emptyFolder(), "all.ts");
  writeFileSync(path, await standaloneSource(names, path));
  expect(typeErrors([path], strictest)).toEqual([]);
  const expression = `[Object.keys(file), file.textureFormatCapabilities("r8unorm").blendable, file.preprocessWgsl("#if 1\\na\\n#endif").code, file.reflectWgsl("struct S { a: array<f32, 1 + 2> }").structs.S.size]`;
  expect(evaluateWith(await standaloneSource(names, "all.js"), expression)).toEqual([
    names.sort(),
    true,
    "a",
    12,
  ]);
});

test("the command writes the functions named, and refuses an unknown one", () => {
  const out = join(emptyFolder(), "not", "yet", "mine.js");
  const run = (...names) =>
    spawnSync(
      process.execPath,
      ["--import", "tsx", "scripts/standalone.ts", ...names, "--out", out],
      { encoding: "utf8" },
    );
  expect(run("alignTo", "wgslStruct").status).toBe(0);
  expect(evaluateWith(readFileSync(out), "Object.keys(file)")).toEqual(["alignTo", "wgslStruct"]);
  expect(run("alignto")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Unknown name "alignto"'),
  });
  const usage = expect.stringContaining("Usage: npm run standalone");
  expect(run("--help")).toMatchObject({ status: 0, stdout: usage, stderr: "" });
  for (const wrong of [run(), run("--output")]) {
    expect(wrong).toMatchObject({ status: 1, stderr: usage });
    expect(wrong.stderr).not.toMatch(/^\s+at /m);
  }
});
