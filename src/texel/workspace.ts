// Texels and vertices are converted a batch at a time. From rgb8unorm to rgba16float, one goes so:
//
//   source
//     | copy
//   packed      the bytes as a format has them           R G B  R G B
//     | unpack
//   unpacked    a 32-bit word for each component         [R][G][B]  [R][G][B]
//     | recode, in place
//   unpacked    the same words, in the new encoding      [r][g][b]  [r][g][b]
//     | arrange
//   arranged    in the new order, with missing ones      [r][g][b][1]  [r][g][b][1]
//     | pack
//   packed      the bytes as the new format has them     r g b 1  r g b 1
//     | copy
//   result
//
// A vertex's numbers have no encoding yet. They come in through `numbers`, and are encoded into
// `unpacked`.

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
  packed: Words;
  unpacked: Words;
  arranged: Words;
  numbers: Float64Array;
}

/** Texels or vertices in a batch: few enough to stay in the processor's cache. */
export const batchSize = 2048;

// Made on first use, so that importing runs nothing, and kept, so that a small call is quick.
let workspace: Workspace | undefined;

export function sharedWorkspace(): Workspace {
  // Unrolled loops run a few texels past the end.
  const length = (batchSize + 4) * 4;
  return (workspace ??= {
    packed: createWords(length),
    unpacked: createWords(length),
    arranged: createWords(length),
    numbers: new Float64Array(length),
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
