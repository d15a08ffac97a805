/**
 * Runs each function that takes text or bulk data at its limit, or far past the usual size where it has
 * none, in a capped heap. It prints the time, and how many times that of an eighth it is.
 * Any arguments pick the cases with them in the title.
 */
import { runInHeap } from "../test/large/runInHeap";
import { largeShaders } from "../test/large/shaders";
import { largeTexts } from "../test/large/texts";

/** `input` and `call` are code, in which `n` is the size and `input` the input. */
type Case = [title: string, size: number, input: string, call: string];

const mebi = 2 ** 20;

function onTexts(name: string, size: number, call: string, texts: object = largeTexts): Case[] {
  const list = texts === largeTexts ? "largeTexts" : "largeShaders";
  return Object.keys(texts).map((key) => [`${name}: ${key}`, size, `${list}["${key}"](n)`, call]);
}

const reflecting = "bindGroupLayoutDescriptors(reflectWgsl(input))";
const bytes = "new Uint8Array(n)";
const rows = `std.texelCopyLayout({ format: "r8unorm", size: [255, n / 256] })`;
const numbers = "new Array(n).fill(0.5)";

const cases: Case[] = [
  ...onTexts("preprocessWgsl", 64 * mebi - 64, "preprocessWgsl(input)"),
  ...onTexts("injectWgsl", 4 * mebi, "std.injectWgsl(input, input)"),
  ...onTexts("reflectWgsl", 16 * mebi, reflecting),
  ...onTexts("reflectWgsl, as a shader", 16 * mebi, reflecting, largeShaders),
  ...onTexts("typeScriptFromWgsl", 16 * mebi, "typeScriptFromWgsl(input)"),
  ...onTexts(
    "typeScriptFromWgsl, as a shader",
    16 * mebi,
    "typeScriptFromWgsl(input)",
    largeShaders,
  ),
  [
    "injectWgsl: many comments",
    80_000,
    "Array.from({ length: n }, (_, i) => `// ${i}.`)",
    `std.injectWgsl("", ...input)`,
  ],
  ["convertTexels", 256 * mebi, bytes, `std.convertTexels(input, "rgba16float", "rgb9e5ufloat")`],
  ["padRows", 256 * mebi, bytes, `std.padRows(input, ${rows})`],
  ["unpadRows", 256 * mebi, bytes, `std.unpadRows(input, ${rows})`],
  [
    "writeVertices",
    32 * mebi,
    numbers,
    `std.writeVertices(std.vertexBufferLayout(["snorm8x4"]), [input])`,
  ],
  ["writeWgslValue", 32 * mebi, numbers, `std.writeWgslValue("array<vec2h>", input)`],
  ["readWgslValue: vectors", 48 * mebi, bytes, `std.readWgslValue("array<vec4f>", input)`],
  ["readWgslValue: numbers", 128 * mebi, bytes, `std.readWgslValue("array<f32>", input)`],
];

const picked = process.argv.slice(2);
for (const [title, size, input, call] of cases) {
  if (picked.length > 0 && !picked.some((text) => title.includes(text))) continue;
  const reflects = /^(reflectWgsl|typeScriptFromWgsl)/.test(title);
  const { status, stdout } = runInHeap(
    reflects ? 768 : 512,
    `import * as std from "./dist/index.js";
    import { preprocessWgsl } from "./dist/preprocess.js";
    import { bindGroupLayoutDescriptors, reflectWgsl, typeScriptFromWgsl } from "./dist/reflect.js";
    import { largeTexts } from "./test/large/texts.ts";
    import { largeShaders } from "./test/large/shaders.ts";
    let outcome = "answers";
    const [eighth, whole] = [${size / 8}, ${size}].map((n) => {
      const input = ${input};
      const start = performance.now();
      try {
        ${call};
      } catch (error) {
        if (!/^(Invalid WGSL|Reflection|Too large|<source>)/.test(error.message)) throw error;
        outcome = "refuses";
      }
      return performance.now() - start;
    });
    console.log(outcome, "in", Math.round(whole), "ms,", (whole / eighth).toFixed(1), "times an eighth");`,
  );
  console.log(title.padEnd(64), status === 0 ? stdout.trim() : "FAILED");
  if (status !== 0) process.exitCode = 1;
}
