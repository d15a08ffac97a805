import { checkByteCount, checkWhole } from "../base/check";
import { roundUp } from "../base/roundUp";

/**
 * `value` rounded up to a multiple of `alignment`, which need not be a power of two. It is exact past
 * 4 GiB.
 *
 * @throws `RangeError` unless `value` is a whole number from 0, `alignment` one from 1, and the
 * result is below 2^53; `TypeError` if either is not a number.
 * @see https://www.w3.org/TR/WGSL/#roundup
 * @example
 * alignTo(400, 256); // => 512
 * alignTo(2 ** 32 + 1, 4); // => 4294967300
 */
export function alignTo(value: number, alignment: number): number {
  checkWhole("value", value);
  checkWhole("alignment", alignment, 1);
  return checkByteCount(roundUp(value, alignment), "value", value);
}
