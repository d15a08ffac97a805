/** Adds a property that is not enumerable, so that it is left out when `object` is compared or serialised. */
export function hide(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}
