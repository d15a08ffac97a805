// The fast way to store a long typed array whose numbers need no check.
import { apartFrom, byteArray, classTag } from "../base/bytes";
import { copyStrided } from "../base/copyStrided";
import type { PlainNode, Scalar } from "../struct/typeNode";

/** Below this many numbers, making the views takes longer than storing one by one. */
const leastCopied = 64;

/** The typed arrays of which each scalar can hold every number. */
const fittingClasses: Record<Scalar, RegExp | undefined> = {
  f32: /^(Float|Int|Uint)/,
  f16: undefined,
  i32: /^(Int|Uint8|Uint16)/,
  u32: /^Uint/,
};

/** Stores `list` as `storeNumbers` would. False if it is not a list that can be copied. */
export function copyWords(
  view: DataView,
  offset: number,
  { scalar, rows, columnStride }: PlainNode,
  list: ArrayLike<unknown>,
  step: number,
): boolean {
  if (list.length < leastCopied || !ArrayBuffer.isView(list)) return false;
  const tag = classTag(list)!;
  if (!fittingClasses[scalar]?.test(tag)) return false;
  const WordArray = scalar === "f32" ? Float32Array : Int32Array;
  const isOwn = scalar === "f32" ? tag === "Float32Array" : tag.includes("32");
  const words = isOwn ? list : new WordArray(list as ArrayLike<number>);
  if (rows === 3) {
    // Only columns of three rows have padding, which is stepped over.
    const source = apartFrom(words, view) as Int32Array;
    const from = { view: source, offset: 0, stride: step * 4 };
    copyStrided(from, { view, offset, stride: columnStride }, rows * 4, list.length / step);
  } else {
    byteArray(view).set(byteArray(words), offset);
  }
  return true;
}
