import { builtInClassOf, classTag } from "../base/bytes";
import { isArrayOrTypedArray } from "../base/check";
import { fail } from "../base/fail";
import { meaningOf } from "./listMeaning";
import type { VertexFormat } from "./vertexTable";

/** The items of all tuples end to end, in a list that means what the first tuple does. */
export function joinTuples(
  name: string,
  tuples: ArrayLike<unknown>,
  itemCount: number,
  format: VertexFormat,
  normalized: boolean,
): ArrayLike<unknown> {
  const first = tuples[0] as ArrayLike<unknown>;
  const firstClass = classTag(first);
  const isNumbers = meaningOf(`${name}[0]`, first, format, normalized) === "numbers";
  const List = isNumbers ? Array : builtInClassOf(first);
  const joined: Record<number, unknown> & { length: number } = new List(tuples.length * itemCount);
  for (let vertex = 0; vertex < tuples.length; vertex++) {
    const tuple = tuples[vertex];
    if (!isArrayOrTypedArray(tuple) || tuple.length !== itemCount) {
      const ErrorType = isArrayOrTypedArray(tuple) ? RangeError : TypeError;
      fail(
        ErrorType,
        `${name}[${vertex}]`,
        tuple,
        `a list of length ${itemCount}, as each vertex is`,
      );
    }
    if (classTag(tuple) !== firstClass) {
      const path = `${name}[${vertex}]`;
      const meansTheSame = isNumbers && meaningOf(path, tuple, format, normalized) === "numbers";
      if (!meansTheSame)
        fail(TypeError, path, tuple, `the first's class, ${firstClass ?? "Array"}`);
    }
    for (let item = 0; item < itemCount; item++) joined[vertex * itemCount + item] = tuple[item];
  }
  return joined;
}
