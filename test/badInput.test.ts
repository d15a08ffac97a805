// Each kind of bad value, through every function that takes that kind.
import { describe, expect, test } from "vitest";
import * as std from "../src";

const texture = { format: "rgba8unorm", size: [4, 4] };
const layout = std.texelCopyLayout(texture);
const struct = std.wgslStruct("S", { a: "f32" });
const bytes = new Uint8Array(layout.bufferSize);

/** Every call must throw `ErrorType` for every value, with the value in the message. */
function refuses(what, ErrorType, values, calls) {
  describe(what, () => {
    test.each(calls)("call %#", (call) => {
      for (const value of values) {
        expect(() => call(value), `${call} with ${String(value)}`).toThrow(ErrorType);
        expect(() => call(value)).toThrow(
          String(value).replace("[object Object]", "{}") || /""|\[\]/,
        );
        expect(() => call(value)).toThrow(/^Invalid .*: expected ./s);
      }
    });
  });
}

const ofTexture = (change) => [
  (x) => std.physicalMipLevelSize({ ...texture, ...change(x) }, 0),
  (x) => std.textureByteSize({ ...texture, ...change(x) }),
  (x) => std.texelCopyLayout({ ...texture, ...change(x) }),
];

const notNames = ["constructor", "__proto__", "RGBA8Unorm", "", 4, true, Symbol("x")];
const notFormats = [...notNames, undefined, null, ["r8unorm"], ["uint8"]];

refuses(
  "a texture format",
  TypeError,
  [...notFormats, "float32"],
  [
    std.bitsPerTexel,
    std.channelCount,
    std.componentByteSize,
    std.supportedSampleType,
    std.texelArrayType,
    std.textureFormatCapabilities,
    std.textureFormatGamma,
    std.textureFormatInfo,
    std.toLinearFormat,
    std.toSrgbFormat,
    std.wgslTextureType,
    ...ofTexture((format) => ({ format })),
  ],
);

refuses(
  "a vertex format",
  TypeError,
  [...notFormats, "r8unorm"],
  [std.vertexFormatByteSize, std.vertexFormatInfo, (x) => std.vertexBufferLayout([x])],
);

test.each(notFormats.map((value) => [value]))("the guards say no to %s", (value) => {
  expect([std.isTextureFormat(value), std.isVertexFormat(value)]).toEqual([false, false]);
});

refuses(
  "a name from a set",
  TypeError,
  [...notNames.filter((x) => x !== true), "2D"],
  [
    (x) => std.maxMipLevelCount([4], x),
    (x) => std.mipLevelSize([4], 0, x),
    ...ofTexture((dimension) => ({ dimension })),
    (aspect) => std.supportedSampleType("depth16unorm", { aspect }),
    (aspect) => std.textureFormatInfo("depth16unorm", aspect),
    (aspect) => std.texelArrayType("depth16unorm", aspect),
    (aspect) => std.texelCopyLayout(texture, { aspect }),
    (aspect) => std.wgslTextureType("r8unorm", { aspect }),
    (access) => std.wgslTextureType("r32float", { access }),
    (viewDimension) => std.wgslTextureType("r8unorm", { viewDimension }),
    (multisampled) => std.supportedSampleType("r8unorm", { multisampled }),
    (featureLevel) => std.textureFormatCapabilities("r8unorm", { featureLevel }),
    (stepMode) => std.vertexBufferLayout([], { stepMode }),
    (format) => std.colorAttachmentBytesPerSample([format]),
    std.wgslTypeLayout,
    std.wgslArray,
    std.uniformLayoutErrors,
    (a) => std.wgslStruct("S", { a }),
    (x) => std.structLayoutMismatches(x, { size: 4, offsets: {} }),
  ],
);

const ofTextureSize = [
  std.maxMipLevelCount,
  std.maxMipLevelCount1D,
  std.maxMipLevelCount2D,
  std.maxMipLevelCount3D,
  (size) => std.mipLevelSize(size, 0),
  ...ofTexture((size) => ({ size })),
];
const ofAxes = [(size) => std.workgroupCount(1, size), (size) => std.linearWorkgroupCount(1, size)];
const ofCopySize = [
  (size) => std.texelCopyLayout(texture, { size }),
  (size) => std.workgroupCount(size, 1),
];
const ofAnySize = [...ofTextureSize, ...ofAxes, ...ofCopySize];
const onEachAxis = (calls) =>
  calls.flatMap((call) => [
    (x) => call([x]),
    (x) => call([1, 1, x]),
    (width) => call({ width }),
    (height) => call({ width: 1, height }),
  ]);

