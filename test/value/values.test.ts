import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { readWgslValue, wgslArray, wgslBufferSize, wgslStruct, writeWgslValue } from "../../src";
import { randomStruct, valueWith } from "../gpu/randomStruct";
import { seeded, times } from "../random";
import { ladderOf, midpoints, smallFloatValue } from "../smallFloats";
import { specLayouts } from "../spec";

const Light = wgslStruct("Light", { colour: "vec3f", id: "u32" });
const Scene = wgslStruct("Scene", { shift: "i32", lights: wgslArray(Light, 3) });
const Cloud = wgslStruct("Cloud", { bounds: "vec4f", items: "array<f32>" });
const light = { colour: [1, 2, 3], id: 4 };
const upTo = (count) => times(count, (i) => i + 1);

// 0 marks what is left alone.
test.each([
  ["mat3x3f", upTo(9), [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0]],
  ["mat3x3f", Float32Array.from(upTo(9)), [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0]],
  ["mat3x3f", upTo(12), [1, 2, 3, 0, 5, 6, 7, 0, 9, 10, 11, 0]],
  ["mat3x2f", Float64Array.from(upTo(6)), upTo(6)],
  ["array<vec3f, 2>", upTo(6), [1, 2, 3, 0, 4, 5, 6, 0]],
  ["array<vec3f, 2>", [Uint8Array.of(1, 2, 3)], [1, 2, 3, 0, 0, 0, 0, 0]],
  ["array<mat2x3f>", upTo(12), [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0, 10, 11, 12, 0]],
  ["array<array<vec2f, 2>>", [upTo(4), [[5, 6]]], [1, 2, 3, 4, 5, 6, 0, 0]],
  ["array<f32>", [], [0]],
  ["vec4f", [NaN, -Infinity, -0, 1e39], [NaN, -Infinity, -0, Infinity]],
])("%s from %j", (type, value, floats) => {
  expect([...new Float32Array(writeWgslValue(type, value))]).toEqual(floats);
});

test.each([
  [Cloud, 0, 32],
  [Cloud, undefined, 32],
  [Cloud, 2, 32],
  [Cloud, 5, 36],
  ["vec3h", undefined, 8],
  ["array<f16>", 3, 8],
  ["array<vec3f>", 2 ** 30, 2 ** 34],
])("the buffer for %j with %s elements has %i bytes", (type, count, bytes) => {
  expect(wgslBufferSize(type, count)).toBe(bytes);
});

test.each([
  [() => wgslBufferSize(Light, 1), TypeError, "count 1"],
  [() => wgslBufferSize(Cloud, 1.5), RangeError, "count 1.5"],
  [() => wgslBufferSize(Cloud, 2 ** 52), RangeError, "2^53"],
  [() => readWgslValue(Light, new ArrayBuffer(16), 1), RangeError, "17 bytes, for Light"],
  [() => readWgslValue(Cloud, new ArrayBuffer(15)), RangeError, "16 bytes, for Cloud"],
  [() => readWgslValue("f32", [1]), TypeError, "data [1]"],
  [() => writeWgslValue("f32", 1, new ArrayBuffer(8), -1), RangeError, "byteOffset -1"],
  [() => writeWgslValue("f32", 1, undefined, 4), RangeError, "no target"],
  [() => writeWgslValue("f32", 1, null), TypeError, "target null"],
])("%s is refused", (call, ErrorType, message) => {
  expect(call).toThrow(ErrorType);
  expect(call).toThrow(message);
});

test("a struct may have getters, inherited members and other keys", () => {
  const value = new (class {
    extra = Symbol();
    colour = [1, 2, 3];
    get id() {
      return 4;
    }
  })();
  expect(readWgslValue(Light, writeWgslValue(Light, value))).toStrictEqual(light);
});

test("a runtime-sized array is read to the end of the data", () => {
  const floats = Float32Array.from(upTo(12));
  expect(readWgslValue(Cloud, floats.subarray(1, 9), 4).items).toEqual([7, 8, 9]);
  expect(readWgslValue("array<vec3f>", floats.subarray(0, 11))).toHaveLength(2);
});

const withLights = (...lights) => ({ shift: 0, lights });

