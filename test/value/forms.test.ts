// The forms of a value beyond plain lists, and the errors that point to them.
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { readWgslValue, wgslArray, wgslStruct, writeWgslValue } from "../../src";
import { reflectWgsl } from "../../src/reflect";
import { randomStruct, valueWith } from "../gpu/randomStruct";
import { seeded, times } from "../random";

const upTo = (count) => times(count, (i) => i + 1);
const floats = (...numbers) => Float32Array.from(numbers);
const viewOf = (list) => new DataView(list.buffer, list.byteOffset, list.byteLength);
const Light = wgslStruct("Light", { colour: "vec3f", power: "f32" });
const Cloud = wgslStruct("Cloud", { bounds: "vec4f", items: "array<f32>" });
const padded = [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0];
const _ = -1;

class Vector3 {
  get x() {
    return 1;
  }
  y = 2;
  z = 3;
  *[Symbol.iterator]() {}
}

// _ marks what is left alone.
test.each([
  ["vec3f", { x: 1, y: 2, z: 3 }, [1, 2, 3]],
  ["vec3f", new Vector3(), [1, 2, 3]],
  ["vec2f", { x: 1, y: 2, z: 3, w: 4 }, [1, 2]],
  ["vec4f", { a: 4, b: 3, g: 2, r: 1 }, [1, 2, 3, 4]],
  ["mat2x2f", [upTo(2), [3, 4]], [1, 2, 3, 4]],
  ["mat2x3f", [new Vector3(), floats(4, 5, 6)], [1, 2, 3, _, 4, 5, 6, _]],
  ["array<mat2x2f>", [[upTo(2), [3, 4]], upTo(4)], [1, 2, 3, 4, 1, 2, 3, 4]],
  ["array<vec3f>", [new Vector3(), [4, 5, 6]], [1, 2, 3, _, 4, 5, 6, _]],
  ["array<vec3f, 2>", padded.slice(0, 8), [1, 2, 3, _, 4, 5, 6, _]],
  ["array<mat3x3f, 1>", floats(...padded), [1, 2, 3, _, 4, 5, 6, _, 7, 8, 9, _]],
  ["array<vec3f>", padded, [1, 2, 3, _, 0, 4, 5, _, 6, 0, 7, _, 8, 9, 0, _]],
  ["array<vec3f, 4>", padded, [1, 2, 3, _, 0, 4, 5, _, 6, 0, 7, _, 8, 9, 0, _]],
  ["array<vec3f>", viewOf(floats(...padded)), padded],
  ["array<vec3f, 2>", viewOf(floats(...padded).subarray(4, 8)), [4, 5, 6, 0, _, _, _, _]],
  ["array<mat4x4f>", floats(...upTo(32)).buffer, upTo(32)],
  ["array<f32>", Uint8Array.of(0, 0, 128, 63), [0, 0, 128, 63]],
  [Light, runInNewContext("Float32Array.of(1, 2, 3, 4).buffer"), upTo(4)],
  [Light, new SharedArrayBuffer(16), [0, 0, 0, 0]],
  [wgslArray(Light), [floats(1, 2, 3, 4).buffer, { colour: [5, 6, 7], power: 8 }], upTo(8)],
  [Cloud, { bounds: upTo(4), items: floats(5, 6).buffer }, upTo(6)],
  [Cloud, floats(...upTo(9)).buffer, upTo(9)],
])("form %#: %j", (type, value, expected) => {
  const target = new Float32Array(expected.length).fill(_);
  expect([...writeWgslValue(type, value, target)]).toEqual(expected);
  const fresh = new Float32Array(writeWgslValue(type, value), 0, expected.length);
  expect([...fresh]).toEqual(expected.map((number) => Math.max(number, 0)));
});

test("a DataView that has every member is still read by them", () => {
  const value = Object.assign(new DataView(new ArrayBuffer(16)), { colour: upTo(3), power: 4 });
  expect([...new Float32Array(writeWgslValue(Light, value))]).toEqual(upTo(4));
});

test("the bytes written for a random struct can be written again", () => {
  times(200, (seed) => {
    const struct = randomStruct(seeded(seed), { runtimeCount: 1 + (seed % 3) });
    const bytes = writeWgslValue(struct.type, valueWith(struct, upTo(struct.scalars.length)));
    if (!struct.runtimeSized && struct.size % 4) return;
    expect(Buffer.from(writeWgslValue(struct.type, bytes))).toEqual(Buffer.from(bytes));
  });
});

