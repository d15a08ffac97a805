import { expect, test } from "vitest";
import { wgslArray, wgslStruct, writeWgslValue } from "../../src";
import { reflectWgsl } from "../../src/reflect";
import { randomStruct, valueWith } from "../gpu/randomStruct";
import { seeded, times } from "../random";
import { specLayouts } from "../spec";

const partial = { partial: true };
const { Scene } = reflectWgsl(`
  struct Light { colour: vec2f, power: f32 }
  struct Scene { time: f32, valueOf: f32, lights: array<Light, 2>, rest: array<f32> }`).structs;
const _ = -1;

test.each([
  [{ time: 3 }, [3, _, _, _, _, _, _, _, _, _, _, _]],
  [{ time: undefined, valueOf: 3 }, [_, 3, _, _, _, _, _, _, _, _, _, _]],
  [{ lights: [undefined, { power: 3 }] }, [_, _, _, _, _, _, _, _, 3, _, _, _]],
  [{ lights: [new ArrayBuffer(16), {}] }, [_, _, 0, 0, 0, 0, _, _, _, _, _, _]],
  [{ rest: [undefined, 3] }, [_, _, _, _, _, _, _, _, _, _, _, 3]],
  [{ rest: [3, undefined] }, [_, _, _, _, _, _, _, _, _, _, 3, _]],
])("%j changes nothing else in a reflected struct", (value, expected) => {
  expect([...writeWgslValue(Scene, value, new Float32Array(12).fill(_), partial)]).toEqual(
    expected,
  );
});

test.each([
  [{ tiem: 3 }, TypeError, 'Scene key "tiem": expected a member: time, valueOf, lights, rest'],
  [{ lights: [{ pwoer: undefined }] }, TypeError, 'Scene.lights[0] key "pwoer"'],
  [{ constructor: 1 }, TypeError, '"constructor"'],
  [{ time: null }, TypeError, "Scene.time null"],
  [{ lights: [{ colour: [1] }] }, RangeError, "2 numbers, not 1"],
  [{ lights: [{ colour: { x: 1 } }] }, TypeError, "each of x, y"],
  [{ lights: [{}, {}, {}] }, RangeError, "at most 2 elements"],
  [{ lights: { 1: {} } }, TypeError, "Scene.lights {1: {}}"],
  [{ rest: [1, 2, 3] }, RangeError, "at least 52 bytes"],
  [new Map([["time", 3]]), TypeError, "Scene Map"],
  [Promise.resolve(), TypeError, "Scene Promise"],
])("%j is refused", (value, ErrorType, message) => {
  const target = new Float32Array(12);
  expect(() => writeWgslValue(Scene, value, target, partial)).toThrow(ErrorType);
  expect(() => writeWgslValue(Scene, value, target, partial)).toThrow(message);
  expect(target).toEqual(new Float32Array(12));
});

test("options are checked, and without partial every member is needed", () => {
  const Pairs = wgslArray(wgslStruct("Pair", { a: "u32", b: "u32" }), 1);
  const write = (...args) => [...writeWgslValue(Pairs, [{ a: 1 }], ...args)];
  expect(write(new Uint32Array(3), { partial: true, byteOffset: 4 })).toEqual([0, 1, 0]);
  expect(() => write(undefined, partial)).toThrow("a target");
  expect(() => write(new Uint32Array(3), { byteOffset: 4 })).toThrow("a member for");
  expect(() => write(new Uint32Array(3), { partial: 1 })).toThrow("partial 1");
});

test("in random structs, the members given change and no other byte does", () => {
  let bytesChanged = 0;
  times(400, (seed) => {
    const random = seeded(seed);
    const struct = randomStruct(random, { f16: true, runtimeCount: 2 });
    const type = seed % 2 ? struct.type : reflectWgsl(struct.source).structs[struct.name];
    const numbers = struct.scalars.map(() => random.whole(0, 99));
    const whole = new Uint8Array(writeWgslValue(type, valueWith(struct, numbers)));

    // A vector or a matrix is given whole or not at all.
    const choices = new Map();
    const given = [...struct.scalars.keys()].filter((index) => {
      const { keys, isComponent } = struct.scalars[index];
      const holder = keys.slice(0, isComponent ? -1 : undefined).join();
      if (!choices.has(holder)) choices.set(holder, random.whole(0, 2) === 0);
      return choices.get(holder);
    });
    const scalars = given.map((index) => struct.scalars[index]);
    const value = valueWith(
      { scalars },
      given.map((index) => numbers[index]),
    );

    const byteOffset = random.whole(0, 7);
    const target = random.bytes(byteOffset + whole.length);
    const expected = target.slice();
    for (const { offset, scalar } of scalars) {
      expected.set(whole.subarray(offset, offset + specLayouts[scalar].size), byteOffset + offset);
      bytesChanged += specLayouts[scalar].size;
    }
    writeWgslValue(type, value, target, { partial: true, byteOffset });
    expect(Buffer.compare(target, expected), struct.source).toBe(0);
  });
  expect(bytesChanged).toBeGreaterThan(5000);
});