refuses("a size", TypeError, [null, [], [1, 2, 3, 4]], ofAnySize);
refuses("a texture's size", TypeError, [undefined, 256, "256"], ofTextureSize);
refuses(
  "no width",
  TypeError,
  [undefined],
  ofAnySize.map((call) => (width) => call({ width, height: 1 })),
);
refuses("a side", TypeError, [null, true, 4n], onEachAxis(ofAnySize));
refuses("a side", RangeError, [NaN, Infinity, -1, 2 ** 32, "wide"], onEachAxis(ofAnySize));
refuses("an empty side", RangeError, [0, 0.5], onEachAxis([...ofTextureSize, ...ofAxes]));

const fromOne = [
  (x) => std.alignTo(1, x),
  (rowAlignment) => std.texelCopyLayout(texture, { rowAlignment }),
  ...ofTexture((mipLevelCount) => ({ mipLevelCount })),
  ...ofTexture((sampleCount) => ({ sampleCount })),
  (x) => std.wgslArray("f32", x),
  (align) => std.wgslStruct("S", { a: { type: "f32", align } }),
  (size) => std.wgslStruct("S", { a: { type: "f32", size } }),
  (x) => std.linearWorkgroupCount(1, 1, x),
  (bytesPerRow) => std.unpadRows(bytes, { ...layout, bytesPerRow }),
  (bufferSize) => std.padRows(bytes, { ...layout, bufferSize }),
];
const fromZero = [
  (x) => std.alignTo(x, 4),
  (x) => std.mipLevelSize([4], x),
  (x) => std.physicalMipLevelSize(texture, x),
  (mipLevel) => std.texelCopyLayout(texture, { mipLevel }),
  (firstLocation) => std.vertexBufferLayout([], { firstLocation }),
  (x) => std.linearWorkgroupCount(x, 64),
  (size) => std.structLayoutMismatches(struct, { size, offsets: {} }),
  (a) => std.structLayoutMismatches(struct, { size: 4, offsets: { a } }),
  (rowsPerImage) => std.padRows(bytes, { ...layout, rowsPerImage }),
];
refuses("a count", RangeError, [-1, 1.5, NaN, Infinity, 2 ** 53], [...fromZero, ...fromOne]);
refuses("a count", TypeError, [null, "4", 4n], [...fromZero, ...fromOne]);
refuses("a count from 1", RangeError, [0], fromOne);
refuses(
  "more levels than fit",
  RangeError,
  [4],
  ofTexture((mipLevelCount) => ({ mipLevelCount })),
);
refuses(
  "a tall 1d texture",
  RangeError,
  [[4, 2]],
  ofTexture((size) => ({ size, dimension: "1d" })),
);

refuses(
  "a dictionary",
  TypeError,
  [null, "stencil-only", 1, ["float32-filterable"]],
  [
    (x) => std.supportedSampleType("r8unorm", x),
    (x) => std.textureFormatCapabilities("r8unorm", x),
    (x) => std.wgslTextureType("r8unorm", x),
    (x) => std.texelCopyLayout(texture, x),
    (x) => std.vertexBufferLayout([], x),
    (x) => std.physicalMipLevelSize(x, 0),
    std.texelCopyLayout,
    std.textureByteSize,
    (x) => std.unpadRows(bytes, x),
    (x) => std.padRows(bytes, x),
    (x) => std.wgslStruct("S", x),
    (x) => std.structLayoutMismatches(struct, x),
    (offsets) => std.structLayoutMismatches(struct, { size: 4, offsets }),
  ],
);

refuses(
  "a list, or bytes",
  TypeError,
  [null, "r8unorm", 1, {}],
  [
    (features) => std.supportedSampleType("r8unorm", { features }),
    (features) => std.textureFormatCapabilities("r8unorm", { features }),
    std.colorAttachmentBytesPerSample,
    std.vertexBufferLayout,
    (x) => std.unpadRows(x, layout),
    (x) => std.padRows(x, layout),
  ],
);

