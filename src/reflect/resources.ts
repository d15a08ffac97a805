import {
  accessModes,
  viewDimensionsByKind,
  type StorageTextureAccess,
  type TextureKind,
  type TextureViewDimension,
} from "../shader/textureKinds";
import type { TextureFormat } from "../texture/formatTable";
import type { TextureSampleType } from "../texture/supportedSampleType";
import { attributeNumber, wholeNumber } from "./constants/constants";
import { hostType } from "./hostTypes";
import { publicType } from "./publicTypes";
import type { WgslResource } from "./reflection";
import type { Declaration } from "./text/declarations";
import { charge, type ShaderModule, type TypeName } from "./text/shaderModule";
import { declaredType, listItems, skipAttributes } from "./text/syntax";
import { failAt, tokenText, type Span } from "./text/tokens";
import { readTypeName, simpleSpelling } from "./text/typeNames";
import { failType } from "./text/undeclared";

type Binding = Pick<WgslResource, "type" | "layout">;

/** What follows `var`, as in "storage,read". It is empty for a texture or a sampler. */
export function addressSpaceOf(module: ShaderModule, variable: Declaration): string {
  const items = listItems(module, skipAttributes(module, variable.start) + 1);
  return items.map((item) => soleToken(module, item)).join();
}

function soleToken(module: ShaderModule, span: Span): string {
  return span.end === span.start + 1
    ? tokenText(module, span.start)
    : failAt(module, span, "a name");
}

const bufferTypes = new Map<string, "uniform" | "storage" | "read-only-storage">([
  ["uniform", "uniform"],
  ["storage", "read-only-storage"],
  ["storage,read", "read-only-storage"],
  ["storage,read_write", "storage"],
]);

/** `undefined` for a variable that is not bound, such as a private one. */
export function readResource(
  module: ShaderModule,
  variable: Declaration,
): WgslResource | undefined {
  const addressSpace = addressSpaceOf(module, variable);
  const bufferType = bufferTypes.get(addressSpace);
  const group = attributeNumber(module, variable.start, "group");
  const binding = attributeNumber(module, variable.start, "binding");
  if (addressSpace && !bufferType) {
    if (group === undefined && binding === undefined) return undefined;
    failAt(module, variable, "a uniform or storage buffer, a texture or a sampler");
  }
  if (group === undefined || binding === undefined) failAt(module, variable, "@group and @binding");

  charge(module, variable.start, "resource");
  const name = tokenText(module, variable.nameAt);
  const span = declaredType(module, variable);
  if (bufferType) {
    const { type, minBindingSize } = readBufferContents(module, span);
    return { name, group, binding, type, layout: { buffer: { type: bufferType, minBindingSize } } };
  }
  const handle = findHandle(module, readTypeName(module, span));
  if (!handle) failType(module, span, "a texture or a sampler, or var<uniform> or var<storage>");
  return { name, group, binding, ...handle };
}

// https://www.w3.org/TR/webgpu/#minimum-buffer-binding-size
function readBufferContents(
  module: ShaderModule,
  span: Span,
): { type: WgslResource["type"]; minBindingSize: number } {
  const { builtIn, templateArguments } = readTypeName(module, span);
  if (builtIn !== "buffer" || templateArguments.length > 1) {
    const node = hostType(module, span);
    return { type: publicType(module, node), minBindingSize: node.size };
  }
  const [sizeSpan] = templateArguments;
  if (!sizeSpan) return { type: "buffer", minBindingSize: 0 };
  const size = wholeNumber(module, sizeSpan, 1);
  return { type: `buffer<${size}>`, minBindingSize: size };
}

function findHandle(module: ShaderModule, typeName: TypeName): Binding | undefined {
  if (typeName.builtIn.startsWith("texture_storage_")) return findStorageTexture(module, typeName);
  const type = simpleSpelling(module, typeName);
  if (type === "sampler") return { type, layout: { sampler: { type: "filtering" } } };
  if (type === "sampler_comparison") return { type, layout: { sampler: { type: "comparison" } } };
  if (type === "texture_external") return { type, layout: { externalTexture: {} } };
  return findSampledTexture(type);
}

const sampledTexturePattern =
  /^texture_(?<depth>depth_)?(?<samples>multisampled_)?(?<shape>\w+)(?:<(?<scalar>[fiu]32)>)?$/;

function findSampledTexture(type: string): Binding | undefined {
  const { depth, samples, shape = "", scalar } = sampledTexturePattern.exec(type)?.groups ?? {};
  const multisampled = samples !== undefined;
  const singleKind = depth ? "depth" : "sampled";
  const viewDimension = findViewDimension(multisampled ? "multisampled" : singleKind, shape);
  // A depth texture has no scalar, and each other has one.
  if (!viewDimension || Boolean(depth) === Boolean(scalar)) return undefined;
  const sampleTypes: Record<string, TextureSampleType> = {
    f32: multisampled ? "unfilterable-float" : "float",
    i32: "sint",
    u32: "uint",
  };
  const sampleType = scalar ? sampleTypes[scalar]! : "depth";
  return { type, layout: { texture: { sampleType, viewDimension, multisampled } } };
}

function findStorageTexture(module: ShaderModule, typeName: TypeName): Binding | undefined {
  const { builtIn, templateArguments } = typeName;
  const [format = "", mode, excess] = templateArguments.map((item) => soleToken(module, item));
  const viewDimension = findViewDimension("storage", builtIn.replace("texture_storage_", ""));
  const accesses = Object.keys(accessModes) as StorageTextureAccess[];
  const access = accesses.find((candidate) => accessModes[candidate] === mode);
  // Only the form of the name is checked, so that a newer format passes.
  const isFormat = /^[rgba]+\d\w*(norm|int|float)$/.test(format);
  if (!viewDimension || !access || !isFormat || excess) return undefined;
  return {
    type: `${builtIn}<${format}, ${mode}>`,
    layout: { storageTexture: { access, format: format as TextureFormat, viewDimension } },
  };
}

function findViewDimension(kind: TextureKind, shape: string): TextureViewDimension | undefined {
  return viewDimensionsByKind[kind].find((dimension) => dimension === shape.replace("_", "-"));
}
