// Long lists take faster ways. Each gives the bytes and the errors of one number at a time.
import { expect, test } from "vitest";
import { readWgslValue, writeWgslValue } from "../../src";
import { seeded, times } from "../random";
import { specLayouts } from "../spec";

const listTypes = [
  ...[Array, Float32Array, Float64Array, Int32Array, Uint32Array, Int16Array, Uint16Array],
  ...[Int8Array, Uint8Array, Uint8ClampedArray],
];
const elements = Object.keys(specLayouts).map((name) => {
  const { columns = 1, rows = 1 } = /(mat(?<columns>\d)x|vec)(?<rows>\d)/.exec(name)?.groups ?? {};
  const scalar = /[iuf]\d\d/.exec(name)[0];
  const { size } = specLayouts[scalar];
  const columnStride = specLayouts[name].align;
  return { name, scalar, size, columns: +columns, rows: +rows, columnStride };
});

function writeOneByOne({ scalar, size, rows, columnStride }, list, step, target, byteOffset) {
  [...list].forEach((number, index) => {
    const at = byteOffset + Math.floor(index / step) * columnStride + (index % step) * size;
    if (index % step < rows) writeWgslValue(scalar, number, target, at);
  });
}

function outcome(write, target) {
  try {
    write(target);
    return Buffer.from(target).toString("hex");
  } catch (error) {
    return error.name;
  }
}

test.each(elements)("a list of $name, of any kind, at any offset", (element) => {
  const random = seeded(1);
  const outcomes = new Set();
  for (const List of listTypes) {
    if (List === Uint16Array && element.scalar === "f16") continue;
    for (const count of [1, 3, 70]) {
      for (const reach of [
        [0, 100],
        [-100, 100],
        [0, 2 ** 32 - 1],
      ]) {
        const step = element.rows === 3 ? random.pick([3, 4]) : element.rows;
        const list = List.from(times(count * element.columns * step, () => random.whole(...reach)));
        const byteOffset = random.whole(0, 8);
        const before = random.bytes(byteOffset + count * element.columns * element.columnStride);
        const type = `array<${element.name}, ${count}>`;
        const fast = outcome(
          (bytes) => writeWgslValue(type, list, bytes, byteOffset),
          before.slice(),
        );
        const plain = outcome(
          (bytes) => writeOneByOne(element, list, step, bytes, byteOffset),
          before.slice(),
        );
        expect(fast, `${type} from ${List.name}`).toBe(plain);
        outcomes.add(fast === "RangeError");
      }
    }
  }
  expect(outcomes.has(true)).toBe(!element.scalar.startsWith("f"));
});

test.each(["f32", "f16", "u32", "vec3f", "vec3u", "vec4f", "mat3x3f"])(
  "a list of %s may overlap its target",
  (name) => {
    const { columns, rows } = elements.find(
      (element) =>
        element.name === name.replace(/(\d)([fu])$/, (_, n, letter) => `${n}<${letter}32>`),
    );
    for (const List of [Float32Array, Uint32Array, Uint8Array, Buffer]) {
      for (const [type, count] of [
        [name, 1],
        [`array<${name}>`, 2],
        [`array<${name}>`, 100],
      ]) {
        if (type === name && rows === 1) continue;
        for (const byteOffset of [0, 3, 16, 20, 33]) {
          const buffer = new ArrayBuffer(8192);
          const length = count * columns * rows;
          const list =
            List === Buffer ? Buffer.from(buffer, 16, length) : new List(buffer, 16, length);
          list.set(times(length, (i) => (i % 250) + 1));
          const expected = writeWgslValue(type, [...list], buffer.slice(0), byteOffset);
          writeWgslValue(type, list, buffer, byteOffset);
          expect(
            Buffer.compare(Buffer.from(buffer), Buffer.from(expected)),
            `${type} ${List.name}`,
          ).toBe(0);
        }
      }
    }
  },
);

test.each(["f32", "i32", "u32"])("a long list of bigints is no array<%s>", (scalar) => {
  for (const List of [BigInt64Array, BigUint64Array]) {
    expect(() => writeWgslValue(`array<${scalar}>`, new List(100).fill(7n))).toThrow("[0] 7n");
  }
});

test.each([0, 1, 2, 3])("component %i of a vec4f is checked too", (place) => {
  const vector = times(4, (i) => (i === place ? "9" : 0));
  expect(() => writeWgslValue("vec4f", vector)).toThrow(`[${place}] "9"`);
  const list = [0, 0, 0, 0, ...vector];
  expect(() => writeWgslValue("array<vec4f>", list)).toThrow(`[${4 + place}] "9"`);
});

test("bytes may overlap their target", () => {
  const words = Uint32Array.of(1, 2, 3, 4);
  expect([...writeWgslValue("array<u32>", new DataView(words.buffer, 0, 12), words, 4)]).toEqual([
    1, 1, 2, 3,
  ]);
});

test.each(elements)("a list of $name reads as each of its numbers does", (element) => {
  const { name, scalar, size, columns, rows, columnStride } = element;
  const data = seeded(2).bytes(1 + 9 * columns * columnStride);
  const expected = times(9 * columns * rows, (i) =>
    readWgslValue(scalar, data, 1 + Math.floor(i / rows) * columnStride + (i % rows) * size),
  );
  expect(readWgslValue(`array<${name}>`, data, 1).flat()).toStrictEqual(expected);
});
