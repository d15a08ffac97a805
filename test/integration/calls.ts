// A call of each function, which names as few others as it can.
const shader = JSON.stringify(`\ufeff/* a */ const n = 2u * max(1u, 2u);\r
  override side = 0;
  struct S { @location(1) a: vec3f, @location(0) b: f32 }
  @group(0) @binding(0) var<storage, read_write> s: array<S, n>;
  @group(0) @binding(1) var t: texture_2d<f32>;
  @group(0) @binding(2) var l: sampler;
  @vertex fn vs(in: S) -> @builtin(position) vec4f { return textureSampleLevel(t, l, vec2f(), 0); }
  @compute @workgroup_size(side) fn main() { s[0].b = 1; }`);
const texture = '{ format: "bc1-rgba-unorm", size: [20, 12, 2], mipLevelCount: 3 }';
const rows = 'texelCopyLayout({ format: "r8unorm", size: [1, 2] }, { rowAlignment: 2 })';
const struct = 'wgslStruct("S", { a: "vec3f", b: "array<f16, 2>" })';

const argumentsOf = {
  isTextureFormat: '"r8unorm"',
  bitsPerTexel: '"astc-5x4-unorm"',
  channelCount: '"rg11b10ufloat"',
  componentByteSize: '"rg16float"',
  textureFormatInfo: '"depth24plus-stencil8", "stencil-only"',
  textureFormatGamma: '"bgra8unorm-srgb"',
  toSrgbFormat: '"bgra8unorm"',
  toLinearFormat: '"bgra8unorm-srgb"',
  supportedSampleType: '"r32float", { features: ["float32-filterable"] }',
  textureFormatCapabilities: '"r8snorm", { features: ["texture-formats-tier2"] }',
  colorAttachmentBytesPerSample: '["r8unorm", "rgba32float"]',
  maxMipLevelCount: "[256, 64]",
  maxMipLevelCount1D: "[256]",
  maxMipLevelCount2D: "[256, 64]",
  maxMipLevelCount3D: "[4, 4, 64]",
  mipLevelSize: `${texture}, 1`,
  physicalMipLevelSize: `${texture}, 1`,
  textureByteSize: texture,
  texelCopyLayout: `${texture}, { mipLevel: 1 }`,
  unpadRows: `Uint8Array.of(1, 2, 3), ${rows}`,
  padRows: `Uint8Array.of(1, 2), ${rows}, { flipY: true }`,
  convertTexels: 'Float32Array.of(0.1, 0.5, 2), "rgb32float", "bgra8unorm-srgb"',
  alignTo: "13, 8",
  isVertexFormat: '"uint8x3"',
  vertexFormatByteSize: '"snorm16x4"',
  vertexFormatInfo: '"unorm8x4"',
  vertexBufferLayout: '["uint8", { type: "mat2x3f", location: 3 }]',
  writeVertices: '{ arrayStride: 4, attributes: [{ format: "float16x2", offset: 0 }] }, [[[1, 2]]]',
  wgslTypeLayout: '"array< vec3f, 4>"',
  wgslStruct: '"S", { a: "vec3f", b: { type: "f32", align: 16 } }',
  wgslArray: '"vec3h", 3',
  uniformLayoutErrors: '"array<f32, 4>"',
  structLayoutMismatches: `${struct}, { size: 4, offsets: { a: 4 } }`,
  wgslBufferSize: '"array<vec3f>", 3',
  writeWgslValue: '"array<vec3h>", [[1, 2, 3], { x: 4, y: 5, z: 6 }]',
  readWgslValue: '"array<vec2h>", Uint16Array.of(15360, 16384)',
  wgslTextureType: '"rgba8unorm", { access: "write-only" }',
  workgroupCount: "[100, 50], [8, 8]",
  linearWorkgroupCount: "1e8, 64",
  injectWgsl: '"fn a() {}\\r\\n", "enable f16; fn a() {} fn b() {}"',
  preprocessWgsl:
    '"\\ufeff#include a\\r\\n#if N > 1\\nN\\n#endif", { defines: { N: 2 }, includes: { a: "b" } }',
  reflectWgsl: shader,
  typeScriptFromWgsl: shader,
  bindGroupLayoutDescriptors: `reflectWgsl(${shader})`,
  bindGroupEntries: `reflectWgsl(${shader}), 0, { s: 1, t: 2, l: 3 }`,
};

export const calls = {
  ...Object.fromEntries(
    Object.entries(argumentsOf).map(([name, args]) => [name, `${name}(${args})`]),
  ),
  texelArrayType: 'texelArrayType("rg16float").name',
  WgslPreprocessError: 'new WgslPreprocessError("a", "b", 3).message',
};
