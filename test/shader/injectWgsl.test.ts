import { expect, test } from "vitest";
import { injectWgsl } from "../../src";
import * as snippets from "../../src/wgsl";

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
