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
