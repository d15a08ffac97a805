import { fail } from "../base/fail";
import type { TexelArray } from "../texture/texelArrayType";
import { isByteShuffle, isCopy, shuffleBytes } from "./byteMoves";
import { findDirectLoop, type DirectLoop } from "./directLoops";
import { fastRecoder } from "./recoders";
import { convertBatch, planConversion, type Conversion } from "./stages";
import { readTexelLayout, type TexelFormat } from "./texelLayout";
import { batchSize, sharedWorkspace } from "./workspace";

export interface Converter {
  conversion: Conversion;
  /** `undefined` where the bytes are only copied. */
  convert: typeof convertBatch | undefined;
  directLoop: DirectLoop | undefined;
  /** The packed texels of the workspace, as the result's kind of array. */
  converted: TexelArray;
}

// Filled on use, so that importing runs nothing. To plan a pair takes longer than to convert a texel.
let converters: Map<TexelFormat, Map<TexelFormat, Converter>> | undefined;

export function converterFor(from: TexelFormat, to: TexelFormat): Converter {
  converters ??= new Map();
  const known = converters.get(from)?.get(to);
  if (known) return known;
  const converter = createConverter(from, to);
  const byTarget = converters.get(from) ?? new Map<TexelFormat, Converter>();
  converters.set(from, byTarget.set(to, converter));
  return converter;
}

function createConverter(from: TexelFormat, to: TexelFormat): Converter {
  const fromLayout = readTexelLayout("from", from);
  const toLayout = readTexelLayout("to", to);
  if (fromLayout.isInteger !== toLayout.isInteger) {
    const kind = fromLayout.isInteger ? "an integer" : "a norm or float";
    fail(TypeError, "to", to, `${kind} format, as ${from} is`);
  }
  const conversion = planConversion(fromLayout, toLayout, fastRecoder);
  const stages = isByteShuffle(conversion) ? shuffleBytes : convertBatch;
  const converted = new toLayout.ArrayType(sharedWorkspace().packed.bytes.buffer as ArrayBuffer);
  const convert = isCopy(conversion) ? undefined : stages;
  return { conversion, convert, directLoop: findDirectLoop(conversion), converted };
}

export function runConverter(converter: Converter, source: Uint8Array): TexelArray {
  const { conversion, directLoop } = converter;
  // For a few texels, to make a direct loop's arrays takes longer than all the stages.
  const isFew = source.length < 1024;
  const isAligned = source.byteOffset % 4 === 0;
  if (!directLoop || isFew || !isAligned) return convertAll(converter, source);
  return new conversion.to.ArrayType(directLoop(source, conversion));
}

/** Each batch is first copied to the workspace, so `source` may lie at any offset. */
export function convertAll(converter: Converter, source: Uint8Array): TexelArray {
  const { conversion, convert, converted } = converter;
  const { from, to } = conversion;
  if (!convert) return new to.ArrayType(source.slice().buffer);
  const texelCount = source.length / from.byteSize;
  const itemsPerTexel = to.byteSize / converted.BYTES_PER_ELEMENT;
  const result = new to.ArrayType(texelCount * itemsPerTexel);
  const space = sharedWorkspace();
  for (let first = 0; first < texelCount; first += batchSize) {
    const count = Math.min(texelCount - first, batchSize);
    space.packed.bytes.set(source.subarray(first * from.byteSize, (first + count) * from.byteSize));
    convert(space, conversion, count);
    result.set(converted.subarray(0, count * itemsPerTexel), first * itemsPerTexel);
  }
  return result;
}
