// Inputs at and past each limit. The tests run them in a small heap, and the benchmark times them.
type Args = [source: string, options?: object];

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join("\n");
const forwards = (count: number) =>
  `#define M0 1\n${lines(count, (i) => `#define M${i + 1} M${i}+M${i}`)}`;
const backwards = (count: number) => lines(count, (i) => `#define M${i} M${i + 1}+M${i + 1}`);
const twice = (path: string) => (+path < 40 ? `#include ${+path + 1}\n#include ${+path + 1}` : "");

/** A name, the start of the reason for which it is refused, and its arguments. */
export const refused: [string, string, () => Args][] = [
  ["macros that double", "Output past", () => [forwards(40)]],
  ["a doubled macro in code", "Output past", () => [`${forwards(24)}\nM24 M24 M24`]],
  ["a doubled macro in a condition", "Condition past", () => [`${forwards(24)}\n#if M24\n#endif`]],
  ["macros that double backwards", "Condition past", () => [`${backwards(200)}\n#if M0\n#endif`]],
  ["a long chain of macros", "Macros nested", () => [`${backwards(9999)}\n#if M0\n#endif`]],
  ["a long condition", "Condition past", () => [`#if ${"1+".repeat(1e6)}1\n#endif`]],
  ["parentheses", "Parentheses nested", () => [`#if ${"(".repeat(1e6)}`]],
  ["conditionals", "#if nested", () => ["#if 1\n".repeat(1e6)]],
  [
    "ever new includes",
    "#include nested",
    () => ["#include x", { includes: (path: string) => `#include ${path}x` }],
  ],
  [
    "empty files that each include the next twice",
    "More than",
    () => ["#include 0", { includes: twice, includeOnce: false }],
  ],
  [
    "large includes that are nearly all dead",
    "Source and includes past",
    () => [
      lines(4500, (i) => `#include ${i}`),
      {
        includes: (path: string) => `const a${path} = 1;\n#if 0\n${path.padEnd(1e5, "光")}\n#endif`,
      },
    ],
  ],
  [
    "a long dead source",
    "Source and includes past",
    () => [`#if 0\n${" ".repeat(2 ** 26)}\n#endif`],
  ],
  ["many macros", "More than 500,000", () => [lines(1e6, (i) => `#define M${i}`)]],
  [
    "many macros that each repeat another",
    "Output past",
    () => [
      `#define A ${"a".repeat(1000)}\n${lines(3e4, (i) => `#define M${i} ${"A ".repeat(30)}`)}`,
    ],
  ],
  [
    "a large file many times",
    "Output past",
    () => [
      "#include a\n".repeat(1e4),
      { includes: { a: "let a = 1;\n".repeat(1e4) }, includeOnce: false },
    ],
  ],
];

/** A name, its arguments, and a line of the output with the line of the source that it is from. */
export const accepted = [
  ["60 million lines", () => ["\n".repeat(6e7)], [6e7, 6e7]],
  [
    "60 million lines from a macro",
    () => ["\nA A\nb", { defines: { A: `a${"\n".repeat(3e7)}a` } }],
    [6e7 + 3, 3],
  ],
  ["5 million replacements", () => ["N\n".repeat(5e6), { defines: { N: 4 } }], [5e6, 5e6]],
  ["a million directives", () => ["#if 1\na\n#endif\n".repeat(5e5)], [5e5, 15e5 - 1]],
];
