import { describe, expect, test } from "vitest";
import { preprocessWgsl } from "../../src/preprocess";
import * as snippets from "../../src/wgsl";

// In these tables, "|" with a space either side is a line break.
const lines = (text) => text.replaceAll(" | ", "\n");
const run = (source, options) =>
  preprocessWgsl(lines(source), options).code.replaceAll("\n", " | ");

test.each([
  ["#define N 4 | N NN N_ aN N.x x.N", "4 NN N_ aN 4.x x.4"],
  ["N | #define N 4 | N | #undef N | N | #define N 5 | N", "N | 4 | N | 5"],
  ["#define A 1 | #define B (A + A) | #undef A | B A", "(1 + 1) A"],
  ["#define B A | #define A B | A B", "A A"],
  ["#define FLAG | a FLAG b", "a  b"],
  ["#define f x | #define u y | 1.f 1f 2u 0x1.f f", "1.f 1f 2u 0x1.f x"],
  ["#define N 4 | a1.N 1.N N | #define n 5 | #define _é 6 | N n _é é", "a1.4 1.N 4 | 4 5 6 é"],
  ["#define V $& $1 $` | V", "$& $1 $`"],
  [
    "#define größe 2 | #define 𐐀 3 | größe größer ägröße 𐐀 // größe 😀",
    "2 größer ägröße 3 // größe 😀",
  ],
  ["#define N 4 | N /* N /* N */ N */ N // N", "4 /* N /* N */ N */ 4 // N"],
  ["\t  #  define N 4 // four | /* c */ #define M /* c */ 5 /* c | c */ | N M", "4 5"],
  ["#define constructor 1 | #define __proto__ 2 | constructor __proto__ toString", "1 2 toString"],
  ["#undef NEVER | a # b", "a # b"],
  ["#if 1 | a | #elseif 1 | b | #else | c | #endif", "a"],
  ["#if 0 | a | #elif 0 | b | #else if(1) | c | #elseif 1 | d | #else | e | #endif", "c"],
  ["#ifdef A | a | #else // not A | b | #endif /* A */", "b"],
  ["#define A 0 | #ifdef A | a | #endif | #ifndef A | b | #endif", "a"],
  ["#if 1 | a | #elif ((( | #endif", "a"],
  [
    '#if 0 | #define A | #include "none" | #param P | #use x | #if ( | #else x | #endif | #endif | #ifndef A | a | #endif',
    "a",
  ],
  ["#if 0 | /* | #endif | */ | #endif | a", "a"],
  ['/* /* */ | #include "a" | */', '/* /* */ | #include "a" | */'],
  ["// /* | #define A 1 | /* // */ A", "// /* | /* // */ 1"],
  ["", ""],
  ["#define B | #if 0 | a | #elifdef B | b | #else | c | #endif", "b"],
  ["#define B | #if 0 | #elifndef B | a | #else ifndef B | b | #else  ifdef B | c | #endif", "c"],
  ["#if 0 | #elifdef B | a | #elifndef B | b | #endif", "b"],
  ["#define A 1 + \\ | 2 | A", "1 + 2"],
  ["#def\\ | ine A x\\  | y \\ // c | z | A", "xy z"],
  ["#if 0 | #define A \\ | #endif | #endif | a \\ | b | #undef A \\", "a \\ | b"],
  ["#define N -1 | b-N b+N N-1", "b- -1 b+-1 -1-1"],
  ["#define P + | #define S / | #define T *p | +P+ S/* c */ a/T S*", "+ + + / /* c */ a/ *p / *"],
  ["#define E | #define N -1 | #define M -E-N | -E-a -M", "- -a - - - -1"],
  ["#define A 1 | #define A 1 | #define B  ( 2 ) | #define B (  2 ) // c | A", "1"],
  ["#define A 1 | #define B A | #undef A | #define A 2 | #define B A | B", "2"],
  ["#define A (B * 2) | #define B 4 | #if A == 8 | A | #endif", "(B * 2)"],
  ["#define A (A + 1) | #define B C | #define C B | #if A == 1 && !B && !C | a | #endif", "a"],
  ["#define X Y | #define HAS defined(X) | #if HAS | a | #endif", "a"],
  ["#define M SLOW | #if M == FAST | a | #elif M == SLOW | b | #endif", "b"],
  ['#define N 1 | #define S "N // /*" | #if S == "N // /*" && S != "1 // /*" | a | #endif', "a"],
  ["\u200e#\u200fdefine\u200eA\u200e1\u200e | \u200eA", "\u200e1"],
  ["#if 0 | #error no | #pragma x | #endif | #pragma once | a", "a"],
])("%s", (source, expected) => {
  expect(run(source)).toBe(expected);
});

