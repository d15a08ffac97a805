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

/** The class of a buffer or a view. Unlike `instanceof`, it knows one from another realm. */
export function classTag(data: unknown): string | undefined {
  return (data as ArrayBuffer | undefined)?.[Symbol.toStringTag];
}

/** The classes that hold bytes and no numbers. */
export const untypedClasses = ["ArrayBuffer", "SharedArrayBuffer", "DataView"];

/** `list`, or a copy of it if writing to `target` could change it. */
export function apartFrom<Item>(list: ArrayLike<Item>, target: DataView): ArrayLike<Item> {
  if (!ArrayBuffer.isView(list) || list.buffer !== target.buffer) return list;
  // The `slice` of Node's `Buffer` makes no copy, but the one that all typed arrays inherit does.
  return Uint8Array.prototype.slice.call(list) as ArrayLike<unknown> as ArrayLike<Item>;
}
