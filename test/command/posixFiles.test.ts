// What Windows lacks: links to files, some names, and replacing a file that is open.
import { closeSync, lstatSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { light, project, succeeded } from "./project";

test("a shader that cannot be read is named, and its old text cannot run", () => {
  const { at, types, remove, load } = project({ "a.wgsl": light(), "b.wgsl": light() });
  types(".");
  remove("a.wgsl");
  remove("b.wgsl");
  // Unlike a lack of permission, a link to itself stops root too.
  symlinkSync("a.wgsl", at("a.wgsl"));
  symlinkSync("absent", at("b.wgsl"));
  expect(types(".")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^a.wgsl:1: Cannot read it: too many symbolic links.*\nb.wgsl:1: Cannot read it: no such.*\n$/,
    ),
  });
  for (const shader of ["a.wgsl", "b.wgsl"]) expect(() => load(shader)).toThrow(/Cannot read it/);
});

test("a link in a module's place is left", () => {
  const { at, types, read } = project({ "src/a.wgsl": light(), "c.wgsl": "" });
  types("c.wgsl");
  const before = read("c.wgsl.ts");
  symlinkSync(at("c.wgsl.ts"), at("src/a.wgsl.ts"));
  expect(types("src").stderr).toMatch(/^src\/a.wgsl.ts: Not generated/);
  expect(lstatSync(at("src/a.wgsl.ts")).isSymbolicLink()).toBe(true);
  expect(read("c.wgsl.ts")).toBe(before);
});

test("each path to a shader gets its module, with the includes that lie beside that path", () => {
  const { at, types, load } = project({
    "a/s.wgsl": "#include ./own.inc",
    "a/own.inc": "// a",
    "b/own.inc": "// b",
  });
  symlinkSync("../a/s.wgsl", at("b/s.wgsl"));
  symlinkSync("s.wgsl", at("a/twin.wgsl"));
  expect(types("a", "b")).toMatchObject({ ...succeeded, stdout: "Wrote 3 modules.\n" });
  expect([load("a/s.wgsl"), load("b/s.wgsl")]).toEqual(["// a", "// b"]);
});

test("a path with a drive is only absolute", () => {
  const { types } = project({ "src/s.wgsl": "#include C:/x", "src/C:/x": "", "C:/x": "" });
  expect(types("src", "-I.").stderr).toMatch(/Cannot include C:\/x: .* Tried as an absolute path/);
});

test("a backslash means a slash, even beside a file that has one in its name", () => {
  const { types, load, write } = project({ "s.wgsl": '#include "a\\b"', "a\\b": "// Name" });
  expect(types(".").stderr).toMatch(/^s.wgsl:1: Cannot include a\/b: /);
  write("a/b", "// Folder");
  types(".");
  expect(load("s.wgsl")).toBe("// Folder");
});

test("a folder's name stays text in a note, a table and a terminal", () => {
  const name = 'x"\n\x1b globalThis.ran = 1';
  const { types, locate } = project({ [`${name}/a.wgsl`]: "", "s.wgsl": "#include a.wgsl" });
  expect(types(".", "-I", name, "--check").stderr).toContain('x"\ufffd\ufffd global');
  expect(types(".", "-I", name, "--locate")).toMatchObject(succeeded);
  expect(locate("s.wgsl", 1)).toEqual({ file: `${name}/a.wgsl`, line: 1 });
  expect(globalThis.ran).toBeUndefined();
});

test("a reader that has opened the old module sees all of it", () => {
  const { at, types, read, write, load } = project({ "a.wgsl": light() });
  types(".");
  const before = read("a.wgsl.ts");
  const reader = openSync(at("a.wgsl.ts"));
  write("a.wgsl", light("watts"));
  types(".");
  expect([readFileSync(reader, "utf8"), load("a.wgsl")]).toEqual([before, light("watts")]);
  closeSync(reader);
});
