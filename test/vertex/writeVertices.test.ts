import { expect, test } from "vitest";
import { vertexBufferLayout, writeVertices } from "../../src";
import { seeded, times } from "../random";
import { specVertexFormats, vertexFormatNames } from "../spec";

const write = (format, item) => writeVertices(vertexBufferLayout([format]), [item]);
const only = (components, data) => ({ data, components });
const norms = (data) => ({ data, normalized: true });

test.each([
  ["unorm8x4", [0, 0.5, 1.001, -0.001], Uint8Array.of(0, 128, 255, 0)],
  ["unorm8x4", Float32Array.of(0, 0.5, 1.001, -0.001), Uint8Array.of(0, 128, 255, 0)],
  ["snorm8x4", only(3, [-1, 0, 0.5]), Int8Array.of(-127, 0, 64, 127)],
  ["snorm8x4", only(3, Int8Array.of(-128, 1, 2)), Int8Array.of(-128, 1, 2, 127)],
  ["unorm8x4", only(3, Uint8ClampedArray.of(9, 8, 7)), Uint8Array.of(9, 8, 7, 255)],
  ["unorm8x4-bgra", [1, 0.2, 0, 0.4], Uint8Array.of(0, 51, 255, 102)],
  ["unorm8x4-bgra", only(1, [1]), Uint8Array.of(0, 0, 255, 255)],
  ["unorm8x4-bgra", Buffer.of(1, 2, 3, 4), Uint8Array.of(1, 2, 3, 4)],
  ["unorm8x4-bgra", only(3, Uint8Array.of(1, 2, 3)), Uint8Array.of(1, 2, 3, 255)],
  ["float16x2", [1, 0.1], Uint16Array.of(0x3c00, 0x2e66)],
  ["float16x2", Int16Array.of(1, -2), Uint16Array.of(0x3c00, 0xc000)],
  ["float16x4", only(1, Uint16Array.of(1)), Uint16Array.of(1, 0, 0, 0x3c00)],
  ["float32x4", only(2, Float32Array.of(5, 6)), Float32Array.of(5, 6, 0, 1)],
  ["float32x3", only(2, Uint8Array.of(5, 6)), Float32Array.of(5, 6, 0)],
  ["uint16x4", only(3, Uint32Array.of(5, 6, 65535)), Uint16Array.of(5, 6, 65535, 1)],
  ["uint32", [2 ** 32 - 1], Uint32Array.of(2 ** 32 - 1)],
  ["sint32", [-(2 ** 31)], Int32Array.of(-(2 ** 31))],
  ["unorm10-10-10-2", only(3, [1, 0, 1]), Uint32Array.of(0xfff003ff)],
  ["snorm10-10-10-2", [-1, 0, 1, -1], Uint32Array.of(0xdff00201)],
  ["snorm10-10-10-2", Uint32Array.of(7, 8), Uint32Array.of(7, 8)],
  [
    "float32x3",
    { data: [1, 2, 3, 0, 0, 0, 4, 5, 6, 0, 0, 0], stride: 6 },
    Float32Array.of(1, 2, 3, 4, 5, 6),
  ],
  ["uint16x2", { data: [1, 2, NaN, "gap", 3, 4], stride: 4 }, Uint16Array.of(1, 2, 3, 4)],
  ["unorm10-10-10-2", { data: Uint32Array.of(7, 0, 8), stride: 2 }, Uint32Array.of(7, 8)],
  ["float32x2", { data: [1, 2], numComponents: 2, offset: 8 }, Float32Array.of(1, 2)],
  ["float32x2", norms(Int16Array.of(32767, 0)), Float32Array.of(1, 0)],
  ["float32x3", norms(Int8Array.of(-128, -127, 64)), Float32Array.of(-1, -1, 64 / 127)],
  ["float32x2", norms(Uint32Array.of(2 ** 32 - 1, 2 ** 31)), Float32Array.of(1, 0.5)],
  ["float32", norms(Uint8ClampedArray.of(51)), Float32Array.of(0.2)],
  ["float16x2", norms(Uint16Array.of(65535, 0)), Uint16Array.of(0x3c00, 0)],
  ["unorm16x2", norms(Uint8Array.of(255, 1)), Uint16Array.of(65535, 257)],
  [
    "snorm8x4",
    { ...norms(Int16Array.of(-32768, 32767, 0)), components: 3 },
    Int8Array.of(-127, 127, 0, 127),
  ],
  ["snorm8x4", norms(Int8Array.of(-128, 1, 2, 3)), Int8Array.of(-128, 1, 2, 3)],
  ["uint32", norms(Uint8Array.of(255)), Uint32Array.of(255)],
  ["float32x2", norms([255, 2]), Float32Array.of(255, 2)],
  ["float32x2", times(2, (i) => [2 * i, 2 * i + 1]), Float32Array.of(0, 1, 2, 3)],
  ["float32x4", [[1, 2], Int8Array.of(3, 4)], Float32Array.of(1, 2, 0, 1, 3, 4, 0, 1)],
  ["unorm8x4", [Uint8Array.of(1, 2, 3)], Uint8Array.of(1, 2, 3, 255)],
  ["float32", norms([Uint8Array.of(255), Uint8Array.of(0)]), Float32Array.of(1, 0)],
])("%s from %j", (format, item, expected) => {
  expect(new expected.constructor(write(format, item))).toEqual(expected);
});

