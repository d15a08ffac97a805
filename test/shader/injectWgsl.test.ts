import { expect, test } from "vitest";
import { injectWgsl, wgslStruct } from "../../src";
import { preprocessWgsl } from "../../src/preprocess";
import * as snippets from "../../src/wgsl";
import { seeded, times } from "../random";

const shader = "enable f16;\nfn main() {} // no line end";
const [a, b] = ["fn a() {}", "// $& stays text\nfn b() {}\n"];

test("appends each distinct snippet once, on a line of its own", () => {
  expect(injectWgsl(shader, a, b, a)).toBe(`${shader}\n${a}\n${b}`);
  expect(injectWgsl(shader)).toBe(shader);
});

test("injecting again changes nothing", () => {
  const all = [a, b, "", ...Object.values(snippets)];
  const once = injectWgsl(shader, ...all);
  expect(injectWgsl(once, ...all.toReversed())).toBe(once);
});

test.each([`// ${a}`, `/* /* */ ${a} */`, `my${a}`])("%s does not hold the snippet", (text) => {
  expect(injectWgsl(text, a)).toBe(`${text}\n${a}`);
});

test("a struct that two sources share is declared once, in either order", () => {
  const Light = wgslStruct("Light", { power: "f32" });
  const Scene = wgslStruct("Scene", { sun: Light });
  for (const sources of [
    [Light.source, Scene.source],
    [Scene.source, Light.source],
  ]) {
    expect(injectWgsl("", ...sources).match(/struct \w+/g)).toEqual([
      "struct Light",
      "struct Scene",
    ]);
  }
});

test.each([
  snippets.srgb.replaceAll("\n", "\r\n"),
  snippets.srgb.replaceAll("\n", "\u2028"),
  snippets.srgb.replace(/\/\/.*/g, "").replace(/\s+/g, "\u200e"),
  snippets.srgb.replaceAll("(", " /* } */ ( "),
  snippets.srgb.split("\n\n").toReversed().join("\n"),
])("a shader holds a snippet however it is laid out, way %#", (text) => {
  expect(injectWgsl(text, snippets.srgb)).toBe(text);
});

test.each([
  ["fn f() { const PI = 3.14; }", "const PI = 3.14;"],
  ["const PI = 3.14;", "const PI = 3.1416;"],
  ["@must_use fn f() -> u32 { return 1; }", "fn f() -> u32 { return 1; }"],
  ["", "// Only a comment"],
])("%s does not hold %s", (text, snippet) => {
  const once = `${text}\n${snippet}`;
  expect(injectWgsl(text, snippet)).toBe(once);
  expect(injectWgsl(once, snippet)).toBe(once);
});

test("directives go in front, once, and the shader's lines keep their numbers", () => {
  const text = "// One\nenable subgroups, clip_distances;\nfn main() {}";
  const first = "enable /* half */\r\n f16; enable subgroups;\nfn a() {}";
  const second = "diagnostic(off, derivative_uniformity); enable f16; requires x;";
  expect(injectWgsl(text, first, second)).toBe(
    `enable f16; diagnostic(off, derivative_uniformity); requires x; ${text}\n \nfn a() {}`,
  );
});

test.each(["/* never closed", "/* /* */", "fn open() {", "#include <x>"])(
  "after %s, a snippet is still added only once",
  (text) => {
    const once = injectWgsl(text, a, b, a);
    expect(once).toBe(`${text}\n${a}\n${b}`);
    expect(injectWgsl(once, a, b)).toBe(once);
  },
);

test("a snippet whose comment never closes is added once, and so are those after it", () => {
  const open = "fn c() {} /* never closed";
  const once = injectWgsl(shader, open, a, open, a);
  expect(once).toBe(`${shader}\n${open}\n${a}`);
  expect(injectWgsl(once, open, a)).toBe(once);
});

test("a shader that is yet to be preprocessed keeps its first directive", () => {
  const injected = injectWgsl("#include <b>", `enable f16;${a}`);
  const { code } = preprocessWgsl(injected, { includes: { b: "fn b() {}" } });
  expect(code).toBe(`enable f16; \nfn b() {}\n${a}`);
});

test.each([
  "struct A { a: f32, b: array<vec2<f32,>, 2,>, }",
  "@workgroup_size(1, 2,) fn f(a: f32,) { g(a,); switch 1 { case 1, 2, {} case 3,: {} default {} } }",
  "diagnostic(off, derivative_uniformity,);",
])("trailing commas make no difference to %s", (withCommas) => {
  const without = withCommas.replace(/,(?= ?[>)}{:])/g, "");
  expect(injectWgsl(without, withCommas)).toBe(without);
  expect(injectWgsl(withCommas, without)).toBe(withCommas);
});

test("a struct's source is held by the same struct on one line, and a snippet may repeat itself", () => {
  expect(injectWgsl("struct A { a: f32 }", wgslStruct("A", { a: "f32" }).source)).toBe(
    "struct A { a: f32 }",
  );
  expect(injectWgsl("", a + a)).toBe(`\n${a}${a}`);
});

test("a snippet of comments alone is added unless the shader has it, or it was added before", () => {
  const comments = ["// One", "// Two", " // One\n", "/* Three */", "// no line end"];
  const once = injectWgsl(shader, ...comments);
  expect(once).toBe(`${shader}\n// One\n// Two\n/* Three */`);
  expect(injectWgsl(once, ...comments)).toBe(once);
});

test("a preprocessor's line is added unless the text so far has it", () => {
  const both = "#define A\n#define B";
  expect(injectWgsl("", both, "#define B", "#define C")).toBe(`\n${both}\n#define C`);
});

test("a fragment that is left out does not hide the declarations after it", () => {
  expect(injectWgsl("// x", "x", "fn g() {}", "fn g(){}")).toBe("// x\nfn g() {}");
  expect(injectWgsl(`// x ${a}`, "x", a)).toBe(`// x ${a}\n${a}`);
});

test("no declaration is added twice, whatever came before it", () => {
  const random = seeded(1);
  const fragments = ["x", "// x", "/* open", "*/", "fn open() {", "}", "#if A", "@must_use", ""];
  const spellings = ["fn g() {}", "fn g(){}", "fn /* */ g() {}", `${a} fn  g() {}`];
  times(2000, () => {
    const text = random.pick(fragments);
    const given = times(6, () => random.pick(random.pick([fragments, spellings])));
    const expected = given.some((snippet) => spellings.includes(snippet)) ? 1 : 0;
    const found = injectWgsl(text, ...given).match(/g\(/g) ?? [];
    expect(found.length, JSON.stringify([text, ...given])).toBe(expected);
  });
});
