/** Throws an error that gives the offending value and what was expected. */
export function fail(
  ErrorType: new (message: string) => Error,
  name: string,
  value: unknown,
  expected: string,
): never {
  const shown =
    typeof value === "string" ? `"${value}"` : Array.isArray(value) ? `[${value}]` : String(value);
  throw new ErrorType(`Invalid ${name} ${shown}: expected ${expected}`);
}
