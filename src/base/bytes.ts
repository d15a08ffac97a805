import { fail } from "./fail";

/** An `ArrayBuffer`, or any view of one. */
export type ByteSource = ArrayBufferLike | ArrayBufferView;

/** The class of a buffer or a view. Unlike `instanceof`, it knows one from another realm. */
export function classTag(data: ByteSource): string | undefined {
  return (data as ArrayBuffer | undefined)?.[Symbol.toStringTag];
}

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
