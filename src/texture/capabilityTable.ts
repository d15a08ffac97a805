import { formatFacts, type TextureFormat } from "./formatTable";

/** Always, never, or with the feature named. */
export type Capability = boolean | string;

type Support = true | TextureFeatureName | typeof core;

interface CapabilityFacts {
  supported: Support;
  renderable: Capability;
  blendable: Capability;
  multisample: Capability;
  resolve: Capability;
  storageWriteOnly: Capability;
  storageReadOnly: Capability;
  storageReadWrite: Capability;
  dimension3d: Capability;
  /** These two are for colour formats that some device can render to. */
  renderTargetByteCost: number | undefined;
  renderTargetAlignment: number | undefined;
}

// prettier-ignore
type CapabilityRow = readonly [
  Support, Capability, Capability, Capability, Capability, Capability, Capability, Capability, Capability,
  number?, number?,
];

/** An optional feature without which some formats cannot be used at all. */
export type TextureFeatureName =
  | "depth32float-stencil8"
  | "texture-compression-astc"
  | "texture-compression-bc"
  | "texture-compression-etc2"
  | "texture-formats-tier1";

const yes = true;
const no = false;
export const core = "core-features-and-limits";
const tier1 = "texture-formats-tier1";
const tier2 = "texture-formats-tier2";
const blend32 = "float32-blendable";
const rg11b10 = "rg11b10ufloat-renderable";
const bgra8 = "bgra8unorm-storage";
const bc = "texture-compression-bc";
const bc3d = "texture-compression-bc-sliced-3d";
const astc = "texture-compression-astc";
const astc3d = "texture-compression-astc-sliced-3d";

// https://www.w3.org/TR/webgpu/#feature-dependencies
export const impliedBy: Readonly<Record<string, string>> = {
  "rg11b10ufloat-renderable": tier1,
  "texture-formats-tier1": tier2,
  "texture-compression-bc": bc3d,
  "texture-compression-astc": astc3d,
};

const depthStencilRow: CapabilityRow = [yes, yes, no, yes, no, no, no, no, no];
const bcRow: CapabilityRow = [bc, no, no, no, no, no, no, no, bc3d];
const etc2Row: CapabilityRow = ["texture-compression-etc2", no, no, no, no, no, no, no, no];
const astcRow: CapabilityRow = [astc, no, no, no, no, no, no, no, astc3d];

