// Takes an attribute through the stages that texels go through, a batch at a time.
import { failNumber } from "../base/check";
import { copyStrided, type Strided } from "../base/copyStrided";
import { arrange, type Arrangement } from "../texel/arrangement";
import { encodeOne, encodeCommonRun, integerRange, type ComponentType } from "../texel/encodings";
import { pack, unpack } from "../texel/packing";
import type { Workspace } from "../texel/workspace";
import type { AttributeSource } from "./attributeSource";
import { isPackedFormat } from "./listMeaning";
import { vertexFacts } from "./vertexTable";

/** Where `count` vertices, from `first` on, lie as their format stores them: in the source, or in `space`. */
export function encodeAttribute(
  space: Workspace,
  source: AttributeSource,
  first: number,
  count: number,
): Strided {
  const { format, components, itemCount } = source;
  const bitCounts = components.map(({ bitCount }) => bitCount);
  const packed = space.packed.bytes;
  if (source.isEncoded) {
    const view = source.list as Uint8Array;
    const stride = source.stride * view.BYTES_PER_ELEMENT;
    const given = { view, offset: first * stride, stride };
    const isWhole = itemCount === components.length || isPackedFormat(format);
    if (isWhole) return given;
    const givenBytes = itemCount * view.BYTES_PER_ELEMENT;
    copyStrided(given, { view: packed, offset: 0, stride: givenBytes }, givenBytes, count);
    unpack(space.packed, bitCounts.slice(0, itemCount), count, space.unpacked);
  } else {
    readNumbers(source, first, count, space.numbers);
    // Components of one width are encoded in one run.
    const step = isPackedFormat(format) ? itemCount : 1;
    components.slice(0, step).forEach((type, place) => {
      const run = { start: place, step, end: count * itemCount };
      encodeCommonRun(type, space.numbers, space.unpacked, run);
    });
  }
  pack(arrange(space, arrangementOf(source), count), bitCounts, count, space.packed);
  return { view: packed, offset: 0, stride: vertexFacts(format).byteSize };
}

function arrangementOf({ format, components, itemCount, isEncoded }: AttributeSource): Arrangement {
  const order = format.endsWith("bgra") && !isEncoded ? [2, 1, 0, 3] : [...components.keys()];
  const w = components[3];
  return {
    unpackedCount: itemCount,
    places: order.map((place) => (place < itemCount ? place : -1)),
    fillers: [0, 0, 0, w ? encodeOne(w) : 0],
  };
}

/** Fills `values` with the numbers of `count` vertices from `first` on. The format can hold each. */
function readNumbers(
  source: AttributeSource,
  first: number,
  count: number,
  values: Float64Array,
): void {
  const { components, list, itemCount, stride, normOne } = source;
  const type = components[0]!;
  const isFloat = type.encoding === "float";
  const isInteger = type.encoding.endsWith("int");
  const { least, most } = rangeOf(type);
  const slack = isInteger ? 0 : normSlack;
  const lowest = least - slack;
  const highest = most + slack;
  for (let vertex = 0, i = 0; vertex < count; vertex++) {
    const start = (first + vertex) * stride;
    for (let at = start; at < start + itemCount; at++, i++) {
      const item = list[at];
      if (typeof item !== "number") failItem(source, at);
      // glTF's rule, which is also WebGPU's: the least signed integer is -1 too.
      const value = normOne === undefined ? item : Math.max(item / normOne, -1);
      values[i] = value;
      if (isFloat) continue;
      if (!(value >= lowest && value <= highest)) failItem(source, at);
      if (isInteger && !Number.isInteger(value)) failItem(source, at);
    }
  }
}

function failItem(source: AttributeSource, index: number): never {
  const { name, format, components, list, stride, isTuples } = source;
  const type = components[0]!;
  const { least, most } = rangeOf(type);
  const vertex = Math.floor(index / stride);
  const path = isTuples ? `${name}[${vertex}][${index % stride}]` : `${name}[${index}]`;
  const number = type.encoding.endsWith("int") ? "a whole number" : "a number";
  const range = type.encoding === "float" ? "" : ` from ${least} to ${most}`;
  return failNumber(path, list[index], `${number}${range} for ${format}`);
}

/** 0.001, and what rounding 1.001 to a 32-bit float adds. A unit vector is seldom quite of unit length. */
const normSlack = 0.0010001;

/** Of an integer or a norm. */
function rangeOf(type: ComponentType): { least: number; most: number } {
  if (type.encoding.endsWith("int")) return integerRange(type);
  return { least: type.encoding === "snorm" ? -1 : 0, most: 1 };
}
