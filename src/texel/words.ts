// A batch of texels or vertices on its way from one layout to another, with a word to each component.

/** One stretch of memory, seen in each way that is needed. */
export interface Words {
  bits: Int32Array;
  unsigned: Uint32Array;
  floats: Float32Array;
  halves: Uint16Array;
  bytes: Uint8Array;
  view: DataView;
}

/** Every `step`th word, from `start` up to `end`: one component of each texel, or all of them. */
export interface Run {
  start: number;
  step: number;
  end: number;
}

export interface Workspace {
  /** The components in the order in which they came, and in the order in which they go. */
  arrived: Words;
  arranged: Words;
  /** Texels or vertices as they are stored. */
  stored: Words;
  /** A number for each word of `arrived`. */
  values: Float64Array;
}

/** Texels or vertices. It is small enough to stay in the processor's cache. */
export const batchSize = 2048;

// Made on first use, so that importing runs nothing, and kept, so that a small call is quick.
let workspace: Workspace | undefined;

export function sharedWorkspace(): Workspace {
  // Unrolled loops run a few texels past the end.
  const length = (batchSize + 4) * 4;
  return (workspace ??= {
    arrived: createWords(length),
    arranged: createWords(length),
    stored: createWords(length),
    values: new Float64Array(length),
  });
}

export function createWords(length: number): Words {
  const bits = new Int32Array(length);
  const { buffer } = bits;
  return {
    bits,
    unsigned: new Uint32Array(buffer),
    floats: new Float32Array(buffer),
    halves: new Uint16Array(buffer),
    bytes: new Uint8Array(buffer),
    view: new DataView(buffer),
  };
}

/** Where each component comes from: its place among those that arrived, or -1 to take its `filler`. */
export interface Arrangement {
  arrivedCount: number;
  places: number[];
  fillers: number[];
}

export function keepsOrder({ arrivedCount, places }: Arrangement): boolean {
  return places.length === arrivedCount && places.every((place, index) => place === index);
}

/** The words of `count` texels in their new order. If that is the old one, they stay where they are. */
export function arrange(space: Workspace, arrangement: Arrangement, count: number): Words {
  if (keepsOrder(arrangement)) return space.arrived;
  const { arrivedCount, places, fillers } = arrangement;
  const step = places.length;
  const from = space.arrived.bits;
  const to = space.arranged.bits;
  const [first = -1, second = -1, third = -1, fourth = -1] = places;
  const [firstFiller = 0, secondFiller = 0, thirdFiller = 0, fourthFiller = 0] = fillers;
  // It always writes four. The next texel overwrites those that are too many.
  for (let i = 0, at = 0; i < count * step; i += step, at += arrivedCount) {
    to[i] = first < 0 ? firstFiller : from[at + first]!;
    to[i + 1] = second < 0 ? secondFiller : from[at + second]!;
    to[i + 2] = third < 0 ? thirdFiller : from[at + third]!;
    to[i + 3] = fourth < 0 ? fourthFiller : from[at + fourth]!;
  }
  return space.arranged;
}
