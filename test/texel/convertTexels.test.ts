import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { convertTexels } from "../../src";
import { convertAll, converterFor } from "../../src/texel/converter";
import { plainRecoder } from "../../src/texel/recoders";
import { convertBatch, planConversion } from "../../src/texel/stages";
import { decodeSrgb } from "../gpu/reference";
import { seeded, times } from "../random";
import { ladderOf, midpoints } from "../smallFloats";
import { formatNames } from "../spec";
import * as reference from "./reference";

const { texelFormats, formatNamed, bytesOf, coloursOf, fieldsOf, firstMismatch } = reference;

test.each([
  [Uint8Array.of(0, 0, 255, 255), "bgra8unorm", "rgba8unorm", [255, 0, 0, 255]],
  [Uint16Array.of(14336, 15360, 16384, 15360), "rgba16float", "rgba32float", [0.5, 1, 2, 1]],
  [Float32Array.of(0.5, 1, 2), "rgb32float", "rgba16float", [14336, 15360, 16384, 15360]],
  [Float32Array.of(0.5, 0.5, 0.5, 0.5), "rgba32float", "rgba8unorm-srgb", [188, 188, 188, 128]],
  [Float32Array.of(1, 0.5, 0), "rgb32float", "rgb9e5ufloat", [256 + 128 * 2 ** 9 + 16 * 2 ** 27]],
  [Uint16Array.of(65535), "depth16unorm", "rgba32float", [1, 0, 0, 1]],
  [Uint8Array.of(200), "stencil8", "rgba8sint", [127, 0, 0, 1]],
])("%o from %s to %s", (data, from, to, expected) => {
  expect([...convertTexels(data, from, to)]).toEqual(expected);
});

/** Zeros, subnormals, the largest finite values, infinities and NaNs of every width, then noise. */
function edgeTexels(format, random) {
  const patterns = (width) => {
    const sign = 2 ** (width - 1);
    const infinity = { 32: 0x7f800000, 16: 0x7c00, 11: 0x7c0, 10: 0x3e0 }[width] ?? 2;
    return [0, 1, infinity - 1, infinity, infinity + 1, sign - 1].flatMap((x) => [x, x | sign]);
  };
  const edges = times(12, (i) =>
    format.widths.map((width, c) => patterns(width)[(i + 5 * c) % 12]),
  );
  const ordinary =
    format.ArrayType === Float32Array ? bytesOf(Float32Array.from(random.vector(96, 1.5))) : [];
  return Uint8Array.from([
    ...reference.packFields(format, edges),
    ...ordinary,
    ...random.bytes(format.byteSize * 24),
  ]);
}

test.each(texelFormats)("from $name, every format converts or is refused", (from) => {
  const data = edgeTexels(from, seeded(1));
  const colours = coloursOf(from, data);
  const shifted = Uint8Array.of(0, ...data).subarray(1);
  for (const to of texelFormats) {
    const convert = (bytes) => convertTexels(bytes, from.name, to.name);
    if (from.isInteger !== to.isInteger) {
      expect(() => convert(data)).toThrow(TypeError);
      continue;
    }
    const result = convert(data);
    expect(result.constructor).toBe(to.ArrayType);
    expect(result.buffer).not.toBe(data.buffer);
    const expected = colours.map((colour) => reference.storedAs(to, colour));
    expect(firstMismatch(coloursOf(to, result), expected), to.name).toBeUndefined();
    expect(Buffer.compare(bytesOf(convert(shifted)), bytesOf(result)), to.name).toBe(0);
    expect(convert(new ArrayBuffer(0))).toHaveLength(0);

    if (from.type !== to.type || from.srgb !== to.srgb || from.widths[0] !== to.widths[0]) continue;
    const common = from.channels.filter((channel) => to.channels.includes(channel));
    const bitsIn = (format, bytes) =>
      fieldsOf(format, bytes).map((fields) =>
        common.map((c) => fields[format.channels.indexOf(c)]),
      );
    expect(firstMismatch(bitsIn(to, result), bitsIn(from, data)), to.name).toBeUndefined();
  }
});

test.each(texelFormats)("every pattern of $name goes through a wide format and back", (format) => {
  const wide = formatNamed(reference.wideOf(format));
  const data = reference
    .everyPattern(format, seeded(2))
    .subarray(0, format.widths[0] === 32 ? 2500 * format.byteSize : undefined);
  const colours = coloursOf(format, data);
  const there = convertTexels(data, format.name, wide.name);
  const widened = times(colours.length, (i) => there.subarray(i * 4, i * 4 + 4));
  const expected = colours.map((colour) => reference.storedAs(wide, colour));
  expect(firstMismatch(widened, expected)).toBeUndefined();
  const back = convertTexels(there, wide.name, format.name);
  expect(firstMismatch(coloursOf(format, back), colours)).toBeUndefined();
});

const steps = (count) => times(count + 1, (i) => i / count);
const mirrored = (values) => values.flatMap((value) => [value, -value]);