describe("conditions", () => {
  const params = {
    N: 3,
    ZERO: 0,
    ON: true,
    OFF: false,
    MODE: "fast",
    SAME: "fast",
    KIND: "3d",
    TEXT: "-4",
    EMPTY: "",
  };
  const holds = (condition) =>
    run(`#define FLAG | #define SUM 1 + 2 | #define ALIAS N | #if ${condition} | a | #endif`, {
      params,
    }) === "a";

  test.each([
    ...[
      "1 + 2 * 3 == 7",
      "(1 + 2) * 3 == 9",
      "7 - 2 - 1 == 4",
      "7 / 2 == 3.5",
      "7 % 4 == 3",
      "1 || 0 && 0",
    ],
    ...[
      "1 < 2 == 2 >= 2",
      "2 <= 2 && 3 > 2 && 1 != 2",
      "- -1 == +1",
      "!0 + 1 == 2",
      "(2 || 3) == true",
    ],
    ...["4u == 4.0f", "0x1f == 31i", "1e-2 == .01", "1. == 1h", "0x1e+2 == 32"],
    ...[
      "FLAG",
      "SUM * 2 == 5",
      "ALIAS == 3",
      "N > 2",
      "ON && !OFF",
      "!UNKNOWN",
      "UNKNOWN == 0",
      "!toString",
    ],
    ...["defined(ZERO)", "defined ( FLAG ) && defined SUM", "!defined(constructor)"],
    ...["MODE", "KIND", "!EMPTY", "MODE == SAME", "MODE != KIND", "TEXT < -3"],
    ...["(6 & 3) == 2", "(6|3) == 7", "(6 ^ 3) == 5", "~5 == -6", "-8 >> 1 == -4", "!(2 & 2 == 2)"],
    ...["1 << 2 + 1 == 8", "1 < 1 << 1", "(1|2 ^ 3 & 4) == 3", "1 << 31 > 0", "-7 % 4 == -3"],
    ...["(0xffffffffu & 1 << 31) == 2147483648", "((1 << 62) + 1 & 1) == 1", "010 == 8"],
    ...["9007199254740993 != 9007199254740992", "8 / 2 & 4", "5.5 % 2 == 1.5"],
    ...["0x1p4 == 16", "0x1.8p+1f == 3", "0X.8 == .5", "0x1.f == 1.9375", "0x1P-1h == 5e-1f"],
    ...['MODE == "fast"', "MODE == 'fast'", "MODE == fast", "MODE != slow", 'KIND == "3d"'],
    ...["one != other", "one == one", 'one == "one"', "(one) != (other)", "+one == +other"],
    ...['"a"', '!""', 'TEXT == "-4"', 'N != "4"'],
    ...["ZERO == 0 || 1 / ZERO", "!(ZERO && 1 % ZERO)"],
  ])("%s", (condition) => {
    expect([holds(condition), holds(`!(${condition})`)]).toEqual([true, false]);
  });
});

test("#param replaces names, with their values as they are", () => {
  const params = { A: 1.5, B: true, C: "$& A", D: 4, E: undefined };
  expect(run("#param A B | #param C A | A B C D | #ifndef E | e | #endif", { params })).toBe(
    "1.5 true $& A D | e",
  );
});

describe("defines", () => {
  test.each([
    ["#ifndef N | #define N 4 | #endif | N", { N: 8 }, "8"],
    ["#ifndef N | #define N 4 | #endif | N", { N: undefined }, "4"],
    [
      "#ifdef A | a | #endif | #ifdef Z | Z | #endif | A B",
      { A: false, B: true, Z: 0 },
      "0 | A true",
    ],
    ['#if M == FAST && M == "FAST" && M != SLOW | M | #endif', { M: "FAST" }, "FAST"],
    ["#if B * 2 == 3 && E | B | #endif", { A: 1, B: "A + 1 // c", E: "" }, "1 + 1"],
    ["#define N 8 | N | #undef N | N", { N: 8 }, "8 | N"],
    ["a-N", { N: -1 }, "a- -1"],
    ["A", { A: "x\n#error $&" }, "x | #error $&"],
    ["A B C D", { A: 2 ** 32, B: 1e18, C: 1e19, D: -1e20 }, `4294967296 ${1e18} 1e+19 -1e+20`],
  ])("%s with %j", (source, defines, expected) => {
    expect(run(source, { defines })).toBe(expected);
  });

  test("a param's value is spelt and kept apart in the same way", () => {
    expect(run("#param A B | x-A B", { params: { A: -1, B: 1e20 } })).toBe("x- -1 1e+20");
  });
});

