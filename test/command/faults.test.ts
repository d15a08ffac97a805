import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { srgb } from "../../src/wgsl";
import { broken, light, project, succeeded } from "./project";

test("a fault is reported, the others are done, and the old shader cannot run", () => {
  const { types, write, load } = project({ "src/a.wgsl": light(), "src/b.wgsl": light() });
  types("src");
  write("src/a.wgsl", broken);
  write("src/b.wgsl", light("watts"));
  const message = `a.wgsl:3: Invalid WGSL "@group(0) var image: texture_2d<f32>": expected @group and @binding`;
  expect(types("src")).toMatchObject({ status: 1, stderr: `src/${message}\n` });
  expect(() => load("src/a.wgsl")).toThrow(new Error(message));
  expect(load("src/b.wgsl")).toBe(light("watts"));
  expect(types("src").status).toBe(1);
});

test.each([
  ["a directive", "\n#if 1", /^lib\/x.inc:2: #if without #endif\n$/],
  ["a declaration", `#define A\n${broken}`, /^lib\/x.inc:4: Invalid WGSL "@group.*\n$/],
  [
    "an include",
    '#include "./no/y.wgsl"',
    /^lib\/x.inc:1: Cannot include no\/y.wgsl: no such file.*\n$/,
  ],
  ["a folder", '#include "../src"', /^lib\/x.inc:1: Cannot include ..\/src: not a file\n$/],
  ["a cycle", "\n#include x.inc", /^lib\/x.inc:2: Include cycle.*\n$/],
  ["Latin-1", Buffer.from("\r\n// café", "latin1"), /^lib\/x.inc:2: Not UTF-8.*\n$/],
  ["UTF-16 with no mark", Buffer.from(light(), "utf16le"), /^lib\/x.inc:1: Misdecoded UTF-16.*\n$/],
  ["half a pair", Buffer.from("\ufeff\n\ud800", "utf16le"), /^lib\/x.inc:2: Not UTF-16.*\n$/],
  ["an odd byte", Buffer.of(0xff, 0xfe, 0x20), /^lib\/x.inc:1: Not UTF-16.*\n$/],
  [
    "a name that is not declared",
    "@group(0) @binding(0) var<uniform> air: Air;",
    /^lib\/x.inc:1: .*Air is not declared. An #include may be missing\n$/,
  ],
])("the fault of %s is told once, with the file and line that have it", (_, text, message) => {
  const { types, load } = project({
    "src/a.wgsl": '\n\n\n\n\n#include "../lib/x.inc"',
    "src/deep/b.wgsl": '#include <srgb>\n#include "../../lib/x.inc"',
    "lib/x.inc": text,
  });
  expect(types("src")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(() => load("src/a.wgsl")).toThrow(/^\.\.\/lib\/x.inc:\d: /);
});

test("a fault that shows in a snippet names the shader", () => {
  const { types } = project({ "a.wgsl": `${srgb}\n#include <srgb>` });
  expect(types(".").stderr).toMatch(
    /^a.wgsl:1: On line \d+ of the snippet srgb: .*one declaration/,
  );
});

test("the message stays text", () => {
  const text = '"); globalThis.ran = ("`${globalThis.ran = 1}` \\ \\u \'</script>';
  const { types, load } = project({ "a.wgsl": `#error ${text}` });
  expect(types(".").stderr).toBe(`a.wgsl:1: ${text}\n`);
  expect(() => load("a.wgsl")).toThrow(new Error(`a.wgsl:1: ${text}`));
  expect(globalThis.ran).toBeUndefined();
});

test("a terminal is sent no control character", () => {
  const { types } = project({ "a.wgsl": "#error \x1b[32mgreen" });
  expect(types(".").stderr).toBe("a.wgsl:1: \ufffd[32mgreen\n");
});

const part = "@group(0) @binding(0) var<uniform> light: Light;";

const advice = (name) =>
  `Another shader includes ${name}.wgsl. If it is only a part of others, name it ${name}.inc`;

test("a shader's fault fails the run and --check, though a variant includes it", () => {
  const { types, load } = project({
    "blur.wgsl":
      "#ifdef HIGH\nconst taps = 9;\n#endif\n@compute @workgroup_size(taps) fn main() {}",
    "blurHigh.wgsl": '#define HIGH\n#include "./blur.wgsl"',
  });
  for (const flags of [[], ["--check"]]) {
    const { status, stderr } = types(".", ...flags);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^blur.wgsl:4: .*taps.*\n$/)]);
    expect(stderr).toContain(advice("blur"));
  }
  expect(() => load("blur.wgsl")).toThrow(/^blur.wgsl:4: (?!.*Another)/);
  expect(load("blurHigh.wgsl")).toContain("taps = 9");
});

test("a part that is named .inc fails nothing, and its old module goes", () => {
  const { types, write, remove, modules } = project({
    "main.wgsl": `${light()}#include part.wgsl`,
    "part.wgsl": part,
  });
  expect(types(".").status).toBe(1);
  expect(types("main.wgsl")).toMatchObject(succeeded);
  remove("part.wgsl");
  write("part.inc", part);
  write("main.wgsl", `${light()}#include part.inc`);
  expect(types(".")).toMatchObject(succeeded);
  expect(modules()).toEqual(["main.wgsl.ts"]);
});

