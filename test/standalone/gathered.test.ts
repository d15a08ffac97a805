// Files that are gathered from src: texelCopyLayout, and any that a user asks for.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { standaloneSource } from "../../scripts/standaloneSource";
import * as std from "../../src";
import * as preprocess from "../../src/preprocess";
import * as reflect from "../../src/reflect";
import { emptyFolder } from "../emptyFolder";
import { typeErrors } from "../typeErrors";
import { writeInto } from "../writeInto";
import { evaluateWith, signaturesIn, strictest } from "./copies";

test.each(["ts", "js"])("texelCopyLayout.%s reads top down", (extension) => {
  const text = readFileSync(`standalone/texelCopyLayout.${extension}`, "utf8");
  const [logic, checks] = text.split("// ---- Checks");
  const [, first] = /^(?:export )?(?:function|const|let|type|interface) (\w+)/m.exec(logic);
  expect(first).toBe("texelCopyLayout");
  expect(checks).toContain("function fail(");
  expect(checks).not.toContain("// ----");
});

test("texelCopyLayout's file answers as the package does", () => {
  const texture = { format: "bc7-rgba-unorm", size: [100, 100, 3] };
  const call = `file.texelCopyLayout(${JSON.stringify(texture)})`;
  expect(evaluateWith(readFileSync("standalone/texelCopyLayout.js"), call)).toEqual(
    std.texelCopyLayout(texture),
  );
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

test("as JavaScript, every function has the same code and the same signatures", async () => {
  const names = Object.keys({ ...std, ...preprocess, ...reflect });
  const [typed, untyped] = await Promise.all(
    ["ts", "js"].map(async (loader) => {
      const text = await standaloneSource(names, `all.${loader}`);
      const { code } = transformSync(text, { loader, minifyWhitespace: true, minifySyntax: true });
      return { code, signatures: signaturesIn([writeInto(emptyFolder(), `all.${loader}`, text)]) };
    }),
  );
  expect(untyped.signatures).toEqual(typed.signatures);
  expect(untyped.code).toBe(typed.code);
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
