// Any value in any place of any export gives a result, or a short error of ours that shows the value.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as std from "../src";
import { preprocessWgsl } from "../src/preprocess";
import * as reflect from "../src/reflect";
import { anyValue } from "./anyValue";
import { validatingDevice } from "./gpu/device";

const device = await validatingDevice();
const texture = {
  format: "rgba8unorm",
  size: [4, 4],
  dimension: "2d",
  mipLevelCount: 1,
  sampleCount: 1,
};
const layout = std.texelCopyLayout(texture);
const bytes = new Uint8Array(1024);
const struct = std.wgslStruct("S", { a: "f32" });
const shader = reflect.reflectWgsl(`
  @group(0) @binding(0) var<uniform> u: f32;
  @group(0) @binding(1) var t: texture_2d<f32>;
  @fragment fn main() {}`);
const sampling = { aspect: "all", multisampled: false, sampleCount: 1, comparison: true };

/** A call of each function that works. */
const calls = {
  alignTo: [5, 4],
  bindGroupEntries: [[shader], 0, { u: 1, t: 2 }],
  bindGroupLayoutDescriptors: [[shader], { unfilterable: ["t"], dynamicOffset: ["u"] }],
  bitsPerTexel: ["r8unorm"],
  channelCount: ["r8unorm"],
  colorAttachmentBytesPerSample: [["r8unorm"]],
  componentByteSize: ["r8unorm"],
  convertTexels: [bytes, "rgba8unorm", "r16float"],
  injectWgsl: ["", ""],
  isTextureFormat: [""],
  isVertexFormat: [""],
  linearWorkgroupCount: [1, [1], 65535],
  maxMipLevelCount: [{ width: 4, height: 4 }, "2d"],
  maxMipLevelCount1D: [[4]],
  maxMipLevelCount2D: [{ size: [4] }],
  maxMipLevelCount3D: [[4, 4, 4]],
  mipLevelSize: [[4], 0, "2d"],
  padRows: [bytes, layout, { flipY: true }],
  physicalMipLevelSize: [texture, 0],
  preprocessWgsl: [
    "",
    { defines: { A: 1 }, params: { B: 1 }, includes: {}, includeOnce: true, name: "" },
  ],
  readWgslValue: [struct, bytes, 0],
  reflectWgsl: ["override n = 1;", { constants: { n: 2 } }],
  structLayoutMismatches: [struct, { size: 4, offsets: { a: 0 } }],
  supportedSampleType: ["r32float", { ...sampling, features: [] }],
  texelArrayType: ["r8unorm", "all"],
  texelCopyLayout: [texture, { mipLevel: 0, aspect: "all", origin: [0], rowAlignment: 1 }],
  textureByteSize: [texture],
  textureFormatCapabilities: ["r8unorm", { features: [], featureLevel: "core" }],
  textureFormatGamma: ["r8unorm"],
  textureFormatInfo: ["r8unorm", "all"],
  toLinearFormat: ["r8unorm"],
  toSrgbFormat: ["r8unorm"],
  typeScriptFromWgsl: [""],
  uniformLayoutErrors: [struct],
  unpadRows: [bytes, layout, { flipY: true }],
  vertexBufferLayout: [
    [
      { format: "uint8", offset: 0, shaderLocation: 0 },
      { type: "mat2x2f", location: 1 },
    ],
    { stepMode: "vertex", firstLocation: 0, arrayStride: 0 },
  ],
  vertexFormatByteSize: ["uint8"],
  vertexFormatInfo: ["uint8"],
  wgslArray: ["f32", 2],
  wgslBufferSize: ["array<f32>", 2],
  wgslStruct: ["S", { a: "f32", b: { type: "f32", align: 4, size: 4 } }],
  wgslTextureType: [
    "r32float",
    { ...sampling, dimension: "2d", access: "read-only", size: [1, 1, 2] },
  ],
  wgslTypeLayout: ["f32"],
  workgroupCount: [[4], 4],
  writeVertices: [
    {
      arrayStride: 8,
      attributes: [
        { format: "unorm8x4", offset: 0 },
        { format: "uint8", offset: 4 },
      ],
    },
    [{ data: [1, 0], components: 2 }, [1]],
    bytes,
  ],
  writeWgslValue: [
    std.wgslStruct("T", { a: "u32", b: "array<vec2f, 2>", c: std.wgslArray(struct) }),
    { a: 1, b: [[1, 2]], c: [{ a: 1 }] },
    bytes,
    { byteOffset: 0, partial: false },
  ],
};
const functions = Object.fromEntries(
  Object.entries({ ...std, ...reflect, preprocessWgsl }).filter(
    ([, value]) => typeof value === "function",
  ),
);