test.each([
  [
    Scene,
    withLights(light, light, { id: 1 }),
    TypeError,
    "{id: 1}: expected a member for Scene.lights[2].colour",
  ],
  [
    Scene,
    withLights({ ...light, colour: [1, 2] }),
    RangeError,
    "Scene.lights[0].colour [1,2]: expected 3 numbers, not 2",
  ],
  [
    Scene,
    withLights({ ...light, colour: upTo(4) }),
    RangeError,
    "Scene.lights[0].colour [1,2,3,4]",
  ],
  [
    Scene,
    withLights({ ...light, colour: [1, "2", 3] }),
    TypeError,
    'Scene.lights[0].colour[1] "2"',
  ],
  [Scene, withLights({ ...light, colour: { x: 1 } }), TypeError, "Scene.lights[0].colour {x: 1}"],
  [Scene, withLights({ ...light, colour: "red" }), TypeError, 'Scene.lights[0].colour "red"'],
  [Scene, withLights({ ...light, id: -1 }), RangeError, "Scene.lights[0].id -1"],
  [Scene, withLights({ ...light, id: 2 ** 32 }), RangeError, "Scene.lights[0].id 4294967296"],
  [Scene, withLights({ ...light, id: 0.5 }), RangeError, "Scene.lights[0].id 0.5"],
  [Scene, withLights({ ...light, id: true }), TypeError, "Scene.lights[0].id true"],
  [Scene, withLights(light, null), TypeError, "Scene.lights[1] null"],
  [Scene, withLights(light, light, light, light), RangeError, "at most 3 elements, not 4"],
  [Scene, { shift: 2 ** 31, lights: [] }, RangeError, "Scene.shift 2147483648"],
  [Scene, { shift: NaN, lights: [] }, RangeError, "Scene.shift NaN"],
  [Scene, { shift: 0, lights: light }, TypeError, "Scene.lights {colour"],
  [Scene, Promise.resolve(), TypeError, "Promise: expected a member for Scene.shift"],
  [Cloud, { bounds: upTo(4), items: new Set([1]) }, TypeError, "Cloud.items Set"],
  ["mat3x3f", upTo(16), RangeError, "9 or 12 numbers, not 16"],
  ["array<vec3f>", upTo(4), RangeError, "3 numbers to each element, not 4"],
  ["array<vec2f, 2>", upTo(6), RangeError, "at most 4 numbers, not 6"],
  ["array<vec2u>", [1, 2, 3, -4], RangeError, "array<vec2u>[3] -4"],
  ["array<u32>", BigUint64Array.of(1n), TypeError, "array<u32>[0] 1n"],
])("wrong value %#", (type, value, ErrorType, message) => {
  expect(() => writeWgslValue(type, value)).toThrow(ErrorType);
  expect(() => writeWgslValue(type, value)).toThrow(message);
});

test.each([
  [Scene, withLights(light), 63],
  [Cloud, { bounds: upTo(4), items: upTo(5) }, 35],
])("a target that is too small is not touched, kind %#", (type, value, bytes) => {
  const memory = new Uint8Array(100);
  expect(() => writeWgslValue(type, value, memory.subarray(0, bytes))).toThrow(type.name);
  expect(memory).toEqual(new Uint8Array(100));
});

test("only the bytes of scalars change, in any kind of target at any offset", () => {
  const buffers = [ArrayBuffer, SharedArrayBuffer, runInNewContext("ArrayBuffer")];
  times(300, (seed) => {
    const random = seeded(seed);
    const struct = randomStruct(random, { f16: true, runtimeCount: random.whole(1, 3) });
    const value = valueWith(
      struct,
      struct.scalars.map(() => random.whole(0, 99)),
    );
    const [start, byteOffset] = [random.whole(0, 7), random.whole(0, 7)];
    const buffer = new (random.pick(buffers))(struct.size * 3 + 32);
    const target = start ? new (random.pick([Uint8Array, DataView]))(buffer, start) : buffer;

    // A byte is written if it ends up the same from two backgrounds.
    const [dark, bright] = [0, 255].map((background) => {
      new Uint8Array(buffer).fill(background);
      expect(writeWgslValue(struct.type, value, target, byteOffset)).toBe(target);
      return [...new Uint8Array(buffer)];
    });
    const expected = struct.scalars.flatMap(({ offset, scalar }) =>
      times(specLayouts[scalar].size, (i) => start + byteOffset + offset + i),
    );
    expect([...dark.keys()].filter((i) => dark[i] === bright[i])).toEqual(expected);
    const read = readWgslValue(struct.type, target, byteOffset);
    for (const { keys } of struct.scalars) {
      const at = (root) => keys.reduce((holder, key) => holder[key], root);
      expect(at(read)).toBe(at(value));
    }
  });
});

describe("f16", () => {
  const bitsOf = (values) =>
    [...new Uint16Array(writeWgslValue("array<f16>", values))].slice(0, values.length);

  test("every half goes there and back", () => {
    const all = times(65536, (bits) => bits);
    const values = readWgslValue("array<f16>", Uint16Array.from(all));
    expect(values).toEqual(all.map((bits) => smallFloatValue(bits, 10)));
    expect(bitsOf(values).map((bits) => smallFloatValue(bits, 10))).toEqual(values);
  });

  test.each([1, -1])(
    "each tie goes to even, and the doubles beside it do not, times %i",
    (sign) => {
      const ties = midpoints(ladderOf(10)).map((tie) => sign * tie);
      const signed = (make) => times(ties.length, (i) => make(i) + (sign < 0 ? 0x8000 : 0));
      expect(bitsOf(ties)).toEqual(signed((i) => i + (i % 2)));
      expect(bitsOf(ties.map((tie) => tie * (1 - 2 ** -52)))).toEqual(signed((i) => i));
      expect(bitsOf(ties.map((tie) => tie * (1 + 2 ** -52)))).toEqual(signed((i) => i + 1));
    },
  );

  test("doubles beyond the range of an f32", () => {
    expect(bitsOf([1e300, -1e300, 1e-300, -5e-324, 1e-40])).toEqual([0x7c00, 0xfc00, 0, 0x8000, 0]);
  });
});

test("a path that is too long to show keeps both of its ends", () => {
  const nest = (leaf, wrap) => times(100, (i) => i).reduce(wrap, leaf);
  const type = nest(Light, (inner, i) => wgslStruct(`Level${i}`, { inner }));
  for (const leaf of [{ ...light, id: -1 }, { colour: light.colour }]) {
    const value = nest(leaf, (inner) => ({ inner }));
    expect(() => writeWgslValue(type, value)).toThrow(
      /^(?=.{0,299}$).*Level99\.inner.*\.inner\.id/,
    );
  }
});
