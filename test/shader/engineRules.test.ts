// What WGSL must avoid to get through the engines. `npm run test:browser` compiles it in them.
import { describe, expect, test } from "vitest";
import * as snippets from "../../src/wgsl";
import { blocks } from "../docs/blocks";

const inManual = blocks.flatMap(({ where, language, code }) => {
  const texts = language.startsWith("wgsl") ? [code] : (code.match(/`[^`]*`/g) ?? []);
  return texts.map((text) => [where, text]);
});

describe("in the snippets and the manual", () => {
  const holding = (pattern) =>
    [...Object.entries(snippets), ...inManual]
      .filter(([, text]) => pattern.test(text))
      .map(([where]) => where);

  // Babylon.js splits a line at each semicolon, so the rest of the comment would become code.
  test("no comment that follows code holds a semicolon", () => {
    expect(holding(/^ *[^\s/].*\/\/.*;/m)).toEqual([]);
  });

  // Direct3D's FXC must unroll a loop that writes a vector or a matrix by its index, and may refuse to.
  test("no vector or matrix is written by an index that is not a literal", () => {
    // `items` is the one array in a buffer that an example writes to.
    expect(holding(/(?<!items)\[[^\]]*[a-z][^\]]*\][\w.]* *[-+*/]?= /i)).toEqual([]);
  });

  // Babylon.js declares a saturate of its own, for scalars, which hides the built-in.
  test("nothing calls saturate", () => {
    expect(holding(/\bsaturate\s*\(/)).toEqual([]);
  });
});

// A material plugin's comments reach Babylon.js's processor, which searches the text for these, and
// passes it to String.replace as the replacement.
test.each(Object.entries(snippets))("%s has no text that Babylon.js acts on", (_, text) => {
  expect(text).not.toMatch(
    /[#$]|fn main|dpdy|\b(varying|uniform|attribute)\b|\bvar +\w+ *: *(texture|sampler)/,
  );
});
