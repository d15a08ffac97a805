import fc from "fast-check";
import { expect, test } from "vitest";
import { preprocessWgsl, WgslPreprocessError } from "../../src/preprocess";
import { seeded, times } from "../random";

const params = { A: 2, B: 0, C: true };

/** A condition's text and its value, built together. */
function condition(random, depth) {
  const leaves = [
    ["A", 2],
    ["B", 0],
    ["C", 1],
    ["D", 0],
    ["3", 3],
    ["defined(B)", 1],
    ["false", 0],
  ];
  if (!depth) return random.pick(leaves);
  const [[left, a], [right, b]] = times(2, () => condition(random, random.whole(0, depth - 1)));
  const values = {
    "&&": !!(a && b),
    "||": !!(a || b),
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">=": a >= b,
    "+": a + b,
    "-": a - b,
    "*": a * b,
  };
  const [operator, value] = random.pick(Object.entries(values));
  const text = `(${left} ${operator} ${right})`;
  return random.whole(0, 3) ? [text, +value] : [`!${text}`, +!value];
}

/** Writes a file of random nests into `files`, and gives the tags that should be left, each `file:line`. */
function writeFile(random, files) {
  const file = `f${Object.keys(files).length}`;
  const lines = (files[file] = []);
  const tag = (before = "", after = "") => {
    const name = `${file}:${lines.length + 1}`;
    lines.push(before + name + after);
    return name;
  };
  const conditional = (depth) => {
    const branches = times(random.whole(1, 3), (i) => {
      const [text, value] = condition(random, 2);
      lines.push(`  #${i ? random.pick(["elif", "elseif", "else if"]) : "if"} ${text}`);
      return [value, block(depth)];
    });
    if (random.whole(0, 1)) branches.push([lines.push("#else /* a", "comment */"), block(depth)]);
    lines.push("#endif");
    return branches.find(([value]) => value)?.[1] ?? [];
  };
  const include = (depth) => {
    const path = `f${Object.keys(files).length}`;
    const spell = () => random.pick([`"${path}"`, `'${path}';`, `<./${path}>`, path]);
    const count = random.pick([1, 1, 2]);
    times(count, () => lines.push(`#include ${spell()}`));
    const tags = writeFile(random, files)(depth);
    return times(random.repeats ? count : 1, () => tags).flat();
  };
  const plain = [
    () => [tag()],
    () => (lines.push("#undef A\\", "B \\", ""), [tag()]),
    () => [tag("/* ", " #else"), tag("#endif ", " */")],
    () => [tag("enable ", ";")],
    () => [tag("", " TWO_LINES")].flatMap((name) => [name, name]),
  ];
  const block = (depth) =>
    times(random.whole(1, 3), () =>
      random.pick(depth ? [...plain, conditional, conditional, include] : plain)(depth - 1),
    ).flat();
  return block;
}

test("random nests agree with a model, and locate is right for every line", () => {
  times(400, (seed) => {
    const files = {};
    const write = writeFile({ ...seeded(seed), repeats: seed % 2 }, files);
    files.f0.push("#param TWO_LINES");
    const expected = write(4);
    const options = {
      name: "f0",
      includeOnce: seed % 2 === 0,
      params: { ...params, TWO_LINES: "\r\n" },
      includes: (path) => files[path].join("\n"),
    };
    const { code, locate } = preprocessWgsl(files.f0.join("\n"), options);

    const output = code
      .split("\n")
      .map((text, i) => ({ text, from: Object.values(locate(i + 1)).join(":") }));
    if (!expected.length) return expect(code).toBe("");
    for (const { text, from } of output.filter(({ text }) => text))
      expect(/f\d+:\d+/.exec(text)[0]).toBe(from);
    // Hoisting moves the enable lines, and nothing else.
    const hoisted = new Set(
      output.filter(({ text }) => text.startsWith("enable")).map(({ from }) => from),
    );
    const inOrder = (names) => [names.filter((name) => !hoisted.has(name)), names.toSorted()];
    expect(inOrder(output.map(({ from }) => from))).toEqual(inOrder(expected));
  });
});

const textOf = (...tokens) =>
  fc.array(
    fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom(...tokens) },
      fc.string({ unit: "binary", maxLength: 2 }),
    ),
    { size: "medium" },
  );

test("text with no directive comes back the same", () => {
  const tokens = [
    "fn",
    "A",
    " ",
    "\n",
    "\t",
    "é",
    "1.5",
    "enable",
    ";",
    "a # b",
    " /* #if\n/* A */ */ ",
    " // #else /*\n",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { size: "medium" }), (parts) => {
      const { code, locate } = preprocessWgsl(parts.join(""), { params });
      expect(code).toBe(parts.join(""));
      code.split("\n").forEach((_, i) => expect(locate(i + 1).line).toBe(i + 1));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("arbitrary text gives a result or a WgslPreprocessError, and nothing else", () => {
  const directives = "if ifdef elif elifdef else endif define undef param include pragma error"
    .split(" ")
    .map((name) => `\n#${name} `);
  const text = textOf(
    ...directives,
    ..."( ) ! - / && == 1 A X defined <x> /* */ // enable ; __proto__".split(" "),
    ...`~ & << % " ' \\ 0x1p 1e999 once x D`.split(" "),
    " ",
    "\n",
    "\r",
  ).map((parts) => parts.join(""));
  const outcomes = new Set();
  fc.assert(
    fc.property(text, text, fc.nat(30), (source, x, cut) => {
      try {
        const { code, locate } = preprocessWgsl(source.slice(0, cut * cut), {
          params,
          defines: { D: "X\n-" },
          includes: { x },
          includeOnce: cut % 2 === 0,
        });
        outcomes.add(typeof locate(code.split("\n").length).file);
      } catch (error) {
        outcomes.add(error.constructor);
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(outcomes).toEqual(new Set(["string", WgslPreprocessError]));
});
