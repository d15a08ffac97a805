import { fail } from "./fail";

/** An `ArrayBuffer`, or any view of one. */
export type ByteSource = ArrayBufferLike | ArrayBufferView;

/** A view of exactly the bytes of `data`. */
export function viewBytes(name: string, data: ByteSource): DataView {
  try {
    if (ArrayBuffer.isView(data))
      return new DataView(data.buffer, data.byteOffset, data.byteLength);
    return new DataView(data);
  } catch {
    return fail(TypeError, name, data, "an ArrayBuffer or a view of one, not unmapped or detached");
  }
}

/** The same bytes as a `Uint8Array`. */
export function byteArray({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

// Found on first use, so that importing runs nothing.
let inheritedTag: { get(this: ArrayBufferView): string | undefined } | undefined;

/** The built-in class of a buffer or a view. Unlike `instanceof`, it knows one from another realm. */
export function classTag(data: unknown): string | undefined {
  if (!ArrayBuffer.isView(data)) return (data as ArrayBuffer | undefined)?.[Symbol.toStringTag];
  // A subclass may give itself another tag, so this asks the getter that all typed arrays inherit.
  inheritedTag ??= Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(Uint8Array.prototype),
    Symbol.toStringTag,
  ) as NonNullable<typeof inheritedTag>;
  return inheritedTag.get.call(data) ?? "DataView";
}

/** The classes that hold bytes and no numbers. */
export const untypedClasses = ["ArrayBuffer", "SharedArrayBuffer", "DataView"];

/**
 * What to copy a caller's typed array with. Its own `slice`, `subarray` and `map` would call a
 * subclass's constructor, which may take anything.
 */
export function builtInClassOf(list: ArrayLike<unknown>): Float64ArrayConstructor {
  return globalThis[classTag(list) as "Float64Array"];
}

/** `list`, or a copy of it if writing to `target` could change it. */
export function apartFrom(list: ArrayLike<unknown>, target: DataView): ArrayLike<unknown> {
  if (!ArrayBuffer.isView(list) || list.buffer !== target.buffer) return list;
  const BuiltInArray = builtInClassOf(list);
  return new BuiltInArray(list as ArrayLike<number>);
}
