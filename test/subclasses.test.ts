// Every function that takes a typed array, given a subclass of one: the base class's result.
import { expect, test } from "vitest";
import * as std from "../src";
import { times } from "./random";

/** As gl-matrix 4's vectors are: the constructor takes numbers, and no buffer or length. */
function subclassOf(Base, { tag = undefined } = {}) {
  return (numbers) => {
    let isMade = false;
    class Mine extends Base {
      constructor(...given) {
        if (isMade) throw new Error("The library ran a user's constructor");
        // Part of a larger buffer.
        const memory = Base.of(9, 9, 9, 9, ...given, 9);
        super(memory.buffer, 4 * Base.BYTES_PER_ELEMENT, given.length);
      }
    }
    if (tag) Object.defineProperty(Mine.prototype, Symbol.toStringTag, { value: tag });
    const list = new Mine(...numbers);
    isMade = true;
    return list;
  };
}

const upTo = (count) => times(count, (i) => (i % 100) + 1);
const plain = (list) => [...new Uint8Array(list.buffer, list.byteOffset, list.byteLength)];
const texture = { format: "rgba8unorm", size: [3, 2] };
const rows = std.texelCopyLayout(texture, { rowAlignment: 16 });
const vertices = (format, item, target?) =>
  std.writeVertices(std.vertexBufferLayout([format]), [item], target);
const inPlace = (list, write) => plain(write(list));
const Pair = std.wgslStruct("Pair", { at: "vec3f", turn: "mat2x2f" });

/** By function, calls that are given a maker of lists. */
const calls = {
  convertTexels: [
    (of) => std.convertTexels(of(upTo(16)), "rgba8unorm", "bgra8unorm"),
    (of) => std.convertTexels(of(upTo(16)), "rgba16float", "rgba16float"),
    (of) => std.convertTexels(of(upTo(24)), "rgb32float", "rgba16float"),
  ],
  linearWorkgroupCount: [(of) => std.linearWorkgroupCount(1000, of([4, 2]))],
  maxMipLevelCount: [(of) => std.maxMipLevelCount(of([64, 3]))],
  maxMipLevelCount1D: [(of) => std.maxMipLevelCount1D(of([64]))],
  maxMipLevelCount2D: [(of) => std.maxMipLevelCount2D({ size: of([64, 3]) })],
  maxMipLevelCount3D: [(of) => std.maxMipLevelCount3D(of([4, 3, 64]))],
  mipLevelSize: [(of) => std.mipLevelSize(of([64, 8]), 2)],
  padRows: [(of) => std.padRows(of(upTo(24)), rows, { flipY: true })],
  physicalMipLevelSize: [(of) => std.physicalMipLevelSize({ ...texture, size: of([8, 8]) }, 1)],
  readWgslValue: [(of) => std.readWgslValue("array<vec2u>", of(upTo(16)))],
  texelCopyLayout: [(of) => std.texelCopyLayout(texture, { origin: of([1, 1]), size: of([2, 1]) })],
  textureByteSize: [(of) => std.textureByteSize({ ...texture, size: of([8, 8]) })],
  unpadRows: [(of) => std.unpadRows(of(upTo(28)), rows)],
  wgslTextureType: [(of) => std.wgslTextureType("r8unorm", { size: of([4, 4, 6]) })],
  workgroupCount: [(of) => std.workgroupCount(of([100, 50]), of([8, 4]))],
  writeVertices: [
    ...["float32x3", "unorm8x4", "uint16x2", "float16x4"].flatMap((format) => [
      (of) => vertices(format, of(upTo(12))),
      (of) => vertices(format, { data: of(upTo(12)), components: 1, stride: 3, normalized: true }),
      (of) => vertices(format, [of([1, 2]), of([3, 4])]),
    ]),
    (of) => vertices("float32x3", of(upTo(3 * 2100))),
    (of) => inPlace(of(upTo(16)), (list) => vertices("uint8x4", list, list)),
    (of) => plain(vertices("float32x2", [1, 2], of(upTo(8)))),
  ],
  writeWgslValue: [
    (of) => std.writeWgslValue(Pair, { at: of([1, 2, 3]), turn: [of([1, 2]), of([3, 4])] }),
    ...["f32", "vec3f", "vec3u", "vec2h", "mat3x3f"].flatMap((element) => [
      (of) => std.writeWgslValue(`array<${element}>`, of(upTo(18))),
      (of) => std.writeWgslValue(`array<${element}>`, of(upTo(180))),
    ]),
    (of) => inPlace(of([1, 2, 3]), (list) => std.writeWgslValue("vec3h", list, list)),
    (of) => inPlace(of(upTo(8)), (list) => std.writeWgslValue("array<f16>", list, list)),
    (of) => inPlace(of(upTo(99)), (list) => std.writeWgslValue("array<f32>", list, list)),
  ],
};

/** The result, or the error with the class that it shows left out. */
function outcomeOf(call, of) {
  try {
    const result = call(of);
    return { result: result instanceof ArrayBuffer ? new Uint8Array(result) : result };
  } catch ({ message }) {
    return { error: message.replace(/\w+: expected/, "") };
  }
}

const kinds = [
  ...[Float32Array, Float64Array, Uint8Array, Uint16Array, Uint32Array].flatMap((Base) => [
    [Base, subclassOf(Base)],
    [Base, subclassOf(Base, { tag: "Vec" })],
  ]),
  [Uint8Array, (numbers) => Buffer.from(numbers)],
];

test.each(Object.entries(calls))("%s", (_, variants) => {
  for (const call of variants) {
    const outcomes = kinds.map(([Base, of]) => {
      const expected = outcomeOf(call, (numbers) => Base.from(numbers));
      expect(outcomeOf(call, of), `${call} with ${Base.name}`).toEqual(expected);
      return expected;
    });
    expect(
      outcomes.some(({ result }) => result !== undefined),
      `${call}`,
    ).toBe(true);
  }
});

test("an error shows a subclass of Array, and runs no constructor", () => {
  let runCount = 0;
  class Vector extends Array {
    constructor(x, y) {
      super();
      this.push(x, y);
      runCount++;
    }
  }
  expect(() => std.writeWgslValue("vec3f", new Vector(1, 2))).toThrow("vec3f [1,2]: ");
  expect(runCount).toBe(1);
});