const circular = { inner: [] };
circular.inner.push(circular);
circular.size = circular;
const gpuTexture = device.createTexture({ ...texture, usage: GPUTextureUsage.TEXTURE_BINDING });
const hostile = { toString: () => expect.unreachable(), [Symbol.toPrimitive]: () => ({}) };

/** Each awkward value, and how a message shows it. */
const awkward = [
  ["!".repeat(1e5), '"!!!!'],
  [new Array(1e5).fill(-7), "-7"],
  [new Float64Array(1e5).fill(-7), /Float64Array|-7/],
  [Object.fromEntries(Array.from({ length: 1e4 }, (_, i) => [`key${i}`, null])), /key0/],
  [10n ** 400n, "10000"],
  [circular, /inner/],
  [Object.create(null), "{}"],
  [Object.assign(Object.create(null), { lonely: null }), "lonely"],
  [hostile, "toString"],
  [Symbol("mark"), "Symbol(mark)"],
  [[Symbol("mark")], "Symbol(mark)"],
  [() => {}, "Function"],
  [Promise.resolve(), "Promise"],
  [new Date(0), "Date"],
  [new AbortController(), "AbortController"],
  [new TextEncoder(), "TextEncoder"],
  [device, "GPUDevice"],
  [gpuTexture.createView(), "GPUTextureView"],
  [device.createBuffer({ size: 4, usage: GPUBufferUsage.STORAGE }), /GPUBuffer|size 4:/],
];

/** For each argument, and each member within one, a function that puts a value in that place. */
function placesIn(holder, depth = 0) {
  return Object.entries(holder).flatMap(([key, item]) => {
    const put = (value) => Object.assign(Array.isArray(holder) ? [] : {}, holder, { [key]: value });
    const isOpen = [Object, Array].includes(item.constructor) && !item.source && item !== shader;
    const inner = isOpen ? placesIn(item, depth + 1) : [];
    return [{ put, depth }, ...inner.map((place) => ({ ...place, put: (x) => put(place.put(x)) }))];
  });
}

/** The message of the call's error, once it is known to be ours; undefined for a result. */
function messageOf(name, args) {
  try {
    functions[name](...args);
  } catch (error) {
    // A string in the place of the source is read as one.
    if (error.name === "WgslPreprocessError") return undefined;
    expect([TypeError, RangeError]).toContain(error.constructor);
    expect(error.message).toMatch(/^Invalid .*: expected ./s);
    expect(error.message).not.toContain("[object ");
    expect(error.message.length).toBeLessThan(300);
    return error.message;
  }
}

test("every export is tried", () => {
  expect(Object.keys(calls).sort()).toEqual(Object.keys(functions).sort());
});

test.each(Object.entries(calls))("%s", (name, args) => {
  expect(messageOf(name, args)).toBeUndefined();
  for (const { put, depth } of placesIn(args)) {
    for (const [value, shown] of awkward) {
      const message = messageOf(name, put(value));
      if (message === undefined) continue;
      // A value deep in an argument may lie past the part that is shown, or be shown by its path.
      const isShownByPart =
        (name === "wgslStruct" && /^Invalid S\./.test(message)) ||
        (name === "bindGroupEntries" && /^Invalid resources with the keys/.test(message));
      if (depth === 0 && !isShownByPart) {
        expect(message).toMatch(shown);
      }
      expect(message).not.toMatch(/undefined: expected/);
    }
    // A layout that truly asks for more memory than there is gets the engine's error.
    const modest = anyValue.filter(
      (x) => !(name.endsWith("adRows") && typeof x === "number" && x > 1e6),
    );
    fc.assert(
      fc.property(modest, (value) => void messageOf(name, put(value))),
      { seed: 1, numRuns: 60 },
    );
  }
});

test("showing a value cannot throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const trap = Object.defineProperty({}, "a", {
    enumerable: true,
    get: () => expect.unreachable(),
  });
  for (const value of [proxy, trap, [trap]]) {
    expect(() => std.bitsPerTexel(value)).toThrow(/^Invalid format .*: expected/);
  }
});
