// One case for each rule of https://www.w3.org/TR/WGSL/#address-space-layout-constraints
import { expect, test } from "vitest";
import { uniformLayoutErrors, wgslArray, wgslStruct } from "../../src";
import { specLayouts } from "../spec";

const Small = wgslStruct("Small", { x: "f32" });
const errorsOf = (members) => uniformLayoutErrors(wgslStruct("U", members));

test("scalars, vectors and matrices need only their own alignment", () => {
  for (const type of Object.keys(specLayouts).filter((name) => !name.startsWith("atomic"))) {
    expect(errorsOf({ first: "f16", type })).toEqual([]);
  }
});

test.each([
  [
    "a struct's offset",
    { a: "f32", b: Small },
    /^U\.b is at offset 4.*align: 16/,
    { a: "f32", b: { type: Small, align: 16 } },
  ],
  [
    "an array's offset",
    { a: "f32", b: "array<mat2x2f, 2>" },
    /^U\.b is at offset 8.*align: 16/,
    { a: "f32", b: { type: "array<mat2x2f, 2>", align: 16 } },
  ],
  [
    "an array's stride",
    { a: "array<f32, 8>" },
    /^U\.a has a stride of 4.*vec4/,
    { a: "array<vec4f, 2>" },
  ],
  [
    "the stride of structs",
    { a: wgslArray(Small, 2) },
    /^U\.a has a stride of 4.*align: 16/,
    { a: wgslArray(wgslStruct("Wide", { x: { type: "f32", align: 16 } }), 2) },
  ],
  [
    "an inner array's stride",
    { a: "array<array<f32, 4>, 2>" },
    /^U\.a\[\] has a stride of 4/,
    { a: "array<array<vec3f, 4>, 2>" },
  ],
  [
    "the room after a struct",
    { a: Small, b: "f32" },
    /^U\.b starts 4 bytes after.*give a size: 16/,
    { a: { type: Small, size: 16 }, b: "f32" },
  ],
  [
    "a runtime-sized array",
    { a: "array<vec4f>" },
    /^U\.a is runtime-sized.*count/,
    { a: "array<vec4f, 1>" },
  ],
  ["an atomic", { a: "atomic<u32>" }, /^U\.a is atomic.*storage/, { a: "u32" }],
])("%s", (_, invalid, message, fixed) => {
  expect(errorsOf(invalid)).toEqual([expect.stringMatching(message)]);
  expect(errorsOf(fixed)).toEqual([]);
});

test("a fault in a struct that is used twice is told once, and each reason is told", () => {
  const Bad = wgslStruct("Bad", { a: "array<u32, 4>" });
  expect(errorsOf({ a: Bad, b: wgslArray(Bad, 2) })).toEqual([expect.stringContaining("Bad.a")]);
  expect(errorsOf({ a: "f32", b: "array<atomic<u32>>" })).toHaveLength(4);
  expect(uniformLayoutErrors("array<f32, 2>")).toHaveLength(1);
});

test("the element that is advised for a short stride has a stride of 16, and the same scalar", () => {
  for (const [type, { size, align }] of Object.entries(specLayouts)) {
    if (type.startsWith("atomic") || (Math.ceil(size / align) * align) % 16 === 0) continue;
    const [error] = uniformLayoutErrors(`array<${type}, 2>`);
    const { shape, letter } = /use (?<shape>\w+)(?<letter>[fhiu]) elements/.exec(error).groups;
    const scalar = letter === "h" ? "f16" : `${letter}32`;
    expect(type).toContain(scalar);
    expect(specLayouts[`${shape}<${scalar}>`].size).toBe(16);
    expect(uniformLayoutErrors(`array<${shape}${letter}, 2>`)).toEqual([]);
  }
});