test.each([
  ["nothing includes it", { a: part }, ["a"], []],
  ["it includes itself", { a: "#include a.wgsl" }, ["a"], []],
  ["only a dead branch does", { a: "#if 0\n#include b.wgsl\n#endif", b: part }, ["b"], []],
  ["an earlier shader has its fault too", { a: "#include b.wgsl", b: broken }, ["b"], ["b"]],
  ["a later shader has its fault too", { a: broken, b: "#include a.wgsl" }, ["a"], ["a"]],
  ["the includer fails later", { a: "#include b.wgsl\n#error no", b: part }, ["a", "b"], ["b"]],
  [
    "two include each other",
    { a: "#include b.wgsl", b: "#include a.wgsl" },
    ["b", "a"],
    ["a", "b"],
  ],
])("where %s, each fault is told once, with the right advice", (_, shaders, blamed, advised) => {
  const files = Object.entries(shaders).map(([name, text]) => [`${name}.wgsl`, text]);
  const { types, modules } = project(Object.fromEntries(files));
  const { status, stderr } = types(".");
  expect([status, stderr.match(/^\w+(?=.wgsl:\d+: )/gm)]).toEqual([1, blamed]);
  expect(stderr.match(/Another.*/g) ?? []).toEqual(advised.map(advice));
  expect(modules()).toEqual(files.map(([name]) => `${name}.ts`));
});

test("a shader whose extension has capitals fails the run with its fault, like any other", () => {
  const { types, load } = project({ "UP.WGSL": broken });
  const failed = { status: 1, stderr: expect.stringMatching(/^UP.WGSL:3: /) };
  expect(types(".")).toMatchObject(failed);
  expect(types(".", "--check")).toMatchObject(failed);
  expect(() => load("UP.WGSL")).toThrow(/^UP.WGSL:3: /);
});

test.each([
  ["types absent", /^absent: Cannot read it: no such file/],
  ["types absent.wgsl src", /^absent.wgsl: Cannot read it: no such file/],
  ["types empty", /^empty: No .wgsl file/],
  ["types empty/notes.txt", /^empty\/notes.txt: Not a .wgsl file or a folder/],
  ["types src --wach", /^Unknown option '--wach'/],
  ["types src -D", /^Option '-D, --define <value>' argument missing/],
  ["types src -Da-b", /^Invalid name in defines "a-b"/],
  ["types src -I absent", /^Invalid -I "absent": no such file/],
  ["types src -Iempty/notes.txt", /^Invalid -I "empty\/notes.txt": not a folder/],
  ["types src --include-dir=", /^Invalid -I ""/],
  ["types src -I", /^Option '-I, --include-dir <value>' argument missing/],
  ["types src --check --watch", /^Both --watch and --check/],
  ["types", /^No file or folder/],
  ["types ", /^No file or folder/],
  ["tyeps src", /^Unknown command "tyeps"/],
  ["--watch", /^No command/],
])("`%s` fails with a message and no stack trace", (line, message) => {
  const { runIn } = project({ "src/a.wgsl": light(), "empty/notes.txt": "" });
  const { status, stderr } = runIn(".", ...line.split(" "));
  expect(status).toBeGreaterThan(0);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--help and --version", () => {
  const { runIn } = project();
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(runIn(".", "--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  const usage = {
    status: 0,
    stdout: expect.stringMatching(/^Usage: webgpu-std types/),
    stderr: "",
  };
  expect(runIn(".", "--help")).toMatchObject(usage);
  expect(runIn(".", "types", "--help")).toMatchObject(usage);
});

test("a closer too many has its own line, and the open bracket has that of its file", () => {
  const { types, load } = project({
    "src/a.wgsl": "#include <srgb>\nfn main() {\n  _ = abs(1));\n}",
    "src/b.wgsl": '#include <srgb>\n\nfn main() {\n#include "./lib/body.inc"\n}',
    "src/lib/body.inc": "_ = 1];",
  });
  const expected = 'expected a bracket to close the "{" on line';
  expect(types("src").stderr).toBe(
    `src/a.wgsl:3: Invalid WGSL ");": ${expected} 2\nsrc/lib/body.inc:1: Invalid WGSL "];": ${expected} 3 of ../b.wgsl\n`,
  );
  expect(() => load("src/a.wgsl")).toThrow(`${expected} 2`);
});

test.each([
  [180, "x".repeat(180)],
  [181, `${"x".repeat(180)}...`],
  [5000, `${"x".repeat(180)}...`],
])("an #error of %i characters shows whether it was cut", (length, shown) => {
  const shader = `${"folder/".repeat(15)}a.wgsl`;
  const { types } = project({ [shader]: `#error ${"x".repeat(length)}` });
  expect(types(".").stderr).toBe(`${shader}:1: ${shown}\n`);
});
