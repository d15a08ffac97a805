import { expect, test } from "vitest";
import { preprocessWgsl, WgslPreprocessError } from "../../src/preprocess";
import { thrownBy } from "../thrownBy";

const includes = {
  "src/lib/a.wgsl": '#include "./b.wgsl"\na',
  "src/lib/b.wgsl": "b",
  "src/lib/bad.wgsl": "\n#error Stop",
  "@/absent": "not asked for",
};
const alias = (path) => (path.startsWith("@/") ? `src/lib/${path.slice(2)}` : undefined);
const preprocess = (source, resolveInclude = alias) =>
  preprocessWgsl(source, { name: "src/main.wgsl", includes, resolveInclude });

test("its name is the file's, for includes, `locate` and including once", () => {
  const asked = [];
  const source = '#include <@/a.wgsl>;\n#import lib/b.wgsl\n#if 0\n#include "never"\n#endif';
  const { code, locate } = preprocess(source, (...args) => (asked.push(args), alias(args[0])));
  expect([code, locate(2)]).toEqual(["b\na", { file: "src/lib/a.wgsl", line: 2 }]);
  expect(asked).toEqual([
    ["@/a.wgsl", "src/main.wgsl"],
    ["./b.wgsl", "src/lib/a.wgsl"],
    ["lib/b.wgsl", "src/main.wgsl"],
  ]);
});

test("errors use its name, and no other is tried", () => {
  expect(() => preprocess("#include @/bad.wgsl")).toThrow(/^src\/lib\/bad.wgsl:2: Stop$/);
  expect(() => preprocess("#include @/absent")).toThrow(/:1: No text .* "src\/lib\/absent"$/);
  expect(() => preprocess("#include x", () => "src/main.wgsl")).toThrow("Include cycle");
});

test("it must be a function that gives a string, and its own error passes through", () => {
  expect(() => preprocess("", "src")).toThrow(TypeError);
  expect(() => preprocess("", "src")).toThrow('resolveInclude "src": expected a function');
  expect(() => preprocess("#include x", async () => "x")).toThrow(/:1: .* gave Promise/);
  expect(() => preprocess("#include x", () => JSON.parse(""))).toThrow(SyntaxError);
});

test("an error's `reason` is its message without the place, and is not enumerable", () => {
  const error = thrownBy(() => preprocess("#include @/bad.wgsl"));
  expect(error.reason).toBe("Stop");
  expect(Object.keys(error).sort()).toEqual(["file", "line", "name"]);
  const long = new WgslPreprocessError("long ".repeat(99), "a", 1);
  expect(long.message).toBe(`a:1: ${long.reason}`);
});