// https://www.w3.org/TR/webgpu/#texture-format-caps
// prettier-ignore
const capabilityTable: Record<TextureFormat, CapabilityRow> = {
  //                  usable render   blend    sample4  resolve  write  read   both   3d   cost, align
  r8unorm:           [yes,   yes,     yes,     yes,     yes,     tier1, tier1, tier2, yes, 1,  1],
  r8snorm:           [yes,   tier1,   tier1,   tier1,   tier1,   tier1, tier1, no,    yes, 1,  1],
  r8uint:            [yes,   yes,     no,      core,    no,      tier1, tier1, tier2, yes, 1,  1],
  r8sint:            [yes,   yes,     no,      core,    no,      tier1, tier1, tier2, yes, 1,  1],
  rg8unorm:          [yes,   yes,     yes,     yes,     yes,     tier1, tier1, no,    yes, 2,  1],
  rg8snorm:          [yes,   tier1,   tier1,   tier1,   tier1,   tier1, tier1, no,    yes, 2,  1],
  rg8uint:           [yes,   yes,     no,      core,    no,      tier1, tier1, no,    yes, 2,  1],
  rg8sint:           [yes,   yes,     no,      core,    no,      tier1, tier1, no,    yes, 2,  1],
  rgba8unorm:        [yes,   yes,     yes,     yes,     yes,     yes,   yes,   tier2, yes, 8,  1],
  "rgba8unorm-srgb": [yes,   yes,     yes,     yes,     yes,     no,    no,    no,    yes, 8,  1],
  rgba8snorm:        [yes,   tier1,   tier1,   tier1,   tier1,   yes,   yes,   no,    yes, 8,  1],
  rgba8uint:         [yes,   yes,     no,      core,    no,      yes,   yes,   tier2, yes, 4,  1],
  rgba8sint:         [yes,   yes,     no,      core,    no,      yes,   yes,   tier2, yes, 4,  1],
  bgra8unorm:        [yes,   yes,     yes,     yes,     yes,     bgra8, no,    no,    yes, 8,  1],
  "bgra8unorm-srgb": [core,  yes,     yes,     yes,     yes,     no,    no,    no,    yes, 8,  1],
  r16unorm:          [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 2,  2],
  r16snorm:          [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 2,  2],
  r16uint:           [yes,   yes,     no,      core,    no,      tier1, tier1, tier2, yes, 2,  2],
  r16sint:           [yes,   yes,     no,      core,    no,      tier1, tier1, tier2, yes, 2,  2],
  r16float:          [yes,   yes,     yes,     yes,     yes,     tier1, tier1, tier2, yes, 2,  2],
  rg16unorm:         [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 4,  2],
  rg16snorm:         [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 4,  2],
  rg16uint:          [yes,   yes,     no,      core,    no,      tier1, tier1, no,    yes, 4,  2],
  rg16sint:          [yes,   yes,     no,      core,    no,      tier1, tier1, no,    yes, 4,  2],
  rg16float:         [yes,   yes,     yes,     yes,     yes,     tier1, tier1, no,    yes, 4,  2],
  rgba16unorm:       [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 8,  2],
  rgba16snorm:       [tier1, yes,     yes,     yes,     no,      yes,   yes,   no,    yes, 8,  2],
  rgba16uint:        [yes,   yes,     no,      core,    no,      yes,   yes,   tier2, yes, 8,  2],
  rgba16sint:        [yes,   yes,     no,      core,    no,      yes,   yes,   tier2, yes, 8,  2],
  rgba16float:       [yes,   yes,     yes,     core,    core,    yes,   yes,   tier2, yes, 8,  2],
  r32uint:           [yes,   yes,     no,      no,      no,      yes,   yes,   yes,   yes, 4,  4],
  r32sint:           [yes,   yes,     no,      no,      no,      yes,   yes,   yes,   yes, 4,  4],
  r32float:          [yes,   yes,     blend32, core,    no,      yes,   yes,   yes,   yes, 4,  4],
  rg32uint:          [yes,   yes,     no,      no,      no,      core,  core,  no,    yes, 8,  4],
  rg32sint:          [yes,   yes,     no,      no,      no,      core,  core,  no,    yes, 8,  4],
  rg32float:         [yes,   yes,     blend32, no,      no,      core,  core,  no,    yes, 8,  4],
  rgba32uint:        [yes,   yes,     no,      no,      no,      yes,   yes,   tier2, yes, 16, 4],
  rgba32sint:        [yes,   yes,     no,      no,      no,      yes,   yes,   tier2, yes, 16, 4],
  rgba32float:       [yes,   yes,     blend32, no,      no,      yes,   yes,   tier2, yes, 16, 4],
  rgb10a2uint:       [yes,   yes,     no,      core,    no,      tier1, tier1, no,    yes, 8,  4],
  rgb10a2unorm:      [yes,   yes,     yes,     yes,     yes,     tier1, tier1, no,    yes, 8,  4],
  rg11b10ufloat:     [yes,   rg11b10, rg11b10, rg11b10, rg11b10, tier1, tier1, no,    yes, 8,  4],
  stencil8: depthStencilRow,
  depth16unorm: depthStencilRow,
  depth24plus: depthStencilRow,
  "depth24plus-stencil8": depthStencilRow,
  depth32float: depthStencilRow,
  "depth32float-stencil8": ["depth32float-stencil8", yes, no, yes, no, no, no, no, no],
  rgb9e5ufloat:      [yes,   no,      no,      no,      no,      no,    no,    no,    yes],
  "bc1-rgba-unorm": bcRow,
  "bc1-rgba-unorm-srgb": bcRow,
  "bc2-rgba-unorm": bcRow,
  "bc2-rgba-unorm-srgb": bcRow,
  "bc3-rgba-unorm": bcRow,
  "bc3-rgba-unorm-srgb": bcRow,
  "bc4-r-unorm": bcRow,
  "bc4-r-snorm": bcRow,
  "bc5-rg-unorm": bcRow,
  "bc5-rg-snorm": bcRow,
  "bc6h-rgb-ufloat": bcRow,
  "bc6h-rgb-float": bcRow,
  "bc7-rgba-unorm": bcRow,
  "bc7-rgba-unorm-srgb": bcRow,
  "etc2-rgb8unorm": etc2Row,
  "etc2-rgb8unorm-srgb": etc2Row,
  "etc2-rgb8a1unorm": etc2Row,
  "etc2-rgb8a1unorm-srgb": etc2Row,
  "etc2-rgba8unorm": etc2Row,
  "etc2-rgba8unorm-srgb": etc2Row,
  "eac-r11unorm": etc2Row,
  "eac-r11snorm": etc2Row,
  "eac-rg11unorm": etc2Row,
  "eac-rg11snorm": etc2Row,
  "astc-4x4-unorm": astcRow,
  "astc-4x4-unorm-srgb": astcRow,
  "astc-5x4-unorm": astcRow,
  "astc-5x4-unorm-srgb": astcRow,
  "astc-5x5-unorm": astcRow,
  "astc-5x5-unorm-srgb": astcRow,
  "astc-6x5-unorm": astcRow,
  "astc-6x5-unorm-srgb": astcRow,
  "astc-6x6-unorm": astcRow,
  "astc-6x6-unorm-srgb": astcRow,
  "astc-8x5-unorm": astcRow,
  "astc-8x5-unorm-srgb": astcRow,
  "astc-8x6-unorm": astcRow,
  "astc-8x6-unorm-srgb": astcRow,
  "astc-8x8-unorm": astcRow,
  "astc-8x8-unorm-srgb": astcRow,
  "astc-10x5-unorm": astcRow,
  "astc-10x5-unorm-srgb": astcRow,
  "astc-10x6-unorm": astcRow,
  "astc-10x6-unorm-srgb": astcRow,
  "astc-10x8-unorm": astcRow,
  "astc-10x8-unorm-srgb": astcRow,
  "astc-10x10-unorm": astcRow,
  "astc-10x10-unorm-srgb": astcRow,
  "astc-12x10-unorm": astcRow,
  "astc-12x10-unorm-srgb": astcRow,
  "astc-12x12-unorm": astcRow,
  "astc-12x12-unorm-srgb": astcRow,
};

export function capabilityFacts(format: TextureFormat): CapabilityFacts {
  formatFacts(format); // Refuses an unknown format.
  const [
    supported,
    renderable,
    blendable,
    multisample,
    resolve,
    storageWriteOnly,
    storageReadOnly,
    storageReadWrite,
    dimension3d,
    renderTargetByteCost,
    renderTargetAlignment,
  ] = capabilityTable[format];
  return {
    supported,
    renderable,
    blendable,
    multisample,
    resolve,
    storageWriteOnly,
    storageReadOnly,
    storageReadWrite,
    dimension3d,
    renderTargetByteCost,
    renderTargetAlignment,
  };
}
