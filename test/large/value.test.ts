import { expect, test } from "vitest";
import { readWgslValue } from "../../src";
import { runInHeap } from "./runInHeap";

const struct = (width) =>
  `wgslStruct("S", Object.fromEntries(Array.from({ length: ${width} }, (_, i) => ["m" + i, "f32"])))`;
const nested = (wrap) => `Array.from({ length: 12 }).reduce((type, _, i) => ${wrap}, "f32")`;

// The figures in readWgslValue's comment. Each number, list and struct counts towards the 3 million.
test.each([
  ["vectors", `"vec2f"`, 3e6 / 3],
  ["small structs", struct(1), 3e6 / 2],
  ["wide structs", struct(1400), 3e6 / 1401],
  ["nested structs", nested(`wgslStruct("S" + i, { a: type })`), 3e6 / 13],
  ["nested arrays", nested("wgslArray(type, 1)"), 3e6 / 13],
])("%s are read within 512 MB", (_, element, most) => {
  const count = Math.floor(most);
  const script = `
    import { readWgslValue, wgslArray, wgslBufferSize, wgslStruct } from "./src/index.ts";
    const type = wgslArray(${element});
    const floats = new Float32Array(wgslBufferSize(type, ${count}) / 4).fill(0.5);
    console.log(String(readWgslValue(type, floats).length));`;
  expect(runInHeap(512, script)).toMatchObject({ stdout: `${count}\n`, stderr: "" });
});

// Small whole numbers come first, which V8 would store as integers until it met another.
test.each([
  ["f32", "Float32Array", 0.5],
  ["f16", "Uint16Array", 0x3800],
  ["u32", "Uint32Array", 2 ** 32 - 1],
  ["i32", "Int32Array", -(2 ** 31)],
])("2^25 numbers of %s are read within 512 MB", (scalar, List, last) => {
  const script = `
    import { readWgslValue } from "./src/index.ts";
    const data = new ${List}(2 ** 25).fill(${last}, -1);
    const numbers = readWgslValue("array<${scalar}>", data);
    const peakKilobytes = process.resourceUsage().maxRSS;
    console.log(JSON.stringify({ ends: [numbers[0], numbers[2 ** 25 - 1]], peakKilobytes }));`;
  const { ends, peakKilobytes } = JSON.parse(runInHeap(512, script).stdout);
  expect(ends).toEqual([0, scalar === "f16" ? 0.5 : last]);
  // The array is 256 MB. The cap only catches a second copy if a collection happens to meet both.
  expect(peakKilobytes).toBeLessThan(512 * 1024);
});

test.each([2 ** 27 - 2, 2 ** 27])(
  "%d elements, which no plain array holds, are refused",
  (count) => {
    const read = () => readWgslValue("array<f16>", new Uint16Array(count));
    expect(read).toThrow(new RegExp(`${count}.*typed-array view`));
  },
);

// It takes 88 with its numbers in place, and 152 with each in a box of its own.
test("a vec4f that is read takes under 128 bytes, whatever was read before", () => {
  const script = `
    import { readWgslValue } from "./src/index.ts";
    const floats = new Float32Array(2 ** 22).fill(0.1);
    for (const type of ["u32", "vec2i", "array<vec3h, 2>"]) readWgslValue(\`array<\${type}, 9999>\`, floats);
    console.log(readWgslValue("array<vec4f>", floats).length);`;
  expect(runInHeap(128, script).stdout).toBe(`${2 ** 20}\n`);
});

test.each(["floats", "floats.values()"])(
  "writeVertices of %s with no outer list is refused within 64 MB",
  (list) => {
    const script = `
    import { vertexBufferLayout, writeVertices } from "./src/index.ts";
    const floats = new Float32Array(24e6).fill(0.5);
    try { writeVertices(vertexBufferLayout(["float32x3"]), ${list}); } catch (error) { console.log(error.message); }`;
    expect(runInHeap(64, script).stdout).toContain("as the layout has, not 24000000");
  },
);