test.each([
  [
    "unorm8x4",
    only(3, [255, 128, 0]),
    RangeError,
    "attributes[0][0] 255: expected a number from 0 to 1",
  ],
  ["snorm16", [0, -1.002], RangeError, "[1] -1.002"],
  ["unorm8", [NaN], RangeError, "NaN"],
  ["uint8", [256], RangeError, "a whole number from 0 to 255"],
  ["uint32", Int32Array.of(-1), RangeError, "-1"],
  ["sint16", Float32Array.of(0.5), RangeError, "0.5"],
  ["float32", [1, "2"], TypeError, '[1] "2"'],
  ["float32", BigInt64Array.of(1n), TypeError, "1n"],
  ["float32x3", { data: [1, 2, 3, 4], stride: 2 }, RangeError, "attributes[0].stride 2"],
  ["float32x2", { data: [1, 2, 0, 0, 3], stride: 4 }, RangeError, "length 5"],
  ["uint8", { data: [1, -1, 256, -1], stride: 2 }, RangeError, "attributes[0][2] 256"],
  ["unorm8", norms(Int8Array.of(-9)), RangeError, "attributes[0][0] -9"],
  ["float32", { data: [1], normalized: "yes" }, TypeError, 'normalized "yes"'],
  ["unorm8x4", new Int8Array(4), TypeError, "{data, normalized: true}"],
  [
    "float32x3",
    { data: new Float32Array(12), numComponents: 2 },
    RangeError,
    "write components: 2",
  ],
  ["float32x3", { ...only(2, [1, 2]), numComponents: 3 }, RangeError, "numComponents 3"],
  ["float32x2", times(9, (i) => (i === 7 ? [1] : [1, 2])), RangeError, "attributes[0][7] [1]"],
  ["float32x2", [[1, 2], 3, 4], TypeError, "attributes[0][1] 3"],
  ["float32x2", [1, [2, 3]], TypeError, "attributes[0][1] [2,3]"],
  ["float32x2", [[1, 2, 3]], RangeError, "attributes[0][0] length 3"],
  ["uint8x2", times(3, (i) => [0, i * 200]), RangeError, "attributes[0][2][1] 400"],
  ["float32x3", only(3, [[1, 2]]), RangeError, "attributes[0][0] [1,2]"],
  ["float32x3", { data: [[1, 2]], stride: 4 }, RangeError, "stride 4"],
  ["unorm8", [[1], Uint8Array.of(1)], TypeError, "attributes[0][1] Uint8Array"],
  ["unorm8", [Uint8Array.of(1), [1]], TypeError, "attributes[0][1] [1]"],
  ["unorm10-10-10-2", [new Uint32Array(4)], RangeError, "attributes[0][0] Uint32Array"],
  ["float32", new ArrayBuffer(4), TypeError, "ArrayBuffer"],
  ["float32", null, TypeError, "null"],
  ["unorm8x4", new Uint16Array(4), TypeError, "Uint8Array"],
  ["snorm8x4", new Uint8Array(4), TypeError, "Int8Array"],
  ["snorm10-10-10-2", new Int32Array(4), TypeError, "Uint32Array"],
  ["unorm10-10-10-2", only(3, new Uint32Array(3)), RangeError, "components 3"],
  [
    "snorm8x4",
    [0, 0, 1],
    RangeError,
    "length 3: expected 4 numbers to each vertex of snorm8x4, or {data",
  ],
  ["float32x2", only(3, [1, 2, 3]), RangeError, "components 3"],
  ["float32x2", only(0, []), RangeError, "components 0"],
])("%s from %o is refused", (format, item, ErrorType, message) => {
  expect(() => write(format, item)).toThrow(ErrorType);
  expect(() => write(format, item)).toThrow(message);
});

const pair = vertexBufferLayout(["uint8", "uint16"], { arrayStride: 8 });

test.each([
  [pair, [[1, 2], [1]], "counts of vertices [2,1]"],
  [pair, [[1]], "2 items"],
  [pair, [[1, 2, 3], undefined], "target length 19: expected at least 20 bytes"],
  [
    { ...pair, arrayStride: 0 },
    [
      [1, 2],
      [1, 2],
    ],
    "1, as arrayStride is 0",
  ],
  [{ ...pair, arrayStride: 3 }, [[1], [1]], "arrayStride 3"],
])("%j with %j leaves the target untouched", (layout, items, message) => {
  const target = new Uint8Array(19);
  expect(() => writeVertices(layout, items, target)).toThrow(message);
  expect(target).toEqual(new Uint8Array(19));
});