describe("includes", () => {
  test.each(["'a'", '"a";', "<a> ; // c", "a", "a;", "./a", "'./x/../a';"])(
    "the path %s",
    (path) => {
      expect(run(`#include ${path}`, { includes: { a: "text" } })).toBe("text");
    },
  );

  test("a path that is no key is tried beside the including file", () => {
    const includes = { "d/b": "beside", c: "key", "d/c": "hidden", "d/e/f": "#include <../b>" };
    const source = "#import <b> | #import <c> | #include e/f";
    expect(run(source, { name: "d/a", includes })).toBe("beside | key");
  });

  test("with includeOnce off, a file is included each time unless it guards itself", () => {
    const includes = {
      light: "light(LIGHT)",
      once: "#pragma once\n#include <guarded>\nonce",
      guarded: "#ifndef G\n#define G\n#include <once>\nguarded\n#endif",
    };
    const each = (n) =>
      `#define LIGHT ${n} | #include light | #include guarded | #include once | #undef LIGHT`;
    const source = lines(`${each(1)} | ${each(2)}`);
    const { code, locate } = preprocessWgsl(source, { includes, includeOnce: false });
    expect(code.split("\n").map((text, i) => [text, ...Object.values(locate(i + 1))])).toEqual([
      ["light(1)", "light", 1],
      ["once", "once", 3],
      ["guarded", "guarded", 4],
      ["light(2)", "light", 1],
    ]);
  });

  test("each spelling includes, and a diamond includes once", () => {
    const includes = {
      left: "#include <base>\nleft",
      right: "#import <./base>\nright",
      base: "base",
    };
    expect(run('#include "left" | #include <right> | #include "./left" | main', { includes })).toBe(
      "base | left | right | main",
    );
  });

  test.each([
    ["a/b/main", "./x", "a/b/x"],
    ["a/b/main", "../c/./d/../x", "a/c/x"],
    ["a/main", "../../../x", "../../x"],
    ["./shaders/main", "../x", "./x"],
    ["./main", "../x", "../x"],
    ["/root/main", "../x", "/x"],
    ["a/main", "x", "x"],
    ["a/main", "pkg://lib/*/x", "pkg://lib/*/x"],
  ])("in %s, %s is %s", (name, path, key) => {
    expect(
      run(`# include\t"${path}" // c`, {
        name,
        includes: (path) => `key:${path.replaceAll("*", "+")}`,
      }),
    ).toBe(`key:${key.replaceAll("*", "+")}`);
  });

  test("the module of snippets serves as it is", () => {
    expect(preprocessWgsl("#include <textureGatherWeights>", { includes: snippets }).code).toBe(
      snippets.textureGatherWeights,
    );
  });

  test("macros pass in and out", () => {
    expect(run("#define A 1 | #include <x> | B", { includes: { x: "A\n#define B 2" } })).toBe(
      "1 | 2",
    );
  });

  test("global directives end up ahead of all declarations", () => {
    const x = lines(
      "enable f16; // half | requires a, | b; diagnostic(off, c); fn x() {} | enabled(); | @diagnostic(off, c) fn y() {}",
    );
    const { code, locate } = preprocessWgsl(lines("fn a() {} | #include <x> | enable subgroups;"), {
      includes: { x },
    });
    expect(code.split("\n").map((text, i) => [text, locate(i + 1).line])).toEqual([
      ["enable f16; // half", 1],
      ["requires a,", 2],
      ["b; diagnostic(off, c); ", 3],
      ["enable subgroups;", 3],
      ["fn a() {}", 1],
      ["fn x() {}", 3],
      ["enabled();", 4],
      ["@diagnostic(off, c) fn y() {}", 5],
    ]);
  });
});

test.each(["\r\n", "\r", "\u2028", "\f"])(
  "a byte-order mark and %j line ends change nothing",
  (end) => {
    const save = (text) => `\uFEFF${text.replaceAll(" | ", end)}`;
    const includes = { x: save("#define A 1 // one | x") };
    const { code, locate } = preprocessWgsl(save("#include <x> | #if A | A | #endif"), {
      includes,
    });
    expect([code, locate(2)]).toEqual(["x\n1", { file: "<source>", line: 3 }]);
  },
);
