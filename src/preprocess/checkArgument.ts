// The root entry's checks would take a tenth of this entry's size budget.

export function checkArgument(
  valid: boolean,
  name: string,
  value: unknown,
  expected: string,
): void {
  if (!valid) throw new TypeError(`Invalid ${name} ${String(value)}: expected ${expected}`);
}

/** A Map or a list in its place would read as empty. */
export function checkObject(name: string, value: object): void {
  checkArgument(Object(value) === value && !(Symbol.iterator in value), name, value, "an object");
}