test("a new buffer has a stride for each vertex, or with no stride, room for one", () => {
  const bytes = (layout, items) => [...new Uint8Array(writeVertices(layout, items))];
  expect(bytes(pair, [undefined, [258]])).toEqual([0, 0, 2, 1, 0, 0, 0, 0]);
  expect(bytes({ ...pair, arrayStride: 0 }, [[7], [258]])).toEqual([7, 0, 2, 1]);
  expect(bytes(pair, [[], undefined])).toEqual([]);
});

test.each([
  [5000, 0],
  [0, 5000],
])("sources may overlap the target, from %i and %i", (...starts) => {
  const floats = Float32Array.from(times(10000, (i) => i));
  const sources = starts.map((start) => floats.subarray(start, start + 5000));
  writeVertices(vertexBufferLayout(["float32", "float32"]), sources, floats);
  expect([...floats]).toEqual(times(5000, (i) => starts.map((start) => start + i)).flat());
});

test("tuples may be views of the target", () => {
  const floats = Float32Array.from(times(6000, (i) => i));
  const tuples = times(3000, (i) => floats.subarray(2 * i, 2 * i + 2)).reverse();
  const expected = tuples.flatMap((tuple) => [...tuple]);
  expect([...writeVertices(vertexBufferLayout(["float32x2"]), [tuples], floats)]).toEqual(expected);
});

test.each(vertexFormatNames)(
  "%s is the same from tight data, with a stride, and from tuples",
  (format) => {
    const random = seeded(2);
    const { components: most } = specVertexFormats[format];
    for (const List of [Array, Float32Array, Uint8Array, Uint16Array]) {
      const components = random.whole(1, most);
      const stride = components + random.whole(1, 3);
      const isWhole = format.includes("int") || List.name.includes("int");
      const number = () => (isWhole ? random.whole(0, 127) : random.between(0, 1));
      const tuples = times(2051, () => times(components, number));
      const padded = tuples.flatMap((tuple) => [
        ...tuple,
        ...times(stride - components, () => -999),
      ]);
      const withoutLastPadding = padded.slice(0, components - stride);
      const bytesOf = (item) => Buffer.from(write(format, { normalized: true, ...item }));
      const tight = bytesOf({ data: List.from(tuples.flat()), components });
      const others = [
        { data: List.from(padded), components, stride },
        { data: List.from(withoutLastPadding), components, stride },
        { data: tuples.map((tuple) => List.from(tuple)) },
      ];
      expect(others.map((item) => tight.equals(bytesOf(item)))).toEqual([true, true, true]);
    }
  },
);

test.each(vertexFormatNames)(
  "many vertices of %s are each as one alone, and change no other byte",
  (format) => {
    const random = seeded(1);
    const { components, byteSize } = specVertexFormats[format];
    const given = random.whole(1, components);
    const number = () => (format.includes("int") ? random.whole(0, 127) : random.between(0, 1));
    const data = random.pick([Array, Float32Array, Float64Array]).from(times(2051 * given, number));
    const layout = vertexBufferLayout(["uint8", format, "float32"]);
    const start = random.pick([3, 4]);
    const memory = random.bytes(start + 2051 * layout.arrayStride);
    const expected = memory.slice();
    times(2051, (vertex) => {
      const one = write(format, only(given, [...data.slice(vertex * given, (vertex + 1) * given)]));
      const at = start + vertex * layout.arrayStride + layout.attributes[1].offset;
      expected.set(new Uint8Array(one, 0, byteSize), at);
    });
    const target = memory.subarray(start);
    expect(writeVertices(layout, [undefined, only(given, data), undefined], target)).toBe(target);
    expect(Buffer.compare(memory, expected)).toBe(0);
  },
);

test.each([
  ["uint8x4", Uint8Array, 4],
  ["uint16x2", Uint16Array, 2],
  ["uint16x4", Uint16Array, 4],
  ["uint32x3", Uint32Array, 3],
])("%s is copied from its own array at any start, with any stride", (format, List, components) => {
  const random = seeded(3);
  const itemBytes = List.BYTES_PER_ELEMENT;
  const byteSize = components * itemBytes;
  const pool = new List(random.bytes(2 ** 16).buffer);
  for (const stride of times(5, (gap) => components + gap)) {
    for (const start of [0, 1, 2, 4]) {
      // The last count takes two batches.
      for (const [arrayStride, targetStart, count] of [
        [byteSize, 0, 3],
        [byteSize + 4, 2, 2],
        [byteSize + 4, 4, 2050],
      ]) {
        const data = pool.subarray(start, start + (count - 1) * stride + components);
        const memory = new Uint8Array(targetStart + count * arrayStride).fill(0xaa);
        const expected = memory.slice();
        times(count, (vertex) => {
          const one = new Uint8Array(pool.buffer, (start + vertex * stride) * itemBytes, byteSize);
          expected.set(one, targetStart + vertex * arrayStride);
        });
        const layout = vertexBufferLayout([format], { arrayStride });
        writeVertices(layout, [{ data, stride }], memory.subarray(targetStart));
        expect(Buffer.compare(memory, expected), `stride ${stride} from ${start}`).toBe(0);
      }
    }
  }
});
