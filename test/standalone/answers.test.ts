// The six basic files and webgpuStd, held to the spec's tables and to the package.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as std from "../../src";
import { anyValue } from "../anyValue";
import { seeded, times } from "../random";
import * as spec from "../spec";
import { thrownBy } from "../thrownBy";

/** Tests `name` in each file that has it, under that file's path. */
function inEachFile(name, addTests) {
  const paths = [name, "webgpuStd"].flatMap((file) => [`${file}.ts`, `${file}.js`]);
  describe.each(paths)(`${name} in standalone/%s`, async (path) => {
    const file = await import(/* @vite-ignore */ `../../standalone/${path}`);
    addTests(file[name], file);
  });
}

function outcomeOf(run, args) {
  try {
    return run(...args);
  } catch (error) {
    // An error that the engine made would not say which argument is wrong.
    const argument = /^Invalid (\w+)[^]*: expected ./.exec(error.message)?.[1];
    return `${error.constructor.name} for ${argument ?? error.message}`;
  }
}

/** The same answer, or the same class of error for the same argument. */
function expectAsPackage(copy, calls) {
  const differing = calls
    .map((args) => [args, outcomeOf(copy, args), outcomeOf(std[copy.name], args)])
    .filter(([, copied, packaged]) => copied !== packaged);
  expect(differing.slice(0, 3)).toEqual([]);
}

const arbitraryValues = fc.sample(anyValue, { seed: 1, numRuns: 150 });
const oddValues = [
  ...[undefined, null, true, false, 0, 1, 4, -1, 1.5, NaN, Infinity, 2 ** 32, 2 ** 53, 4n],
  ...["", "4", "4.5", "x", Symbol("x"), () => {}, [], {}, ["r8unorm"], ["uint8"]],
  ...[Object.create(null), Promise.resolve(), { then: 1 }, { has: 1 }, new Map(), new Set([4])],
  { toString: () => expect.unreachable() },
  ...arbitraryValues,
];
const unknownNames = [
  ...["", "constructor", "__proto__", "RGBA8Unorm", "r8unorm-srgb", "astc-7x7-unorm", "uint8x3"],
  ...['a"b\n', "x".repeat(78), "x".repeat(79), "x".repeat(1e5)],
];

function testFormatFact(name, formats, expected) {
  inEachFile(name, (copy) => {
    test("every format has the spec's answer", () => {
      const answers = (answer) => formats.map((format) => [format, answer(format)]);
      expect(answers(copy)).toEqual(answers(expected));
    });

    test("any value is answered or refused as the package does", () => {
      const values = [...std.textureFormats, ...std.vertexFormats, ...oddValues];
      expectAsPackage(
        copy,
        values.map((value) => [value]),
      );
    });

    test("an unknown name has the package's message", () => {
      for (const format of unknownNames) {
        expect(thrownBy(() => copy(format))).toEqual(thrownBy(() => std[name](format)));
      }
    });
  });
}

function sampleTypeInSpec(format, aspect = "all", features = []) {
  const row = spec.aspectRow(format, aspect) ?? spec.aspectRow(format, "depth-only");
  const preferred = ["uint", "sint", "depth", "float", "unfilterable-float"];
  return preferred.find((type) => spec.holds(row.sampleTypes[type], features));
}

testFormatFact("bitsPerTexel", spec.formatNames, (format) => {
  const { blockWidth, blockHeight } = spec.specFormats[format];
  return (8 * spec.memoryCost(format)) / (blockWidth * blockHeight);
});
testFormatFact("channelCount", spec.formatNames, spec.channelsInName);
testFormatFact("textureFormatGamma", spec.formatNames, (name) => (/srgb/.test(name) ? 2.2 : 1));
testFormatFact("supportedSampleType", spec.formatNames, sampleTypeInSpec);
testFormatFact(
  "vertexFormatByteSize",
  spec.vertexFormatNames,
  (format) => spec.specVertexFormats[format].byteSize,
);

