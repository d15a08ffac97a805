import { describe, expect, test } from "vitest";
import { preprocessWgsl, WgslPreprocessError } from "../../src/preprocess";
import { times } from "../random";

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
  ["/* a\n@*/ #pragma twice", "Unknown directive #pragma"],
  ["@#", "Unknown directive"],
  ["@#ifé", "Unknown directive #ifé"],
  ['a\n@#include "none"', '"none"'],
  ["@#include <constructor>", '"constructor"'],
  ["@#include none", 'No text to include for "none"'],
  ["@#include a b", "Invalid path a b"],
  ["@#include 'a\"", "Invalid path 'a"],
  ["@#import a::b", "modules such as a::b are not supported"],
  ["@#import a::{b, c}", "modules such as a::b are not supported"],
  ["@#ifdef LIGHT{i}\n#endif", "placeholders such as {i}"],
  ["@#if LIGHT{i}TYPE == 1\n#endif", "placeholders such as {i}"],
  ["@#define MIX(a, b) a", "macros take no arguments"],
  ["@#if MIX(1, 2)\n#endif", "macros take no arguments"],
  ["#define A 1 \\\n + 2\n@#error need N // why", ": need N"],
  ["a\n@#error it's \\\nlong", ": it's long"],
  ["@#error", "#error"],
  ["@#elifdef A", "#elifdef without #if"],
  ["#if 1\n#else\n@#else ifndef A\n#endif", "#else ifndef after #else"],
  ["#if 0\n@#elifndef 1\n#endif", "Invalid name"],
  ["@#if 1.5 & 1\n#endif", "whole numbers"],
  ["@#if ~1e30\n#endif", "whole numbers"],
  ["@#if 1 << 64\n#endif", "shift by 64"],
  ["@#if 1 >> -1\n#endif", "shift by -1"],
  ["#define A 1\n#define B A\n@#define B 2", '"B" is already defined as "A"'],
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
    "1 ? 2 : 3",
    "1L",
    "0x",
    "1.2.3",
    '"a',
    "defined()",
    "defined(A",
    "f(1)",
  ].map((condition) => [`@#if ${condition}\n#endif`, `Invalid condition "${condition}"`]),
  ...[
    "1 / 0",
    "!(1 % 0)",
    "1 / 0 == 1",
    "1 / 0 || 1",
    "P + P",
    "P == 1",
    "P < P",
    "-P",
    "P & 1",
    '"a" == 1',
  ].map((condition) => [`#if 0\n@#elif ${condition}\n#endif`, "Division by 0, or a string"]),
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

test("a cycle with no guard is told the same way when files are included each time", () => {
  const includes = { a: "#include <b>", b: "\n#include <./a>" };
  expect(errorOf("#include <a>", { includes, name: "main", includeOnce: false }).message).toBe(
    "b:2: Include cycle: main -> a -> b -> a",
  );
});

test("guards end a cycle only when files are included each time, and #pragma once always does", () => {
  const guarded = { a: "#ifndef A\n#define A\n#include <b>\nx\n#endif", b: "#include <a>" };
  expect(errorOf("#include <a>", { includes: guarded }).message).toContain("Include cycle");
  expect(preprocessWgsl("#include <a>", { includes: guarded, includeOnce: false }).code).toBe("x");
  const once = { ...guarded, a: "#pragma once\n#include <b>\nx" };
  expect(preprocessWgsl("#include <a>", { includes: once }).code).toBe("x");
});

test("a missing file's error lists what was tried", () => {
  expect(errorOf("#include <b>", { name: "d/a" }).message).toBe(
    'd/a:1: No text to include for "b" or "d/b"',
  );
});

test.each(["#", "#error ", "#if $", "#include ", "#define 1", "#if 1\n#endif "])(
  "the error of %j and a megabyte is short",
  (start) => {
    const error = errorOf(start + "x".repeat(1e6), { name: "long/".repeat(30) });
    expect(error.message.length).toBeLessThan(300);
  },
);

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
  ["", { params: Promise.resolve({}) }],
  ["", { includes: Promise.resolve({}) }],
  ["", Promise.resolve({})],
  ["", { includeOnce: "no" }],
  ["", { defines: ["A"] }],
  ["", { defines: { A: Infinity } }],
  ["", { defines: { A: null } }],
  ["", { defines: { "F(x)": "x" } }],
  ["", { defines: { A: "/* open" } }],
  ["", { defines: { A: 1 }, params: { A: 2 } }],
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
    (n) => [`${times(n, (i) => `#define M${i} M${i + 1}\n`).join("")}#if M0\n#endif`],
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

  test("the output's limit is passed on the line that passes it", () => {
    expect(errorOf("a\nX\nb\nX\nc", { defines: { X: "x".repeat(2 ** 25) } }).line).toBe(4);
  });

  test("a condition of 64 Ki characters passes, and one more does not", () => {
    const defines = { SUM: `${"1+".repeat(2 ** 15 - 2)}1` };
    expect(errorOf("#if SUM+10\n#endif", { defines })).toBeUndefined();
    expect(errorOf("#if SUM+100\n#endif", { defines }).message).toContain("64 Ki");
    expect(errorOf(`#if ${"!".repeat(200_000)}1\n#endif`).message).toContain("64 Ki");
  });

  test("100,000 includes are followed, and one more is not", () => {
    const options = { includes: { a: "" }, includeOnce: false };
    expect(errorOf("#include a\n".repeat(100_000), options)).toBeUndefined();
    expect(errorOf("#include a\n".repeat(100_001), options)).toMatchObject({ line: 100_001 });
    expect(
      errorOf("#include a\n".repeat(100_001), { ...options, includeOnce: true }),
    ).toBeUndefined();
  });

  test.each(
    [
      `#if ${"!".repeat(65_000)}1\n#endif`,
      `#define A\n// ж\n${"x".repeat(2e7)}`,
      `#include <a>\n${"enable a;".repeat(2e6)}`,
    ].map((source) => ({ source })),
  )("long runs do not overflow the stack, kind %#", ({ source }) => {
    expect(errorOf(source, { includes: { a: "" } })).toBeUndefined();
  });
});

test.each([
  ["", { defines: { LANES: 64 } }, /#ifndef$/],
  ["", { params: { LANES: 64 } }, /#ifndef$/],
  ["#param LANES", { params: { LANES: 64 } }, /#ifndef$/],
  ["#define LANES 64", { defines: { LANES: 64 } }, /#ifndef$/],
  ["#define LANES 64", { defines: { LANES: false } }, /#undef it first$/],
  ["#undef LANES\n#define LANES 16", { defines: { LANES: 64 } }, /#undef it first$/],
])("a #define after %j with %j is advised %s", (before, options, advice) => {
  expect(() => preprocessWgsl(`${before}\n#define LANES 32`, options)).toThrow(advice);
});
