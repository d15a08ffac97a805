import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { preprocessWgsl, WgslPreprocessError } from "../../src/preprocess";

function errorOf(source, options) {
  try {
    preprocessWgsl(source, options);
  } catch (error) {
    expect(error).toBeInstanceOf(WgslPreprocessError);
    return error;
  }
}

// Each fault lies on the line marked with "@".
describe.each([
  ["@#use x", "Unknown directive #use"],
  ["/* a\n@*/ #pragma once", "Unknown directive #pragma"],
  ["@#", "Unknown directive"],
  ["@#ifé", "Unknown directive #ifé"],
  ['a\n@#include "none"', '"none"'],
  ["@#include <constructor>", '"constructor"'],
  ["@#include none", "Invalid path none"],
  ['@#include "a" b', 'Invalid path "a" b'],
  ["#define A\n@#define A 2", '"A" is already defined'],
  ["@#define P 2", '"P" is already defined'],
  ["@#define F(x) x", 'Invalid name "F(x)"'],
  ["@#define", "Invalid name"],
  ["@#undef 1", "Invalid name"],
  ["@#ifdef A B\n#endif", "Invalid name"],
  ["@#param P toString", 'Missing param "toString"'],
  ["@#if 1\n#if 1\n#endif", "#if without #endif"],
  ["@#endif", "#endif without #if"],
  ["@#else", "#else without #if"],
  ["@#elif 1", "#elif without #if"],
  ["#if 1\n#else\n@#else\n#endif", "#else after #else"],
  ["#if 0\n#else\n@#elif 1\n#endif", "#elif after #else"],
  ["#if 1\n@#else foo\n#endif", '"foo" after #else'],
  ["#if 1\n@#endif foo", '"foo" after #endif'],
  ...[
    "",
    "1 +",
    "(1",
    "1)",
    "1 2",
    "A = 1",
    "1 & 2",
    "1.2.3",
    '"a"',
    "defined()",
    "defined(A",
    "f(1)",
  ].map((condition) => [`@#if ${condition}\n#endif`, `Invalid condition "${condition}"`]),
  ...["1 / 0", "!(1 % 0)", "1 / 0 == 1", "1 / 0 || 1", "P + P", "P == 1", "P < P", "-P"].map(
    (condition) => [`#if 0\n@#elif ${condition}\n#endif`, "Division by 0, or a string"],
  ),
  ["a\n@/* /* */\nb", "Unclosed comment"],
  [`@${Buffer.from("\uFEFFfn a() {}", "utf16le")}`, "UTF-16"],
  [`@${Buffer.from("fn a() {}", "utf16le").swap16()}`, "UTF-16"],
  [`@${Buffer.from("\uFEFFfn a() {}", "utf16le").swap16().toString("utf16le")}`, "UTF-16"],
])("%j", (marked, reason) => {
  const line = marked.split("@")[0].split("\n").length;
  const text = marked.replace("@", "");
  test.each([
    ["<source>", text],
    ["inner", "\n\n#include <inner>"],
  ])("in %s", (file, source) => {
    const error = errorOf(source, { params: { P: "text" }, includes: { inner: text } });
    expect(error).toMatchObject({ name: "WgslPreprocessError", file, line });
    expect(error.message).toContain(`${file}:${line}: `);
    expect(error.message).toContain(reason);
  });
});

test("a cycle is told with its chain", () => {
  const includes = { a: "#include <b>", b: "\n#include <./a>", back: "#include <main>" };
  expect(errorOf("#include <a>", { includes, name: "main" }).message).toBe(
    "b:2: Include cycle: main -> a -> b -> a",
  );
  expect(errorOf("#include <back>", { includes, name: "main" }).message).toContain(
    "main -> back -> main",
  );
});

test("a file cannot close another's #if", () => {
  expect(errorOf("#if 1\n#include <x>", { includes: { x: "#endif" } })).toMatchObject({
    file: "x",
    line: 1,
  });
});

test("only own properties and strings count", () => {
  expect(errorOf("#param A", { params: Object.create({ A: 1 }) }).message).toContain("Missing");
  expect(errorOf("#include <a>", { includes: () => Buffer.from("a") }).message).toContain(
    "No text",
  );
});

test.each([
  [undefined, {}],
  [Buffer.from("a"), {}],
  ["", null],
  ["", { name: 1 }],
  ["", { includes: new Map() }],
  ["", { params: ["A"] }],
  ["", { params: { A: NaN } }],
  ["", { params: { A: {} } }],
])("arguments of the wrong kind are a TypeError, case %#", (source, options) => {
  expect(() => preprocessWgsl(source, options)).toThrow(TypeError);
  expect(() => preprocessWgsl(source, options)).toThrow(/^Invalid /);
});

test.each([0, 3, 1.5, NaN])("line %s of two cannot be located", (line) => {
  expect(() => preprocessWgsl("a\nb").locate(line)).toThrow(
    `Invalid line ${line}: expected 1 to 2`,
  );
});

describe("limits", () => {
  test.each([
    (n) => [`#if ${"(".repeat(n)}1${")".repeat(n)}\n#endif`],
    (n) => ["#if 0\n".repeat(n) + "#endif\n".repeat(n)],
    (n) => ["#include <1>", { includes: (path) => (+path < n ? `#include <${+path + 1}>` : "") }],
  ])("256 deep passes, and 257 does not, kind %#", (nest) => {
    expect(errorOf(...nest(256))).toBeUndefined();
    expect(errorOf(...nest(257)).message).toContain("nested past 256");
  });

  test("64 Mi characters pass, and one more does not", () => {
    const params = { X: "x".repeat(2 ** 25) };
    expect(
      preprocessWgsl("#param X\nX;X;", { params: { X: params.X.slice(1) } }).code,
    ).toHaveLength(2 ** 26);
    expect(errorOf("#param X\nX;X", { params })).toMatchObject({ line: 2 });
  });

  test("runaway input is refused within a heap of 32 MB", () => {
    const script = `
      import { preprocessWgsl } from "./src/preprocess/index.ts";
      const doubling = Array.from({ length: 40 }, (_, i) => \`#define M\${i + 1} M\${i} M\${i}\`);
      for (const source of [doubling.join("\\n"), "#include <x>", "#if " + "(".repeat(100000)]) {
        try {
          preprocessWgsl(source, { includes: (path) => \`#include <\${path}x>\` });
        } catch (error) {
          console.log(error.message.split(": ")[1]);
        }
      }`;
    const flags = ["--max-old-space-size=32", "--import", "tsx", "--input-type=module"];
    const { stdout } = spawnSync(process.execPath, flags, { input: script, encoding: "utf8" });
    expect(stdout.trim().split("\n")).toEqual([
      "Output past 64 Mi characters",
      "#include nested past 256",
      "Parentheses nested past 256",
    ]);
  });

  test.each(
    [
      `#if ${"!".repeat(200_000)}1\n#endif`,
      `#define A\n// ж\n${"x".repeat(2e7)}`,
      `#include <a>\n${"enable a;".repeat(2e6)}`,
    ].map((source) => ({ source })),
  )("long runs do not overflow the stack, kind %#", ({ source }) => {
    expect(errorOf(source, { includes: { a: "" } })).toBeUndefined();
  });
});
