/** A seeded source of numbers, so that a failure repeats. */
export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) / 2 ** 32 + 0.5;
  };
  const whole = (least, most) => least + Math.floor(next() * (most - least + 1));
  const between = (least, most) => least + next() * (most - least);
  return {
    whole,
    between,
    pick: (list) => list[whole(0, list.length - 1)],
    bytes: (length) => new Uint8Array(times(length, () => whole(0, 255))),
    /** Already rounded to f32, so that the CPU and the GPU start from the same numbers. */
    vector: (length, reach = 1) => times(length, () => Math.fround(between(-reach, reach))),
  };
}

export function times(length, make) {
  // Several times as quick as Array.from, and the tests call it for each texel.
  const items = [];
  for (let i = 0; i < Math.floor(length); i++) items.push(make(i));
  return items;
}
