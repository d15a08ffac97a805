/** Throws an error that says where, what was passed, and what would do, in under 300 characters. */
export function fail(
  ErrorType: new (message: string) => Error,
  name: string,
  value: unknown,
  expected: string,
): never {
  // Both ends of a long path matter.
  const place = clip(name, 40, 40);
  throw new ErrorType(`Invalid ${place} ${describe(value)}: expected ${clip(expected, 70, 40)}`);
}

/** `text`, or if it is longer than they are, its first `head` and last `tail` characters. */
export function clip(text: string, head = 80, tail = 0): string {
  if (text.length <= head + tail) return text;
  return `${text.slice(0, head)}...${text.slice(text.length - tail)}`;
}

/** A short picture of any value: an object's class, or else its first items. It never throws. */
export function describe(value: unknown, depth = 0): string {
  try {
    return clip(spell(value, depth));
  } catch {
    // A getter or a Proxy threw.
    return typeof value;
  }
}

function spell(value: unknown, depth: number): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (depth > 1) return "...";
  const inner = (item: unknown): string => describe(item, depth + 1);
  // More than 80 items would be clipped anyway.
  if (Array.isArray(value)) {
    // `slice` and `map` would call a subclass's constructor.
    const items = Array.from({ length: Math.min(value.length, 80) }, (_, i) => inner(value[i]));
    return `[${items.join()}]`;
  }
  const object = value as Record<string, unknown>;
  const className = object.constructor?.name;
  if (className && className !== "Object") return `${className}`;
  const keys = Object.keys(object).slice(0, 80);
  return `{${keys.map((key) => `${key}: ${inner(object[key])}`).join(", ")}}`;
}