inEachFile("supportedSampleType", (copy) => {
  test("every aspect has the spec's answer, with all features and with none", () => {
    for (const format of spec.formatNames) {
      for (const aspect of spec.aspectsOf(format)) {
        for (const features of [[], spec.formatFeatures]) {
          const expected = sampleTypeInSpec(format, aspect, features);
          expect(copy(format, { aspect, features }), `${format} ${aspect}`).toBe(expected);
        }
      }
    }
  });

  const choices = {
    aspect: [undefined, "all", "depth-only", "stencil-only"],
    features: [undefined, ["float32-filterable"], new Set(["float32-filterable"]), new Set(["x"])],
    multisampled: [undefined, false, true],
    sampleCount: [undefined, 1, 4],
    comparison: [undefined, false, true],
  };

  test("every format with every option is answered or refused as the package does", () => {
    let combinations = [{}];
    for (const [key, values] of Object.entries(choices)) {
      combinations = combinations.flatMap((rest) => values.map((x) => ({ ...rest, [key]: x })));
    }
    expectAsPackage(
      copy,
      std.textureFormats.flatMap((format) => combinations.map((options) => [format, options])),
    );
  });

  test("bad options are refused as the package does", () => {
    const options = oddValues.flatMap((value) => [
      value,
      ...Object.keys(choices).map((key) => ({ [key]: value })),
      { aspect: value, sampleCount: -1 },
      { features: value, sampleCount: -1 },
    ]);
    const formats = ["r32float", "r8uint", "depth24plus-stencil8"];
    expectAsPackage(
      copy,
      formats.flatMap((format) => options.map((value) => [format, value])),
    );
  });
});

/** Each way to give a size, with how many of the three sides it holds. */
const sizeForms = [
  [1, (width) => [width]],
  [2, (width, height) => [width, height]],
  [3, (...sides) => sides],
  [3, (...sides) => ({ [Symbol.iterator]: () => sides.values() })],
  [1, (width) => ({ width })],
  [3, (width, height, depthOrArrayLayers) => ({ width, height, depthOrArrayLayers })],
  [3, (...size) => ({ size })],
  [2, (width, height) => ({ size: { width, height } })],
  [2, (naturalWidth, naturalHeight) => ({ naturalWidth, naturalHeight, width: 3, height: 3 })],
  [2, (videoWidth, videoHeight) => ({ videoWidth, videoHeight, width: 3, height: 3 })],
  [2, (displayWidth, displayHeight) => ({ displayWidth, displayHeight })],
];
const dimensions = ["1d", "2d", "3d"];

inEachFile("maxMipLevelCount", (copy, file) => {
  test("random sizes in each form have as many levels as halvings", () => {
    const random = seeded(1);
    const side = () => Math.max(1, 2 ** random.whole(0, 31) + random.pick([-1, 0, 0.9, 1, 77]));
    for (const [sideCount, form] of sizeForms) {
      for (const sides of times(40, () => times(3, side))) {
        for (const [i, dimension] of dimensions.entries()) {
          const largest = i === 0 ? 1 : Math.max(...sides.slice(0, Math.min(sideCount, i + 1)));
          const expected = Math.floor(largest).toString(2).length;
          const size = form(...sides);
          expect([
            copy(size, dimension),
            copy(Object.assign(form(...sides), { dimension })),
            file[`maxMipLevelCount${i + 1}D`](size),
            std.maxMipLevelCount(size, dimension),
          ]).toEqual(times(4, () => expected));
        }
      }
    }
  });

  test("any value in any place is answered or refused as the package does", () => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    const calls = [...oddValues, endless, [1, 2, 3, 4], Uint32Array.of(8, 2, 64)].flatMap((x) => [
      [x],
      [{ size: x }],
      [[4, 4, 64], x],
      [[0], x],
      [{ size: [4, 4, 64], dimension: x }],
      [{ width: 4, size: x, displayWidth: x, dimension: "3d" }, "2d"],
      ...sizeForms.flatMap(([, form]) => [[form(x, 2, 2)], [form(2, x, 2)], [form(2, 0, x), "1d"]]),
      ...sizeForms.map(([, form]) => [form(2, 2, x), "3d"]),
    ]);
    expectAsPackage(copy, calls);
  });
});
