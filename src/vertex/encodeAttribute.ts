// Takes an attribute through the stages that texels go through, a batch at a time.
import { byteArray } from "../base/bytes";
import { failNumber } from "../base/check";
import { encodeOne, encodeCommonRun, integerRange, type ComponentType } from "../texel/encodings";
import { pack, unpack } from "../texel/packing";
import { arrange, type Arrangement, type Workspace } from "../texel/words";
import type { AttributeSource } from "./attributeSource";

/** Leaves `count` vertices, from `first` on, end to end in `space.stored`. */
export function encodeAttribute(
  space: Workspace,
  source: AttributeSource,
  first: number,
  count: number,
): void {
  const { components, list, itemCount, isEncoded } = source;
  const bitCounts = components.map(({ bitCount }) => bitCount);
  const start = first * itemCount;
  const end = count * itemCount;
  if (isEncoded) {
    space.stored.bytes.set(byteArray((list as Uint8Array).subarray(start, start + end)));
    const isWhole = itemCount === components.length || source.isPacked;
    if (isWhole) return;
    unpack(space.stored, bitCounts.slice(0, itemCount), count, space.arrived);
  } else {
    readNumbers(source, start, end, space.values);
    components.slice(0, itemCount).forEach((type, place) => {
      encodeCommonRun(type, space.values, space.arrived, { start: place, step: itemCount, end });
    });
  }
  pack(arrange(space, arrangementOf(source), count), bitCounts, count, space.stored);
}

function arrangementOf({ format, components, itemCount, isEncoded }: AttributeSource): Arrangement {
  const order = format.endsWith("bgra") && !isEncoded ? [2, 1, 0, 3] : [...components.keys()];
  const w = components[3];
  return {
    arrivedCount: itemCount,
    places: order.map((place) => (place < itemCount ? place : -1)),
    fillers: [0, 0, 0, w ? encodeOne(w) : 0],
  };
}

/** Fills `values` with `count` numbers from `start` on, each of which the format can hold. */
function readNumbers(
  { name, format, components, list }: AttributeSource,
  start: number,
  count: number,
  values: Float64Array,
): void {
  const type = components[0]!;
  const isFloat = type.encoding === "float";
  const isInteger = type.encoding.endsWith("int");
  const [least, most] = isInteger ? integerRange(type) : normRange(type);
  const slack = isInteger ? 0 : normSlack;
  for (let i = 0; i < count; i++) {
    const item = list[start + i];
    const isInRange =
      typeof item === "number" && (isFloat || (item >= least - slack && item <= most + slack));
    if (!isInRange || (isInteger && !Number.isInteger(item))) {
      const range = isFloat ? "" : ` from ${least} to ${most}`;
      const expected = `a ${isInteger ? "whole " : ""}number${range} for ${format}`;
      failNumber(`${name}[${start + i}]`, item, expected);
    }
    values[i] = item;
  }
}

/** 0.001, and what rounding 1.001 to a 32-bit float adds. A unit vector is seldom quite of unit length. */
const normSlack = 0.0010001;

function normRange({ encoding }: ComponentType): [least: number, most: number] {
  return encoding === "snorm" ? [-1, 1] : [0, 1];
}
