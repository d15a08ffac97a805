// The command changes and removes only what was generated, and loses nothing when it fails.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { typeScriptFromWgsl } from "../../src/reflect";
import { broken, light, project } from "./project";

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

test("a module that typeScriptFromWgsl wrote is replaced, even by a fault's", () => {
  const { types, load } = project({
    "a.wgsl": "#ifndef N\n#error No N\n#endif",
    "a.wgsl.ts": typeScriptFromWgsl(light()),
    "b.wgsl": "#define N\n#include a.wgsl",
  });
  expect(types(".").status).toBe(1);
  expect(() => load("a.wgsl")).toThrow("No N");
});

test("a module that 0.5.0 wrote is up to date, and goes with its shader", () => {
  const { types, remove, list } = project({
    "a.wgsl": readFileSync("test/types/passes.wgsl"),
    "a.wgsl.ts": readFileSync("test/types/storedPasses.wgsl.ts"),
  });
  expect(types(".", "--check").status).toBe(0);
  remove("a.wgsl");
  types(".");
  expect(list()).toEqual([]);
});

test("a module that 0.6.0 wrote with flags is known, and only its note and its snippet are renewed", () => {
  const stored = readFileSync("test/types/storedTinted.wgsl.ts", "utf8");
  const { types, read } = project({
    "src/tinted.wgsl": readFileSync("test/types/tinted.wgsl"),
    "src/tinted.wgsl.ts": stored,
    "lib/light.inc": light(),
  });
  const args = ["src", "-Ilib", "-DGAIN=2", "--locate"];
  expect(types(...args, "--check").stderr).toMatch(/^src\/tinted.wgsl.ts: Stale/);
  expect(types(...args).status).toBe(0);
  // The snippet's length also moves the lines that `locate` knows.
  const rest = (text) => text.replace(/\/\/ From webgpu-std[^]*(?=struct Light)|\[\d+, \d+,/g, "");
  const noted = stored.replace(/^\/\/ Made with.*/m, "$& --locate");
  expect(rest(read("src/tinted.wgsl.ts"))).toBe(rest(noted));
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

test("a folder in a module's place is left", () => {
  const { types, read } = project({ "b.wgsl": light(), "b.wgsl.ts/kept": "kept" });
  expect(types(".").stderr).toMatch(/^b.wgsl.ts: Not generated/);
  expect(read("b.wgsl.ts/kept")).toBe("kept");
});

test("a write that fails halfway is named, and leaves the old module and nothing else", () => {
  const { types, typesAfter, write, load, list } = project({ "a.wgsl": light() });
  types(".");
  write("a.wgsl", `// ${"long ".repeat(9999)}`);
  write("b.wgsl", light());
  const limited = `wrap("writeFileSync", (write, path, text) => {
    write(path, text.slice(0, 4096));
    if (text.length > 4096) throw systemError("EFBIG");
  });`;
  expect(typesAfter(limited, ".")).toMatchObject({
    status: 1,
    stderr: "a.wgsl.ts: Cannot update it: file too large\n",
  });
  expect(load("a.wgsl")).toBe(light());
  expect(list()).toEqual(["a.wgsl", "a.wgsl.ts", "b.wgsl", "b.wgsl.ts"]);
});
