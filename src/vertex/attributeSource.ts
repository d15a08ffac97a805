// What a caller gives for one attribute, checked.
import { classTag } from "../base/bytes";
import { checkWhole, isArrayOrTypedArray, isDictionary } from "../base/check";
import { fail } from "../base/fail";
import type { ComponentType } from "../texel/encodings";
import { vertexFacts, type VertexFormat } from "./vertexTable";

/** The numbers of all vertices, end to end. `components` is how many each has, if not all. */
export type VertexData =
  | ArrayLike<number>
  | { readonly data: ArrayLike<number>; readonly components?: number | undefined };

export interface AttributeSource {
  /** What an error calls it. */
  name: string;
  format: VertexFormat;
  /** In the order in which they are stored. */
  components: ComponentType[];
  /** Whether they share one word. */
  isPacked: boolean;
  list: ArrayLike<unknown>;
  /** The items of `list` for each vertex. */
  itemCount: number;
  vertexCount: number;
  /** Whether `list` is the format's own array, whose bits need no encoding. */
  isEncoded: boolean;
}

export function readAttributeSource(
  name: string,
  format: VertexFormat,
  given: VertexData,
): AttributeSource {
  const { byteSize, componentCount, componentType: encoding } = vertexFacts(format);
  const { data: list, components: givenCount = componentCount } = (
    isDictionary(given) && "data" in given ? given : { data: given }
  ) as { data: unknown; components?: number };
  if (!isArrayOrTypedArray(list)) {
    fail(TypeError, name, given, "an array or typed array of numbers, or {data, components}");
  }
  const isPacked = format.endsWith("10-10-10-2");
  const bitCount = (byteSize / componentCount) * 8;
  const bitCounts = isPacked ? [10, 10, 10, 2] : new Array<number>(componentCount).fill(bitCount);
  const components = bitCounts.map((bitCount) => ({ encoding, bitCount }));

  const ownClass = isPacked ? "Uint32Array" : ownClassOf({ encoding, bitCount });
  const givenClass = classTag(list)?.replace("Clamped", "") ?? "";
  const isEncoded = givenClass === ownClass;
  if (!isEncoded && encoding.endsWith("norm") && /int/i.test(givenClass)) {
    fail(TypeError, name, list, `floats, or a ${ownClass} that is encoded as ${format}`);
  }
  const isOneWord = isPacked && isEncoded;
  checkWhole(`${name}.components`, givenCount, isOneWord ? componentCount : 1, componentCount);
  const itemCount = isOneWord ? 1 : givenCount;
  if (list.length % itemCount !== 0) {
    const expected = `${itemCount} numbers to each vertex of ${format}, or {data, components}`;
    fail(RangeError, `${name} length`, list.length, expected);
  }
  const vertexCount = list.length / itemCount;
  return { name, format, components, isPacked, list, itemCount, vertexCount, isEncoded };
}

function ownClassOf({ encoding, bitCount }: ComponentType): string {
  if (encoding === "float" && bitCount === 32) return "Float32Array";
  return encoding === "sint" || encoding === "snorm"
    ? `Int${bitCount}Array`
    : `Uint${bitCount}Array`;
}
