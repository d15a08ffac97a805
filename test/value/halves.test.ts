// A Uint16Array may hold numbers, or the bits of halves as it does for writeVertices.
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { convertTexels, wgslArray, wgslStruct, writeWgslValue } from "../../src";

const bits = Uint16Array.of(0x3c00, 0x4000);
const Spark = wgslStruct("Spark", { heat: "vec2h", id: "vec2u" });
class Halves extends Uint16Array {}

test.each([
  ["vec2h", bits, "vec2h"],
  ["vec2h", Halves.of(1, 2), "vec2h"],
  ["vec2h", runInNewContext("Uint16Array.of(1, 2)"), "vec2h"],
  ["mat2x2h", new Uint16Array(4), "mat2x2h"],
  ["mat2x2h", [[1, 2], bits], "mat2x2h[1]"],
  ["array<f16>", new Uint16Array(1000), "array<f16>"],
  ["array<vec3h, 2>", new Uint16Array(8), "array<vec3h, 2>"],
  ["array<array<f16, 2>>", [bits], "[0]"],
  [wgslArray(Spark), [{ heat: bits, id: bits }], "[0].heat"],
])("it is refused for halves, case %#", (type, value, path) => {
  for (const partial of [false, true]) {
    const write = () => writeWgslValue(type, value, new ArrayBuffer(2000), { partial });
    expect(write).toThrow(TypeError);
    expect(write).toThrow(`${path} `);
    expect(write).toThrow(
      /convertTexels\(array, "r16float", "r32float"\) for bits, or Array.from\(array\) for numbers/,
    );
  }
});

test("each way that the error advises gives its halves, and integers still take the array", () => {
  const halvesOf = (heat) => [...new Uint16Array(writeWgslValue(Spark, { heat, id: bits }))];
  const id = [0, 0, 0x3c00, 0, 0x4000, 0];
  expect(halvesOf(convertTexels(bits, "r16float", "r32float"))).toEqual([0x3c00, 0x4000, ...id]);
  expect(halvesOf(Array.from(Uint16Array.of(1, 2)))).toEqual([0x3c00, 0x4000, ...id]);
});
