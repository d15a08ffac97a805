// What Windows, its shells and disks that ignore case do, on any system.
import { renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ignoringCase, listingAsLinks, refusing } from "./otherSystems";
import { light, project, succeeded } from "./project";

describe.each([true, false])("on a disk that ignores case, and tells the true one: %s", (tells) => {
  const disk = ignoringCase(tells);

  test("a shader that is renamed has a module of its new name", () => {
    const { at, typesAfter, modules, load } = project({ "Light.wgsl": light() });
    typesAfter(disk, ".");
    // Some such disks do nothing if only the case differs.
    renameSync(at("Light.wgsl"), at("between"));
    renameSync(at("between"), at("light.wgsl"));
    expect(typesAfter(disk, ".")).toMatchObject(succeeded);
    expect([modules(), load("light.wgsl")]).toEqual([["light.wgsl.ts"], light()]);
  });

  test("a file in another case is included once, and is known as included", () => {
    const { typesAfter, load } = project({
      "main.wgsl": `${light()}#include part.wgsl\n#include PART.wgsl`,
      "Part.wgsl": "@group(0) @binding(0) var<uniform> part: Light;",
    });
    expect(typesAfter(disk, ".").stderr).toMatch(/^Part.wgsl:1: .*name it Part.inc\n$/);
    expect(load("main.wgsl").match(/part/g)).toEqual(["part"]);
  });
});

describe("a module that another process has open", () => {
  const changed = () => {
    const app = project({ "a.wgsl": light(), "b.wgsl": light() });
    app.types(".");
    app.write("a.wgsl", light("watts"));
    app.remove("b.wgsl");
    return app;
  };

  test("is tried again", () => {
    const { typesAfter, load, list } = changed();
    expect(typesAfter(refusing(5), ".")).toMatchObject(succeeded);
    expect([list(), load("a.wgsl")]).toEqual([["a.wgsl", "a.wgsl.ts"], light("watts")]);
  });

  test("is named in the end, and stays whole", () => {
    const { typesAfter, load, list } = changed();
    const refusal = (name) => `${name}.wgsl.ts: Cannot update it: operation not permitted\n`;
    const stderr = refusal("a") + refusal("b");
    expect(typesAfter(refusing(Infinity), ".")).toMatchObject({ status: 1, stderr });
    expect([list(), load("a.wgsl")]).toEqual([["a.wgsl", "a.wgsl.ts", "b.wgsl.ts"], light()]);
  });
});

test("a folder that a listing calls a link is searched, and a real link is not", () => {
  const files = { "src/a.wgsl": "", "src/sub/deep/b.wgsl": light(), "src/dir.wgsl/c.wgsl": "" };
  const app = project({ ...files, "src/node_modules/d.wgsl": "", "far/e.wgsl": "" });
  app.link("src/linked", "far");
  app.types("src");
  app.write("src/sub/deep/b.wgsl", light("watts"));
  app.remove("src/dir.wgsl/c.wgsl.ts");
  const { status, stderr } = app.typesAfter(listingAsLinks, "src", "--check");
  expect([status, ...stderr.match(/^\S+ \w+/gm)]).toEqual([
    1,
    "src/dir.wgsl/c.wgsl.ts: Missing",
    "src/sub/deep/b.wgsl.ts: Stale",
  ]);
});

test("a shader or an include in UTF-16 gives the module that UTF-8 does", () => {
  const text = `// Caf\u00e9 \u{1f4a1}\r\n${light()}`;
  const littleEndian = Buffer.from(`\ufeff${text}`, "utf16le");
  const { types, read } = project({
    "utf8.wgsl": text,
    "little.wgsl": littleEndian,
    "big.wgsl": Buffer.from(littleEndian).swap16(),
    "includer.wgsl": "#include big.wgsl",
  });
  expect(types(".")).toMatchObject(succeeded);
  for (const name of ["little", "big", "includer"]) {
    expect(read(`${name}.wgsl.ts`)).toBe(read("utf8.wgsl.ts"));
  }
});

test.each(["src/*.wgsl", "src/**/a.wgs?"])("%s, which cmd.exe does not expand", (pattern) => {
  const { types } = project({ "src/a.wgsl": light() });
  const stderr = expect.stringMatching(/^src\/\*.*: pass the folder\n$/);
  expect(types(pattern)).toMatchObject({ status: 1, stderr });
});
