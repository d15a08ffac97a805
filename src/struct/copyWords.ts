// The fast way to store a long typed array whose numbers need no check.
import { apartFrom, byteArray, classTag } from "../base/bytes";
import type { PlainNode, Scalar } from "./typeNode";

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
  { scalar, rows }: PlainNode,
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
    const bits = new Int32Array(words.buffer, words.byteOffset, list.length);
    copyTriples(view, offset, apartFrom(bits, view), step);
  } else {
    byteArray(view).set(byteArray(words), offset);
  }
  return true;
}

/** Only columns of three rows have padding, which is stepped over. */
function copyTriples(view: DataView, offset: number, words: ArrayLike<number>, step: number): void {
  for (let first = 0; first < words.length; first += step, offset += 16) {
    view.setInt32(offset, words[first]!, true);
    view.setInt32(offset + 4, words[first + 1]!, true);
    view.setInt32(offset + 8, words[first + 2]!, true);
  }
}
