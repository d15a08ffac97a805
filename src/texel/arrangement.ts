import type { Words, Workspace } from "./workspace";

/** Where each component comes from: its place among the unpacked ones, or -1 to take its `filler`. */
export interface Arrangement {
  unpackedCount: number;
  places: number[];
  fillers: number[];
}

export function keepsOrder({ unpackedCount, places }: Arrangement): boolean {
  return places.length === unpackedCount && places.every((place, index) => place === index);
}

/** The words of `count` texels in their new order. If that is the old one, they stay where they are. */
export function arrange(space: Workspace, arrangement: Arrangement, count: number): Words {
  if (keepsOrder(arrangement)) return space.unpacked;
  const { unpackedCount, places, fillers } = arrangement;
  const step = places.length;
  const from = space.unpacked.bits;
  const to = space.arranged.bits;
  const [first = -1, second = -1, third = -1, fourth = -1] = places;
  const [firstFiller = 0, secondFiller = 0, thirdFiller = 0, fourthFiller = 0] = fillers;
  // It always writes four. The next texel overwrites those that are too many.
  for (let i = 0, at = 0; i < count * step; i += step, at += unpackedCount) {
    to[i] = first < 0 ? firstFiller : from[at + first]!;
    to[i + 1] = second < 0 ? secondFiller : from[at + second]!;
    to[i + 2] = third < 0 ? thirdFiller : from[at + third]!;
    to[i + 3] = fourth < 0 ? fourthFiller : from[at + fourth]!;
  }
  return space.arranged;
}