test.each([
  ["r16float", mirrored(midpoints(ladderOf(10)))],
  ["rg11b10ufloat", [...midpoints(ladderOf(6)), ...midpoints(ladderOf(5))]],
  ["rgb9e5ufloat", times(32, (e) => midpoints(times(513, (m) => m * 2 ** (e - 24)))).flat()],
  ["r8unorm", midpoints(steps(255))],
  ["rgb8unorm-srgb", midpoints(steps(255)).map(decodeSrgb)],
  ["r8snorm", mirrored(midpoints(steps(127)))],
  ["r16unorm", midpoints(steps(65535))],
  ["r16snorm", mirrored(midpoints(steps(32767)))],
  ["rgb10a2unorm", [...midpoints(steps(1023)), ...midpoints(steps(3))]],
])("%s rounds to nearest at each tie, and at the floats beside it", (name, ties) => {
  const tieBits = [...new Uint32Array(Float32Array.from(ties).buffer)];
  const values = new Float32Array(
    Uint32Array.from(tieBits.flatMap((x) => [x - 1, x, x + 1])).buffer,
  );
  const colours = Array.from(values, (value, i) => [
    value,
    i % 2 ? value / 3 : value,
    value,
    value,
  ]);
  const data = Float32Array.from(colours.flat());
  const format = formatNamed(name);
  const expected = colours.map((colour) => reference.storedAs(format, colour.map(Math.fround)));
  expect(
    firstMismatch(coloursOf(format, convertTexels(data, "rgba32float", name)), expected),
  ).toBeUndefined();
});

test.each(texelFormats)("from $name, each fast path gives the bytes of the plain one", (from) => {
  const random = seeded(3);
  // It ends within a batch, and within a turn of each unrolled loop.
  const data = Buffer.concat([edgeTexels(from, random), random.bytes(from.byteSize * 2051)]);
  for (const to of texelFormats.filter(({ isInteger }) => isInteger === from.isInteger)) {
    // Only a copy keeps an exponent that is larger than it need be.
    if (from === to && from.name === "rgb9e5ufloat") continue;
    const fast = converterFor(from.name, to.name);
    const conversion = planConversion(fast.conversion.from, fast.conversion.to, plainRecoder);
    const plain = convertAll({ ...fast, conversion, convert: convertBatch }, data);
    const result = convertTexels(data, from.name, to.name);
    // A number need not keep the sign or the payload of a NaN.
    if (Buffer.compare(bytesOf(result), bytesOf(plain)) === 0) continue;
    expect(firstMismatch(coloursOf(to, result), coloursOf(to, plain)), to.name).toBeUndefined();
  }
});

// The greatest values are those that EXT_packed_float gives for 11 and 10 bits.
test.each([
  [65504, [65024, 65024, 64512]],
  [3e38, [65024, 65024, 64512]],
  [Infinity, [Infinity, Infinity, Infinity]],
])("%d in rg11b10ufloat is %j", (value, expected) => {
  for (const from of value === 3e38 ? ["rgb32float"] : ["rgb32float", "rgb16float"]) {
    const data = convertTexels(new Float32Array(3).fill(value), "rgb32float", from);
    const packed = convertTexels(data, from, "rg11b10ufloat");
    expect(coloursOf(formatNamed("rg11b10ufloat"), packed)).toEqual([[...expected, 1]]);
  }
});

test("a 16-bit norm is rounded once on its way to a shared exponent", () => {
  const [from, to] = [formatNamed("r16unorm"), formatNamed("rgb9e5ufloat")];
  const data = reference.everyPattern(from, seeded(4));
  const expected = coloursOf(from, data).map((colour) => reference.storedAs(to, colour));
  const result = convertTexels(data, from.name, to.name);
  expect(firstMismatch(coloursOf(to, result), expected)).toBeUndefined();
});

test("any other format is a TypeError", () => {
  const others = formatNames.filter((name) => !formatNamed(name));
  expect(others.length).toBeGreaterThanOrEqual(55);
  for (const name of [...others, "bgr8unorm", "rgb10unorm", "rgb", "constructor", undefined]) {
    expect(() => convertTexels(new ArrayBuffer(16), name, "r8unorm")).toThrow(TypeError);
    expect(() => convertTexels(new ArrayBuffer(16), "r8unorm", name)).toThrow(`${name}`);
  }
});

test("data is raw bytes or the format's own array", () => {
  const { buffer } = Uint16Array.of(0, 15360);
  // Node 20 has no Float16Array.
  const halves = Object.defineProperty(new Uint16Array(buffer), Symbol.toStringTag, {
    value: "Float16Array",
  });
  const shared = new Uint16Array(new SharedArrayBuffer(4));
  shared[1] = 15360;
  const views = [DataView, Uint8Array, Uint8ClampedArray, Uint16Array].map(
    (View) => new View(buffer),
  );
  const others = [Buffer.from(buffer), shared.buffer, runInNewContext("Uint16Array.of(0, 15360)")];
  for (const data of [buffer, halves, ...views, ...others]) {
    expect([...convertTexels(data, "r16float", "r32float")]).toEqual([0, 1]);
  }
  for (const data of [new Float32Array(1), new Int16Array(2), new Int8Array(4), [0, 1]]) {
    expect(() => convertTexels(data, "r16float", "r32float")).toThrow(TypeError);
  }
  expect(() => convertTexels(halves, "r16unorm", "r32float")).toThrow(TypeError);
  expect(() => convertTexels(new Float32Array(4), "rgb32float", "r32float")).toThrow(RangeError);
});

test.each([
  ["rgba16float", "rgba32float"],
  ["r16float", "r32float"],
  ["rgba32float", "rgba16float"],
  ["bgra8unorm", "rgba8unorm"],
  ["rgb32float", "rgba32float"],
  ["rgba8unorm", "rgba8unorm"],
])("many texels of %s go to %s from any offset, and none past the view's end", (from, to) => {
  const [source, target] = [formatNamed(from), formatNamed(to)];
  const data = seeded(5).bytes(source.byteSize * 601);
  const expected = coloursOf(source, data).map((colour) => reference.storedAs(target, colour));
  for (const offset of [0, 1, 2, 3, 4, 6, 8]) {
    const view = new Uint8Array(data.length + 64).fill(0xaa).subarray(offset, offset + data.length);
    view.set(data);
    const result = convertTexels(view, from, to);
    expect(firstMismatch(coloursOf(target, result), expected), `at ${offset}`).toBeUndefined();
  }
});
