// Floats with 5 exponent bits, from IEEE 754's definition and by search. Nothing here reads src.
import { times } from "./random";

/** The value of each pattern of bits up to infinity's, which stands at 2^16 for rounding. */
export const ladderOf = (mantissaBits) =>
  times(31 * 2 ** mantissaBits + 1, (bits) => {
    const exponent = Math.floor(bits / 2 ** mantissaBits);
    const fraction = (bits / 2 ** mantissaBits) % 1;
    return exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction;
  });

/** The ties in rounding: halfway between each value and the next. */
export const midpoints = (ladder) => ladder.slice(1).map((above, i) => (above + ladder[i]) / 2);

const ladders = { 5: ladderOf(5), 6: ladderOf(6), 10: ladderOf(10) };

export function smallFloatValue(bits, mantissaBits) {
  const ladder = ladders[mantissaBits];
  if (bits >= 0x8000) return -smallFloatValue(bits - 0x8000, mantissaBits);
  return bits === ladder.length - 1 ? Infinity : (ladder[bits] ?? NaN);
}

/** The nearest such float to `value`, with ties to the even pattern. */
export function nearestSmallFloat(value, mantissaBits) {
  if (value < 0) return -nearestSmallFloat(-value, mantissaBits);
  if (!value) return value;
  const ladder = ladders[mantissaBits];
  let [low, high] = [0, ladder.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    [low, high] = ladder[middle] <= value ? [middle, high] : [low, middle];
  }
  const tie = (ladder[low] + ladder[high]) / 2;
  return smallFloatValue(
    value < tie || (value === tie && low % 2 === 0) ? low : high,
    mantissaBits,
  );
}
