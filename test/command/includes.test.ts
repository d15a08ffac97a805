// Which file an #include means.
import { linkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as snippets from "../../src/wgsl";
import { broken, light, project, succeeded } from "./project";

test.each([
  ["src/lib/one.wgsl", ["-I", "."], "const one = 1;"],
  ["/src/lib/one.wgsl", ["-I."], "const one = 1;"],
  ["some-package/noise.wgsl", ["--include-dir", "node_modules"], "const noise = 1;"],
  ["@scope/b/b.wgsl", ["-I", "src", "--include-dir=node_modules"], "const b = 1;"],
  ["src\\lib\\one.wgsl", ["-I", "."], "const one = 1;"],
])("%s is found with %j", (path, flags, text) => {
  const { types, load } = project({
    "src/parts/cube/s.wgsl": `#include "${path}"`,
    "src/lib/one.wgsl": "const one = 1;",
    "node_modules/some-package/noise.wgsl": '#include "./inner.wgsl"',
    "node_modules/some-package/inner.wgsl": "const noise = 1;",
    "node_modules/@scope/b/b.wgsl": "const b = 1;",
  });
  expect(types("src", ...flags)).toMatchObject(succeeded);
  expect(load("src/parts/cube/s.wgsl")).toBe(text);
});

test("each kind of path takes the first file in its order", () => {
  const { at, types, load, write } = project();
  const rooted = (path) => at(path).replace(/^\w:/, "").replaceAll("\\", "/");
  const paths = ["srgb", "a", "b", "c", "folder", "/a", rooted("d"), at("e")];
  write("src/s.wgsl", paths.map((path) => `#include "${path}"`).join("\n"));
  const files = ["src/srgb", "src/a", "src/folder/x", "d", "e", `two${rooted("d")}`];
  const inFolders = ["one/srgb", "one/a", "one/b", "two/a", "two/b", "two/c", "two/folder"];
  for (const file of [...files, ...inFolders]) write(file, `// ${file}`);
  expect(types("src", "-Ione", "-Itwo")).toMatchObject(succeeded);
  const found = ["src/a", "one/b", "two/c", "two/folder", "one/a", `two${rooted("d")}`, "e"];
  expect(load("src/s.wgsl")).toBe([snippets.srgb, ...found.map((file) => `// ${file}`)].join("\n"));
});

test.each(["./x", "../x", ".\\x"])("%s is only beside the including file", (path) => {
  const { types } = project({ "src/a/s.wgsl": `#include "${path}"`, "lib/x": "", "lib/b/x": "" });
  expect(types("src", "-Ilib/b").stderr).toMatch(/no such file or directory. Tried in "src\/a"\n$/);
});

test.each(["srgb", "textureLoadBilinear"])(
  "%s always means the snippet, and ./ a file of that name",
  (name) => {
    const { types, load } = project({
      "snippet.wgsl": `#include "${name}"`,
      "file.wgsl": `#include "./${name}"`,
      [name]: "// Mine",
    });
    expect(types(".", "-I", ".")).toMatchObject(succeeded);
    expect([load("snippet.wgsl"), load("file.wgsl")]).toEqual([snippets[name], "// Mine"]);
  },
);

test("a backslash separates folders, for the included file's own includes too", () => {
  const { types, load } = project({
    "s.wgsl": '#include "parts\\c.inc"',
    "parts/c.inc": '#include "./d.inc"',
    "parts/d.inc": "// parts",
    "d.inc": "// parent",
  });
  expect(types(".")).toMatchObject(succeeded);
  expect(load("s.wgsl")).toBe("// parts");
});

test("stderr names the folders that were tried, and the module's error names none", () => {
  const { types, read } = project({ "src/a/s.wgsl": "\n#include lib/x", "one/y": "", "two/y": "" });
  const fault = "s.wgsl:2: Cannot include lib/x: no such file or directory";
  expect(types("src").stderr).toMatch(new RegExp(`^src/a/${fault}. Tried in "src/a". .* -I `));
  const { stderr } = types("src", "-Ione", "-Itwo");
  expect(stderr).toBe(`src/a/${fault}. Tried in "src/a", in "one", in "two"\n`);
  expect(read("src/a/s.wgsl.ts")).toContain(`new Error("${fault}")`);
});

test.each([[[]], [["-I."]]])("a misspelt snippet is told the snippets, with %j", (flags) => {
  const { types } = project({ "s.wgsl": "#include <textureGatherWeight>" });
  const [, listed] = /The snippets are ([\w, ]+)/.exec(types(".", ...flags).stderr);
  expect(listed.split(", ").sort()).toEqual(Object.keys(snippets).sort());
});

test("a faulty file is known as included through -I", () => {
  const { types } = project({
    "src/a.wgsl": "#import <src/lib/b.wgsl>",
    "src/lib/b.wgsl": broken,
  });
  expect(types("src", "-I.").stderr).toMatch(/^src\/lib\/b.wgsl:3: .*name it b.inc\n$/);
});

describe("through a link to a folder", () => {
  const store = "node_modules/.pnpm/noise@1/node_modules";
  const pnpmProject = (root = ".") => {
    const app = project({
      [`${root}/src/s.wgsl`]: '#include "../node_modules/noise/src/noise.wgsl"',
      [`${root}/${store}/noise/src/noise.wgsl`]: '#include "../../hash/hash.wgsl"',
      [`${root}/node_modules/.pnpm/hash@1/node_modules/hash/hash.wgsl`]: "// The package's",
      [`${root}/node_modules/hash/hash.wgsl`]: "// The app's",
    });
    app.link(`${root}/node_modules/noise`, `${root}/${store}/noise`);
    app.link(`${root}/${store}/hash`, `${root}/node_modules/.pnpm/hash@1/node_modules/hash`);
    return app;
  };

  test("`..` leaves a package for its real parent, or else for the one that it spells", () => {
    const { types, load, remove } = pnpmProject();
    expect(types("src")).toMatchObject(succeeded);
    expect(load("src/s.wgsl")).toBe("// The package's");
    remove(`${store}/hash`);
    expect(types("src")).toMatchObject(succeeded);
    expect(load("src/s.wgsl")).toBe("// The app's");
  });

  test("a project that lies behind a link has the same module", () => {
    const { types, link, locate } = pnpmProject("deep/er/app");
    link("app", "deep/er/app");
    expect(types("app/src", "--locate")).toMatchObject(succeeded);
    expect(locate("app/src/s.wgsl", 1).file).toBe(`../${store}/hash/hash.wgsl`);
  });

  test("elsewhere `..` goes by its spelling, unless that finds nothing", () => {
    const { types, link, load, remove } = project({
      "src/s.wgsl": "#include lib/a.inc",
      "far/shared/a.inc": "#include ../b.inc",
      "far/b.inc": "// Real",
      "src/b.inc": "// Spelt",
    });
    link("src/lib", "far/shared");
    types("src");
    expect(load("src/s.wgsl")).toBe("// Spelt");
    remove("src/b.inc");
    types("src");
    expect(load("src/s.wgsl")).toBe("// Real");
  });

  test("a file is included once, is known as included, and keeps its first path", () => {
    const { types, link, load, locate } = project({
      "src/s.wgsl": `${light()}#include lib/camera.wgsl\n#include ../shared/camera.wgsl`,
      "shared/camera.wgsl": "@group(0) @binding(0) var<uniform> camera: Light;",
    });
    link("src/lib", "shared");
    expect(types(".", "--locate").stderr).toMatch(/^shared\/camera.wgsl:1: .* camera.inc\n$/);
    expect(load("src/s.wgsl").match(/camera/g)).toHaveLength(1);
    expect(locate("src/s.wgsl", 2)).toEqual({ file: "lib/camera.wgsl", line: 1 });
  });

  test("a cycle is a fault even with guards, unless #pragma once ends it", () => {
    const { types, link, load, write } = project({
      "s.wgsl": "#include lib/a.inc",
      "lib/a.inc": "",
    });
    link("same", "lib");
    const guardWith = (guard) =>
      write("lib/a.inc", `${guard}\n#include ../same/a.inc\nconst a = 1;\n#endif`);
    guardWith("#ifndef A\n#define A");
    expect(types(".")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^lib\/a.inc:3: Include cycle/),
    });
    guardWith("#pragma once\n#if 1");
    expect(types(".")).toMatchObject(succeeded);
    expect(load("s.wgsl")).toBe("const a = 1;");
  });

  test.each([
    ["", "lib/x.inc", ".."],
    ["/lib", "x.inc", "../lib"],
    ["/linked", "x.inc", "../linked"],
  ])("-I $PWD%s gives the module that a relative path does", (inner, include, noted) => {
    const { at, link, runIn, read } = project({
      "deep/real/src/s.wgsl": `#include ${include}`,
      "deep/real/lib/x.inc": "// x",
    });
    link("link", "deep/real");
    link("above", "deep");
    link("deep/real/linked", "deep/real/lib");
    const run = (...args) => runIn("link", "types", "--locate", ...args);
    expect(run("src", "-I", `.${inner}`)).toMatchObject(succeeded);
    expect(read("link/src/s.wgsl.ts")).toContain(`// Made with -I ${noted} --locate\n`);
    for (const spelling of [at("link"), at("above/real")]) {
      expect(run("src", "--check", "-I", spelling + inner)).toMatchObject(succeeded);
      expect(run(`${spelling}/src`, "--check", "-I", spelling + inner)).toMatchObject(succeeded);
      expect(run(`${spelling}/src`, "--check", "-I", `.${inner}`)).toMatchObject(succeeded);
    }
  });

  test("two paths to one folder do not write over each other", () => {
    const { types, link } = project({ "shared/a.wgsl": "#include b.inc", "lib/b.inc": "" });
    link("src/linked", "shared");
    expect(types("shared", "src/linked", "-Ilib").stdout).toBe("Wrote 1 module.\n");
    expect(types("shared", "src/linked", "-Ilib", "--check")).toMatchObject(succeeded);
  });
});

test("equal files of two packages, which pnpm gives one inode, are two files", () => {
  const { at, types, load } = project({
    "s.wgsl": "#include a/index.inc\n#include b/index.inc",
    "a/index.inc": "#include own.inc",
    "a/own.inc": "// a",
    "b/own.inc": "// b",
  });
  linkSync(at("a/index.inc"), at("b/index.inc"));
  types(".");
  expect(load("s.wgsl")).toBe("// a\n// b");
});

test("includes 1,000 deep are refused, and no file is read again for each shader", () => {
  const chain = Array.from({ length: 1000 }, (_, i) => [`${i}.wgsl`, `#include ${i + 1}.wgsl`]);
  const { typesAfter } = project({ ...Object.fromEntries(chain), "1000.wgsl": "" });
  const counting = `let reads = 0;
    wrap("readFileSync", (read, ...args) => (reads++, read(...args)));
    process.on("exit", () => console.log(reads + " reads"));`;
  const { stderr, stdout } = typesAfter(counting, ".");
  expect(stderr).toMatch(/^256.wgsl:1: #include nested past 256\n/);
  expect(Number(/(\d+) reads/.exec(stdout)[1])).toBeLessThan(3000);
});
