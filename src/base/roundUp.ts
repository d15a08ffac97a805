/** Exact below 2^53, where a bit mask would wrap at 2^32. */
export function roundUp(value: number, alignment: number): number {
  const excess = value % alignment;
  return excess === 0 ? value : value + (alignment - excess);
}
