/** The root entry's checks would take a tenth of this entry's size budget. */
export function checkArgument(
  valid: unknown,
  name: string,
  value: unknown,
  expected: string,
): void {
  if (!valid) throw new TypeError(`Invalid ${name} ${String(value)}: expected ${expected}`);
}

export function isDictionary(value: unknown): boolean {
  return Object(value) === value && !(Symbol.iterator in (value as object));
}
