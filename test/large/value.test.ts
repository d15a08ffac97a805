import { expect, test } from "vitest";
import { readWgslValue } from "../../src";
import { runInHeap } from "./runInHeap";

const struct = (width) =>
  `wgslStruct("S", Object.fromEntries(Array.from({ length: ${width} }, (_, i) => ["m" + i, "f32"])))`;
const nested = (wrap) => `Array.from({ length: 12 }).reduce((type, _, i) => ${wrap}, "f32")`;

// The figures in readWgslValue's comment. Each number, list and struct counts towards the 5 million.
test.each([
  ["vectors", `"vec2f"`, 5e6 / 3],
  ["small structs", struct(1), 5e6 / 2],
  ["wide structs", struct(1400), 5e6 / 1401],
  ["nested structs", nested(`wgslStruct("S" + i, { a: type })`), 5e6 / 13],
  ["nested arrays", nested("wgslArray(type, 1)"), 5e6 / 13],
  ["2^25 numbers", `"f32"`, 2 ** 25],
])("%s are read within 512 MB", (_, element, most) => {
  const count = Math.floor(most);
  const script = `
    import { readWgslValue, wgslArray, wgslBufferSize, wgslStruct } from "./src/index.ts";
    const type = wgslArray(${element});
    const floats = new Float32Array(wgslBufferSize(type, ${count}) / 4).fill(0.5);
    console.log(String(readWgslValue(type, floats).length));`;
  expect(runInHeap(512, script)).toMatchObject({ stdout: `${count}\n`, stderr: "" });
});

test.each([2 ** 27 - 2, 2 ** 27])(
  "%d elements, which no plain array holds, are refused",
  (count) => {
    const read = () => readWgslValue("array<f16>", new Uint16Array(count));
    expect(read).toThrow(new RegExp(`${count}.*typed-array view`));
  },
);

test("a vec4f that is read takes under 100 bytes, whatever was read before", () => {
  const script = `
    import { readWgslValue } from "./src/index.ts";
    const floats = new Float32Array(2 ** 22).fill(0.1);
    for (const type of ["u32", "vec2i", "array<vec3h, 2>"]) readWgslValue(\`array<\${type}, 9999>\`, floats);
    console.log(readWgslValue("array<vec4f>", floats).length);`;
  expect(runInHeap(100, script).stdout).toBe(`${2 ** 20}\n`);
});
