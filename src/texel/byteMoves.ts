// Conversions that need fewer stages. Each gives the bytes that `convertBatch` does.
import { keepsOrder } from "./arrangement";
import type { Conversion } from "./stages";
import type { Workspace } from "./workspace";

/** Whether every bit stays where it is. */
export function isCopy(conversion: Conversion): boolean {
  const { from, to, recodings } = conversion;
  const isSameShape = from.bitCounts.join() === to.bitCounts.join();
  return isSameShape && recodings.length === 0 && keepsOrder(conversion);
}

/** Whether bytes only change places, into texels of four. */
export function isByteShuffle({ from, to, recodings }: Conversion): boolean {
  const isBytes = [...from.bitCounts, ...to.bitCounts].every((bitCount) => bitCount === 8);
  return isBytes && recodings.length === 0 && to.byteSize === 4;
}

export function shuffleBytes(space: Workspace, conversion: Conversion, count: number): void {
  const { places, fillers, unpackedCount } = conversion;
  const shiftOf = (index: number): number => (places[index]! * 8) & 31;
  const first = shiftOf(0);
  const second = shiftOf(1);
  const third = shiftOf(2);
  const fourth = shiftOf(3);
  let keptMask = 0;
  let filling = 0;
  for (const [index, place] of places.entries()) {
    if (place >= 0) keptMask |= 0xff << (index * 8);
    else filling |= fillers[index]! << (index * 8);
  }
  const { view, bits } = space.packed;
  // From the end, since each texel may grow.
  for (let i = count - 1; i >= 0; i--) {
    const texel = view.getInt32(i * unpackedCount, true);
    const low = ((texel >> first) & 0xff) | (((texel >> second) & 0xff) << 8);
    const high = (((texel >> third) & 0xff) << 16) | ((texel >> fourth) << 24);
    bits[i] = ((low | high) & keptMask) | filling;
  }
}
