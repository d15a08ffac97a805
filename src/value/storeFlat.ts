// An array of scalars, vectors or matrices, from one list of all its numbers.
import type { ArrayNode, PlainNode } from "../struct/typeNode";
import { copyWords } from "./copyWords";
import { storeNumbers } from "./storeNumbers";
import { listFault, type ValueFault } from "./valueFault";

export function storeFlat(
  view: DataView,
  offset: number,
  array: ArrayNode,
  list: ArrayLike<unknown>,
): ValueFault | undefined {
  const element = array.element as PlainNode;
  const isPadded = list.length === paddedLength(array);
  const fault = isPadded ? undefined : tightLengthFault(array, list);
  if (fault) return fault;
  const step = isPadded ? 4 : element.rows;
  if (copyWords(view, offset, element, list, step)) return undefined;
  return storeNumbers(view, offset, element, list, step);
}

/** Only a list that fills a fixed array can be told from a tight one. */
function paddedLength({ element, count }: ArrayNode): number | undefined {
  const { columns, rows } = element as PlainNode;
  return rows === 3 && count !== undefined ? count * columns * 4 : undefined;
}

function tightLengthFault(array: ArrayNode, list: ArrayLike<unknown>): ValueFault | undefined {
  const each = array.element.numberCount;
  const most = each * (array.count ?? Infinity);
  if (list.length % each === 0 && list.length <= most) return undefined;
  const atMost = `at most ${most} ${each === 1 ? "elements" : "numbers"}`;
  const contents = list.length % each === 0 ? atMost : `${each} numbers to each element`;
  const padded = paddedLength(array);
  const forms = `${padded ? `all ${padded}, or ` : ""}bytes in an ArrayBuffer or DataView`;
  return listFault(list, contents, `. With padding, pass ${forms}`);
}
