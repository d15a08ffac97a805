// Each vertex format, against an encoder that knows only the spec's table and the format's name.
import { describe, expect, test } from "vitest";
import { vertexBufferLayout, writeVertices } from "../../src";
import { seeded, times } from "../random";
import { specVertexFormats, vertexFormatNames } from "../spec";
import { coloursOf, storedAs } from "../texel/reference";

const floatLists = [Array, Float32Array, Float64Array];
const integerLists = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array];

function rangeOfBits(isSigned, width) {
  return isSigned ? [-(2 ** (width - 1)), 2 ** (width - 1) - 1] : [0, 2 ** width - 1];
}
const rangeOfList = (List) => rangeOfBits(List.name.startsWith("Int"), List.BYTES_PER_ELEMENT * 8);

/** The format as test/texel/reference.ts describes one, with each component's range. */
function describeFormat(name) {
  const { byteSize, components } = specVertexFormats[name];
  const [type] = /^[a-z]+/.exec(name);
  const packedWidths = /\d+(-\d+)+$/.exec(name)?.[0].split("-").map(Number);
  const widths = packedWidths ?? times(components, () => (byteSize / components) * 8);
  const isSigned = type.startsWith("s");
  const rangeOf = (width) => {
    if (type.endsWith("int")) return rangeOfBits(isSigned, width);
    return type === "float" ? [-70_000, 70_000] : [isSigned ? -1 : 0, 1];
  };
  const ownKind = type === "float" && widths[0] === 32 ? "Float" : isSigned ? "Int" : "Uint";
  return {
    type,
    widths,
    byteSize,
    channels: name.endsWith("bgra") ? [2, 1, 0, 3] : times(components, (i) => i),
    ranges: widths.map(rangeOf),
    OwnList: packedWidths ? Uint32Array : globalThis[`${ownKind}${widths[0]}Array`],
  };
}

describe.each(vertexFormatNames)("%s", (name) => {
  const format = describeFormat(name);
  const { type, ranges, byteSize, OwnList } = format;
  const isInteger = type.endsWith("int");
  const layout = vertexBufferLayout([name]);
  const random = seeded(1);

  /** Each vertex's bytes, without the padding of the stride. */
  function write(item) {
    const bytes = new Uint8Array(writeVertices(layout, [item]));
    return bytes.filter((_, i) => i % layout.arrayStride < byteSize);
  }

  /** Writes numbers from `given`, a range for each component. Each should be stored as `meaning` of it. */
  function expectStored(List, given, { normalized, meaning = (number) => number } = {}) {
    const within = isInteger || integerLists.includes(List) ? random.whole : random.between;
    const pick = (range) => random.pick([...range, within(...range), within(...range)]);
    const tuples = times(40, () => [...List.from(given.map(pick))]);
    const item = { data: List.from(tuples.flat()), components: given.length, normalized };
    const expected = tuples.map((tuple) =>
      storedAs(format, Object.assign([0, 0, 0, 1], tuple.map(meaning))),
    );
    expect(coloursOf(format, write(item)), List.name).toEqual(expected);
  }

  // An integer array of another class cannot hold a norm.
  const numberLists = [...floatLists, ...(type.endsWith("norm") ? [] : integerLists)].filter(
    (List) => List !== OwnList,
  );
  const heldBy = (List) =>
    List === Float32Array
      ? [-(2 ** 24), 2 ** 24]
      : floatLists.includes(List)
        ? [-Infinity, Infinity]
        : rangeOfList(List);

  test("numbers from each kind of list, with each count of components", () => {
    for (const List of numberLists) {
      const [least, most] = heldBy(List);
      const both = ranges.map(([low, high]) => [Math.max(low, least), Math.min(high, most)]);
      for (let count = 1; count <= ranges.length; count++) expectStored(List, both.slice(0, count));
    }
  });

  test("its own array is copied", () => {
    const bytes = random.bytes(40 * byteSize);
    expect(write(new OwnList(bytes.buffer))).toEqual(bytes);
  });

  if (!isInteger) {
    test("normalized integers", () => {
      for (const List of integerLists.filter((List) => List !== OwnList)) {
        const [least, one] = rangeOfList(List);
        const given = ranges.map(([low]) => [low < 0 ? least : 0, one]);
        expectStored(List, given, { normalized: true, meaning: (c) => Math.max(c / one, -1) });
      }
    });
  }

  if (type.endsWith("norm")) {
    test("a number that is out by 0.001 is clamped", () => {
      for (const List of floatLists) {
        for (const end of [0, 1]) {
          const bounds = ranges.map((range) => range[end]);
          const outside = List.from(bounds, (bound) => bound + (end ? 0.001 : -0.001));
          const expected = storedAs(format, Object.assign([0, 0, 0, 1], bounds));
          expect(coloursOf(format, write(outside)), `${List.name} of ${outside}`).toEqual([
            expected,
          ]);
        }
      }
    });
  }

  if (type !== "float") {
    test("each component refuses a number that it cannot hold", () => {
      const step = isInteger ? 1 : 0.002;
      for (const [component, [least, most]] of ranges.entries()) {
        for (const wrong of [
          least - step,
          most + step,
          NaN,
          Infinity,
          ...(isInteger ? [0.5] : []),
        ]) {
          const numbers = ranges.map((_, i) => (i === component ? wrong : 0));
          const holdsIt = (List) => !isInteger || Object.is(List.of(wrong)[0], wrong);
          for (const List of numberLists.filter(holdsIt)) {
            expect(() => write(List.from(numbers)), `${List.name} of ${numbers}`).toThrow(
              RangeError,
            );
          }
        }
      }
    });
  }
});