const padding = /padding.*ArrayBuffer or DataView/;

test.each([
  ["array<vec3f, 2>", upTo(7), RangeError, /not 7.*padding, pass all 8, or bytes/],
  ["array<vec3f, 3>", upTo(8), RangeError, padding],
  ["array<vec3f>", upTo(8), RangeError, padding],
  ["array<mat4x4f, 1>", new Uint8Array(64), RangeError, padding],
  ["array<f32, 1>", new Uint8Array(4), RangeError, padding],
  ["array<vec3f>", new ArrayBuffer(12), RangeError, "whole strides of 16 bytes, not 12"],
  ["array<f32, 2>", new ArrayBuffer(12), RangeError, "up to 8, not 12"],
  [Light, new ArrayBuffer(12), RangeError, "16 bytes, not 12"],
  [Cloud, new ArrayBuffer(18), RangeError, "16 bytes and then whole strides of 4 bytes, not 18"],
  [Cloud, new ArrayBuffer(12), RangeError, "not 12"],
  ["vec4f", new ArrayBuffer(16), TypeError, "4 numbers"],
  ["vec3f", { x: 1, y: 2, b: 3 }, TypeError, "each of x, y, z"],
  ["vec2u", { r: 1, g: -2.5 }, RangeError, "vec2u[1] -2.5"],
  ["mat2x2f", [[1, 0]], RangeError, "2 columns, not 1"],
  ["mat2x3f", [upTo(3), upTo(4)], RangeError, "mat2x3f[1] [1,2,3,4]"],
  ["mat4x4f", { elements: upTo(16) }, TypeError, "pass its elements"],
  ["array<mat4x4f>", [{ data: new Float32Array(16) }], TypeError, "pass its data"],
  ["u32", 1 << 31, RangeError, ">>> 0"],
  ["array<vec2u>", [0, ~0], RangeError, ">>> 0"],
  ["u32", true, TypeError, "write 1 or 0"],
  ["vec2f", [0, false], TypeError, "write 1 or 0"],
  ["array<vec2<bool>, 2>", [], TypeError, "not host-shareable"],
])("wrong form %#: %j", (type, value, ErrorType, message) => {
  expect(() => writeWgslValue(type, value)).toThrow(ErrorType);
  expect(() => writeWgslValue(type, value)).toThrow(message);
});

test("a member has its type, and still compares, spreads and serialises as its numbers", () => {
  const lights = wgslArray(Light, 2);
  const { members } = wgslStruct("S", { a: { type: "f32", size: 16 }, lights });
  expect(members.a.type).toBe("f32");
  expect(members.lights.type).toBe(lights);
  for (const member of [members.a, { ...members.a }, JSON.parse(JSON.stringify(members.a))]) {
    expect(member).toStrictEqual({ offset: 0, size: 16, align: 4 });
  }
});

test.each([
  ["array<f32>", 2 ** 29 + 4],
  ["array<vec3h>", 2 ** 29],
  [`array<mat4x4h, ${2 ** 23 + 1}>`, 2 ** 29],
  [Cloud, 2 ** 29 + 4],
])("more than 2^27 numbers of %j are not read", (type, byteLength) => {
  const read = () => readWgslValue(type, new ArrayBuffer(byteLength));
  expect(read).toThrow(RangeError);
  expect(read).toThrow("typed-array view");
});

test.each(["byteLength", "byteOffset", "maxByteLength", "buffer", "slice", "constructor"])(
  "bytes are bytes, though a member is called %s",
  (name) => {
    const words = Uint32Array.of(7, 8);
    const shared = new SharedArrayBuffer(8);
    new Uint32Array(shared).set(words);
    class Subview extends DataView {}
    for (const type of [{ type: "u32", size: 8 }, "array<u32>"]) {
      const Inner = wgslStruct("Inner", { [name]: type });
      for (const bytes of [words.buffer, shared, viewOf(words), new Subview(words.buffer)]) {
        expect(new Uint32Array(writeWgslValue(Inner, bytes))).toEqual(words);
        expect(writeWgslValue(Inner, bytes, new Uint32Array(2), { partial: true })).toEqual(words);
      }
    }
    const Counts = wgslArray(wgslStruct("Count", { [name]: "u32" }));
    expect([...new Uint32Array(writeWgslValue(Counts, [Uint32Array.of(7).buffer]))]).toEqual([7]);
  },
);

