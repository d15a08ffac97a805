import { apartFrom, viewBytes, type ByteSource } from "../base/bytes";
import { checkByteCount, checkList } from "../base/check";
import { copyStrided } from "../base/copyStrided";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { batchSize, sharedWorkspace } from "../texel/workspace";
import {
  readAttributeSource,
  type AttributeSource,
  type VertexData,
  type VertexTuples,
} from "./attributeSource";
import { encodeAttribute } from "./encodeAttribute";
import { readVertexLayout, type VertexLayout } from "./readVertexLayout";

/**
 * Fills a vertex buffer. `attributes` has the data for each of the layout's attributes, in order. They
 * are interleaved and encoded, so that a vertex shader reads the numbers that you gave. It returns
 * `target`, or a new `ArrayBuffer` of `arrayStride` bytes for each vertex. Padding stays as it was. With
 * a stride of 0 there is one vertex.
 *
 * | Data for an attribute | Meaning |
 * | --- | --- |
 * | A flat array or typed array | What the shader will read. Norms and halves round to nearest, and integers are whole and in range. A norm is clamped if it is out by at most 0.001. |
 * | The format's own integer array | Already encoded, and copied: `Uint8Array` for `unorm8x4`, the `Uint16Array` of bits for `float16x2`, a `Uint32Array` for `unorm10-10-10-2`. |
 * | A list of tuples | An array or typed array for each vertex, all of one length. It is read as they would be end to end, with that many `components`. |
 * | `{data, components}` | Fewer components than the format has. A missing y or z is 0, and a missing w is 1. |
 * | `{data, stride}` | Data that is already interleaved, with `stride` numbers (not bytes) from one vertex to the next. The last needs no padding. To start further in, pass a `subarray`. |
 * | `{data, normalized: true}` | An integer array holds norms, as in glTF: a signed byte `c` is `max(c / 127, -1)`. It changes nothing for float data, an integer format, or a norm format's own array. |
 * | `undefined` | Left as it was. |
 *
 * @throws `TypeError` for an item that is not a number, or for the wrong kind of integer array for a
 * norm. `RangeError` for a number out of range. After these, the target may be partly written. It is not
 * touched after the other `RangeError`s: for attributes with different counts of vertices, a
 * `numComponents` that differs from `components`, or a target too short for the last attribute.
 * @see https://www.w3.org/TR/webgpu/#vertex-formats
 * @example
 * const layout = vertexBufferLayout(["uint8x2", "unorm8x4"]);
 * const colours = { data: [1, 0.5, 0], components: 3 };
 * [...writeVertices(layout, [[7, 9], colours], new Uint8Array(8))]; // => [7, 9, 0, 0, 255, 128, 0, 255]
 * const uvs = { data: Int16Array.of(32767, 0, 9, 9, 0, -32768), stride: 4, normalized: true };
 * [...new Float32Array(writeVertices(vertexBufferLayout(["float32x2"]), [uvs]))]; // => [1, 0, 0, -1]
 */
export function writeVertices<Target extends ByteSource = ArrayBuffer>(
  layout: VertexLayout,
  attributes: Iterable<VertexData | VertexTuples | undefined>,
  target?: Target,
): NoInfer<Target> {
  const { arrayStride, slots, furthestEnd } = readVertexLayout(layout);
  const items: (VertexData | VertexTuples | undefined)[] = [];
  let itemCount = 0;
  // Not a spread, which fills the heap if this is one attribute's numbers, passed by mistake.
  for (const item of checkList("attributes", attributes)) {
    if (itemCount++ < slots.length) items.push(item);
  }
  if (itemCount !== slots.length) {
    const expected = `${slots.length} items, as the layout has, not ${itemCount}`;
    fail(RangeError, "attributes", attributes, expected);
  }
  const sources = slots.map(({ format }, index) => {
    const item = items[index];
    return item === undefined
      ? undefined
      : readAttributeSource(`attributes[${index}]`, format, item);
  });
  const vertexCount = countVertices(sources, arrayStride);
  const byteLength = arrayStride === 0 ? roundUp(furthestEnd, 4) : vertexCount * arrayStride;
  if (target === undefined) {
    target = new ArrayBuffer(checkByteCount(byteLength, "layout", layout)) as Target;
  }
  const view = viewBytes("target", target);
  const leastBytes = vertexCount === 0 ? 0 : (vertexCount - 1) * arrayStride + furthestEnd;
  if (view.byteLength < leastBytes) {
    const expected = `at least ${leastBytes} bytes, for ${vertexCount} vertices`;
    fail(RangeError, "target length", view.byteLength, expected);
  }
  for (const source of sources) if (source) source.list = apartFrom(source.list, view);

  const space = sharedWorkspace();
  // All attributes of a batch go together, while its part of the target is in the cache.
  for (let first = 0; first < vertexCount; first += batchSize) {
    const count = Math.min(vertexCount - first, batchSize);
    slots.forEach(({ offset, byteSize }, index) => {
      const source = sources[index];
      if (!source) return;
      const to = { view, offset: first * arrayStride + offset, stride: arrayStride };
      copyStrided(encodeAttribute(space, source, first, count), to, byteSize, count);
    });
  }
  return target;
}

function countVertices(sources: (AttributeSource | undefined)[], arrayStride: number): number {
  const counts = sources.flatMap((source) => source?.vertexCount ?? []);
  const [firstCount = 0] = counts;
  const vertexCount = arrayStride === 0 ? 1 : firstCount;
  if (counts.every((count) => count === vertexCount)) return vertexCount;
  const expected = arrayStride === 0 ? "1, as arrayStride is 0" : "the same for each attribute";
  return fail(RangeError, "counts of vertices", counts, expected);
}
