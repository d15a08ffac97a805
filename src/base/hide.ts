/** Adds a property that is not enumerable, so that `object` compares and serialises as before. */
export function hide(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}