refuses(
  "WGSL text",
  TypeError,
  [undefined, 1, ["fn a() {}"]],
  [std.injectWgsl, (x) => std.injectWgsl("", x)],
);

const view = new (class GPUTextureView {})();
const promise = Promise.resolve({});

test.each([
  [() => std.texelCopyLayout(view), "texture GPUTextureView: expected a GPUTexture"],
  [() => std.maxMipLevelCount(view), "size GPUTextureView: "],
  [() => std.maxMipLevelCount(256, 256), "size 256: expected [width, height?, depth?], {width"],
  [() => std.maxMipLevelCount({ w: 4, h: 4 }), "size {w: 4, h: 4}: "],
  [() => std.maxMipLevelCount({ format: "r8unorm", size: 4 }), '{format: "r8unorm", size: 4}'],
  [() => std.workgroupCount([4, 4], -8), "workgroupSize -8: "],
  [() => std.textureByteSize({ size: [4, 4] }), "texture {size: [4,4]}: "],
  [() => std.textureByteSize({ format: "r8unorm" }), '{format: "r8unorm"}: '],
  [() => std.bitsPerTexel(Object.create(null)), "format {}: expected a GPUTextureFormat"],
  [() => std.padRows(new Array(4e6).fill(7), layout), "data [7,7,7,"],
  [() => std.padRows(bytes, texture), 'layout {format: "rgba8unorm", size: [4,4]}: '],
  [() => std.unpadRows(bytes, { bytesPerRow: 256 }), "layout {bytesPerRow: 256}: "],
  [() => std.vertexBufferLayout(["uint8", { offset: 4 }]), "formats[1] {offset: 4}: "],
  [() => std.structLayoutMismatches(struct, { a: 0 }), "host layout {a: 0}: "],
  [() => std.wgslStruct("S", { on: "bool" }), 'S.on "bool": expected a type such as u32'],
  [() => std.wgslStruct("S", { a: { align: 16 } }), "S.a {align: 16}: "],
  [() => std.wgslStruct("S", { a: "array<u32, 0>" }), "S.a count 0: "],
  [() => std.wgslStruct("S", { a: "array<u32>", b: "u32" }), 'S.a "array<u32>": '],
  [() => std.textureFormatCapabilities("bc1-rgba-unorm", promise), "options Promise: "],
  [() => std.supportedSampleType("r32float", promise), "options Promise: "],
  [() => std.wgslTextureType("r32float", promise), "options Promise: "],
  [() => std.vertexBufferLayout([], promise), "options Promise: "],
  [() => std.texelCopyLayout(texture, promise), "options Promise: "],
  [() => std.texelCopyLayout(texture, { origin: promise }), "origin Promise: "],
  [() => std.texelCopyLayout(promise), "texture Promise: "],
  [() => std.maxMipLevelCount(promise), "size Promise: "],
  [() => std.padRows(bytes, layout, promise), "options Promise: "],
])("%s names what was passed", (call, message) => {
  expect(call).toThrow(message);
  expect(call).not.toThrow("undefined");
});

test("a buffer that was unmapped is refused in our words", () => {
  const buffer = new ArrayBuffer(1024);
  const views = [buffer, new Uint8Array(buffer), new DataView(buffer)];
  structuredClone(buffer, { transfer: [buffer] });
  for (const data of views) expect(() => std.unpadRows(data, layout)).toThrow("unmapped");
});

test("a byte count from 2^53 is a RangeError", () => {
  const huge = { format: "rgba32float", size: [2 ** 20, 2 ** 20, 2 ** 9] };
  expect(() => std.textureByteSize(huge)).toThrow(RangeError);
  expect(() => std.texelCopyLayout(huge)).toThrow(RangeError);
  expect(() => std.alignTo(2 ** 53 - 1, 256)).toThrow(RangeError);
  expect(() => std.wgslTypeLayout("array<array<vec4f, 1073741824>, 1073741824>")).toThrow(
    RangeError,
  );
});
