// What a caller gives for one attribute, checked.
import { checkBoolean, checkWhole, isArrayOrTypedArray, isDictionary } from "../base/check";
import { describe, fail } from "../base/fail";
import { integerRange, type ComponentType } from "../texel/encodings";
import { joinTuples } from "./joinTuples";
import { integerTypeOf, isOwnArray, isPackedFormat, meaningOf } from "./listMeaning";
import { vertexFacts, type VertexFormat } from "./vertexTable";

/** The numbers of all vertices, in one list. */
export type VertexData =
  | ArrayLike<number>
  | {
      readonly data: ArrayLike<number>;
      /** How many each vertex has. Default: as many as the format. */
      readonly components?: number | undefined;
      /** In numbers, from one vertex to the next. Default `components`. */
      readonly stride?: number | undefined;
      /** Whether an integer array holds norms. Default `false`. */
      readonly normalized?: boolean | undefined;
    };

/** A list of numbers for each vertex. */
export type VertexTuples =
  | readonly ArrayLike<number>[]
  | {
      readonly data: readonly ArrayLike<number>[];
      /** If you give it, it must be the length of each list. */
      readonly components?: number | undefined;
      readonly normalized?: boolean | undefined;
    };

export interface AttributeSource {
  /** What an error calls it. */
  name: string;
  format: VertexFormat;
  /** In the order in which they are stored. */
  components: ComponentType[];
  list: ArrayLike<unknown>;
  /** Whether `list` was joined from tuples. */
  isTuples: boolean;
  /** The items of `list` that each vertex has, and those from one vertex to the next. */
  itemCount: number;
  stride: number;
  vertexCount: number;
  /** Whether `list` is the format's own array, whose bits need no encoding. */
  isEncoded: boolean;
  /** Where `list` holds norms as integers, the one that stands for 1. */
  normOne: number | undefined;
}

/** The members are yet to be checked. */
interface GivenAttribute {
  data: unknown;
  components?: number | undefined;
  numComponents?: unknown;
  stride?: number | undefined;
  normalized?: boolean | undefined;
}

export function readAttributeSource(
  name: string,
  format: VertexFormat,
  item: VertexData | VertexTuples,
): AttributeSource {
  const given: GivenAttribute = isDictionary(item) && "data" in item ? item : { data: item };
  const { data } = given;
  if (!isArrayOrTypedArray(data)) {
    fail(
      TypeError,
      name,
      item,
      "an array or typed array of numbers or tuples, or {data, components}",
    );
  }
  const normalized = checkBoolean(`${name}.normalized`, given.normalized ?? false);
  const firstTuple = isArrayOrTypedArray(data[0]) ? data[0] : undefined;
  const meaning = meaningOf(name, firstTuple ?? data, format, normalized);
  const isOneWord = meaning === "bits" && isPackedFormat(format);
  const itemCount = countItems(name, format, given, firstTuple, isOneWord);
  const mostStride = firstTuple ? itemCount : undefined;
  const stride = checkWhole(`${name}.stride`, given.stride ?? itemCount, itemCount, mostStride);
  const list = firstTuple ? joinTuples(name, data, itemCount, format, normalized) : data;

  // The last vertex needs no padding.
  const rest = list.length % stride;
  if (rest !== 0 && rest < itemCount) {
    const expected = `${itemCount} numbers to each vertex of ${format}, or {data, components}`;
    fail(RangeError, `${name} length`, list.length, expected);
  }
  return {
    name,
    format,
    components: componentTypesOf(format),
    list,
    isTuples: firstTuple !== undefined,
    itemCount,
    stride,
    vertexCount: Math.ceil(list.length / stride),
    isEncoded: meaning !== "norms" && isOwnArray(list, format),
    normOne: meaning === "norms" ? normOneOf(list) : undefined,
  };
}

/** The items that each vertex has: its components, or the one word that holds them all. */
function countItems(
  name: string,
  format: VertexFormat,
  given: GivenAttribute,
  firstTuple: ArrayLike<unknown> | undefined,
  isOneWord: boolean,
): number {
  const { componentCount } = vertexFacts(format);
  const tupleLength = isOneWord ? undefined : firstTuple?.length;
  if (tupleLength !== undefined) checkWhole(`${name}[0] length`, tupleLength, 1, componentCount);
  const { components = tupleLength ?? componentCount, numComponents } = given;
  checkWhole(`${name}.components`, components, isOneWord ? componentCount : 1, componentCount);
  if ((numComponents ?? components) !== components) {
    const expected = `${components} for ${format}: for another count, write components: ${describe(numComponents)}`;
    fail(RangeError, `${name}.numComponents`, numComponents, expected);
  }
  return isOneWord ? 1 : components;
}

function componentTypesOf(format: VertexFormat): ComponentType[] {
  const { byteSize, componentCount, componentType: encoding } = vertexFacts(format);
  const bitCounts = isPackedFormat(format)
    ? [10, 10, 10, 2]
    : new Array<number>(componentCount).fill((byteSize / componentCount) * 8);
  return bitCounts.map((bitCount) => ({ encoding, bitCount }));
}

function normOneOf(list: ArrayLike<unknown>): number {
  return integerRange(integerTypeOf(list)!).most;
}
