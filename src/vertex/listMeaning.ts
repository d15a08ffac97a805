// What the items of a list stand for, which depends on its class and on the format.
import { builtInClassOf, classTag } from "../base/bytes";
import { fail } from "../base/fail";
import type { ComponentType } from "../texel/encodings";
import { vertexFacts, type VertexFormat } from "./vertexTable";

/** What the shader will read, integers that stand for norms, or the format's bits. */
export type ListMeaning = "numbers" | "norms" | "bits";

export function meaningOf(
  name: string,
  list: ArrayLike<unknown>,
  format: VertexFormat,
  normalized: boolean,
): ListMeaning {
  const { componentType } = vertexFacts(format);
  if (!integerTypeOf(list) || componentType.endsWith("int")) return "numbers";
  const isNormFormat = componentType.endsWith("norm");
  if (isOwnArray(list, format) && (isNormFormat || !normalized)) return "bits";
  if (normalized) return "norms";
  if (!isNormFormat) return "numbers";
  const expected = `floats, a ${ownClassOf(format)} that is encoded as ${format}, or {data, normalized: true}`;
  return fail(TypeError, name, list, expected);
}

/** `undefined` for a list that is no typed array of integers. */
export function integerTypeOf(list: ArrayLike<unknown>): ComponentType | undefined {
  const tag = classTag(list) ?? "";
  const isSigned = tag.startsWith("Int");
  if (!isSigned && !tag.startsWith("Uint")) return undefined;
  const bitCount = builtInClassOf(list).BYTES_PER_ELEMENT * 8;
  return { encoding: isSigned ? "sint" : "uint", bitCount };
}

/** Whether `list` is of the class that holds the format's bits as they are stored. */
export function isOwnArray(list: ArrayLike<unknown>, format: VertexFormat): boolean {
  return classTag(list)?.replace("Clamped", "") === ownClassOf(format);
}

/** Whether the components share one word. */
export function isPackedFormat(format: VertexFormat): boolean {
  return format.endsWith("10-10-10-2");
}

function ownClassOf(format: VertexFormat): string {
  if (isPackedFormat(format)) return "Uint32Array";
  const { byteSize, componentCount, componentType } = vertexFacts(format);
  const bitCount = (byteSize / componentCount) * 8;
  if (componentType === "float" && bitCount === 32) return "Float32Array";
  const isSigned = componentType === "sint" || componentType === "snorm";
  return isSigned ? `Int${bitCount}Array` : `Uint${bitCount}Array`;
}
