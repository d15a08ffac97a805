// The command changes and removes only what was generated, and loses nothing when it fails.
import { spawnSync } from "node:child_process";
import { closeSync, lstatSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { typeScriptFromWgsl } from "../../src/reflect";
import { broken, command, light, project } from "./project";

test("a module whose shader is gone is removed, if the command wrote it", () => {
  const { types, remove, modules, read, write } = project({
    "a.wgsl": light(),
    "b.wgsl": broken,
    "c.wgsl": light(),
    "byHand.wgsl.ts": "export default 1;",
    "fromString.wgsl.ts": typeScriptFromWgsl(light()),
  });
  types(".");
  write("c.wgsl.ts", `\ufeff${read("c.wgsl.ts").replaceAll("\n", "\r\n")}`);
  for (const name of "abc") remove(`${name}.wgsl`);
  expect(types("a.wgsl")).toMatchObject({ status: 1, stdout: "Wrote 0 modules, and removed 1.\n" });
  expect(types(".")).toMatchObject({ status: 1, stdout: "Wrote 0 modules, and removed 2.\n" });
  expect(modules()).toEqual(["byHand.wgsl.ts", "fromString.wgsl.ts"]);
});

test("a module that 0.4.0 wrote is replaced", () => {
  const stored = readFileSync("test/types/stored.wgsl.ts");
  const { types, load } = project({ "a.wgsl": light(), "a.wgsl.ts": stored });
  expect(types(".").status).toBe(0);
  expect(load("a.wgsl")).toBe(light());
});

test.each([
  ["good", light(), "export default 1;"],
  ["broken", broken, ""],
  ["included", "struct", `// Mine.\n${typeScriptFromWgsl("")}`],
])("another's file beside a shader that is %s is left, and named", (kind, shader, mine) => {
  const { types, read, load } = project({
    "a.wgsl": shader,
    "a.wgsl.ts": mine,
    "b.wgsl": kind === "included" ? "#include a.wgsl\nS { a: f32 }" : light(),
  });
  expect(types(".")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a.wgsl.ts: Not generated/m),
  });
  expect(read("a.wgsl.ts")).toBe(mine);
  expect(load("b.wgsl")).toContain("struct");
});

test("a link or a folder in a module's place is left", () => {
  const { at, types, read, write } = project({
    "src/a.wgsl": light(),
    "src/b.wgsl": light(),
    "c.wgsl": "",
  });
  types("c.wgsl");
  const before = read("c.wgsl.ts");
  symlinkSync(at("c.wgsl.ts"), at("src/a.wgsl.ts"));
  write("src/b.wgsl.ts/kept", "kept");
  expect(types("src").stderr).toMatch(
    /^src\/a.wgsl.ts: Not generated.*\nsrc\/b.wgsl.ts: Not generated/,
  );
  expect(lstatSync(at("src/a.wgsl.ts")).isSymbolicLink()).toBe(true);
  expect([read("c.wgsl.ts"), read("src/b.wgsl.ts/kept")]).toEqual([before, "kept"]);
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

test("a write that fails halfway is named, and leaves the old module and nothing else", () => {
  const { at, types, write, load, list } = project({ "a.wgsl": light() });
  types(".");
  write("a.wgsl", `// ${"long ".repeat(9999)}`);
  write("b.wgsl", light());
  const limited = ["-c", 'ulimit -f 8 && exec "$@"', "sh", process.execPath, command, "types", "."];
  expect(spawnSync("sh", limited, { cwd: at("."), encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: "a.wgsl.ts: Cannot update it: file too large\n",
  });
  expect(load("a.wgsl")).toBe(light());
  expect(list()).toEqual(["a.wgsl", "a.wgsl.ts", "b.wgsl", "b.wgsl.ts"]);
});