test("a subclass of DataView that has a struct's members is read by them", () => {
  class Lamp extends DataView {
    colour = [1, 2, 3];
    power = 4;
  }
  const written = writeWgslValue(Light, new Lamp(new ArrayBuffer(16)));
  expect(new Float32Array(written)).toEqual(floats(1, 2, 3, 4));
});

test("a member's layout is no options: its offset is refused, not ignored", () => {
  const target = floats(0, 0, 0, 0);
  const { colour, power } = Light.members;
  expect(() => writeWgslValue("f32", 7, target, power)).toThrow("{byteOffset: 12}");
  expect(() => writeWgslValue("f32", 7, target, { offset: 4, partial: true })).toThrow(
    "byteOffset",
  );
  expect(target).toEqual(floats(0, 0, 0, 0));
  writeWgslValue("f32", 7, target, colour);
  writeWgslValue("f32", 8, target, { ...power, byteOffset: 4 });
  expect(target).toEqual(floats(7, 8, 0, 0));
});

test("a member's type can be written, and stays hidden", () => {
  const reflected = reflectWgsl("struct S { a: f32 }").structs.S;
  for (const struct of [wgslStruct("S", { a: "f32" }), reflected]) {
    struct.members.a.type = "slider";
    expect(struct.members.a.type).toBe("slider");
    expect(Object.assign(struct.members.a, { type: "knob" }).type).toBe("knob");
    expect(Object.keys(struct.members.a)).toEqual(["offset", "size", "align"]);
    expect(new Float32Array(writeWgslValue(struct, { a: 1 }))).toEqual(floats(1));
  }
});

const asBytes = "bytes: new DataView(array.buffer, array.byteOffset, array.byteLength)";
const byIndex = { 2: { power: 1 } };

test.each([
  [undefined, 1, {}, "check the name"],
  [Light, { color: [1, 1, 1], power: 1 }, {}, "Light.colour; no member is called color"],
  [wgslArray(Light), [{ colour: [1, 1, 1], pwr: 1, id: 2 }], {}, "is called pwr or id"],
  [wgslArray(Light), new Float32Array(16), {}, asBytes],
  [wgslArray(Light, 4), new Float32Array(16), { partial: true }, asBytes],
  ["array<array<f32, 2>>", new Float32Array(16), {}, asBytes],
  [Light, new Uint8Array(16), {}, asBytes],
  [Light, new Uint8Array(16), { partial: true }, asBytes],
  [wgslArray(Light, 4), byIndex, { partial: true }, "a list with holes"],
  [Cloud, { items: { 2: 1 } }, { partial: true }, "Cloud.items {2: 1}: expected a list with holes"],
])("error %# gives a way out", (type, value, options, advice) => {
  expect(() => writeWgslValue(type, value, new ArrayBuffer(64), options)).toThrow(advice);
});

test("the ways out work", () => {
  const Lights = wgslArray(Light, 4);
  const array = floats(...upTo(12)).subarray(4, 8);
  const target = writeWgslValue(Lights, viewOf(array), new Float32Array(16));
  writeWgslValue(Lights, Object.assign([], byIndex), target, { partial: true });
  expect([...target]).toEqual([5, 6, 7, 8, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
});

test.each([
  ["mat4x4f", 16, 4],
  ["mat3x3f", 12, 3],
  ["mat3x3f", 9, 3],
  ["mat4x3f", 12, 3],
])("a %s from %i floats may overlap its target at any shift", (type, length, rows) => {
  const step = length / Number(type[3]);
  for (let start = 0; start <= 32; start++) {
    const memory = Float32Array.from(upTo(48));
    const expected = [...memory];
    for (let i = 0; i < length; i++) {
      if (i % step < rows) expected[16 + 4 * Math.floor(i / step) + (i % step)] = start + i + 1;
    }
    writeWgslValue(type, memory.subarray(start, start + length), memory, 64);
    expect([...memory], `from ${start}`).toEqual(expected);
  }
});
