import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { padRows, texelCopyLayout, unpadRows } from "../../src";
import { seeded, times } from "../random";

test("100x100 rgba8 unpads from 51,088 bytes to 40,000", () => {
  const layout = texelCopyLayout({ format: "rgba8unorm", size: [100, 100] });
  expect(unpadRows(new ArrayBuffer(51088), layout)).toHaveLength(40000);
  expect(() => unpadRows(new ArrayBuffer(51087), layout)).toThrow(/51087.*51088/);
  expect(() => padRows(new ArrayBuffer(39999), layout)).toThrow(/39999.*40000/);
});

test("each byte lands where the layout says, and comes back", () => {
  const random = seeded(1);
  times(300, () => {
    const size = [random.whole(0, 20), random.whole(0, 5), random.whole(0, 3)];
    const rowAlignment = random.pick([1, 4, 7, 256]);
    const layout = texelCopyLayout({ format: "r8unorm", size: [20, 5, 3] }, { size, rowAlignment });
    const packed = random.bytes(size[0] * size[1] * size[2]);
    const padded = new Uint8Array(layout.bufferSize);
    packed.forEach((byte, i) => {
      padded[Math.floor(i / size[0]) * layout.bytesPerRow + (i % size[0])] = byte;
    });
    const extra = Uint8Array.of(...packed, 1, 2, 3, 4);
    expect(padRows(extra, layout)).toEqual(padded);
    expect(unpadRows(padded, layout)).toEqual(packed);
    expect(unpadRows(padded, layout).buffer).not.toBe(padded.buffer);
  });
});

test("a view is read from its own offset, and any buffer serves", () => {
  const layout = texelCopyLayout({ format: "rg8unorm", size: [1, 2] }, { rowAlignment: 4 });
  const { buffer } = Uint8Array.from({ length: 12 }, (_, i) => i);
  for (const view of [new Uint16Array(buffer, 4), new DataView(buffer, 4, 6)]) {
    expect([...unpadRows(view, layout)]).toEqual([4, 5, 8, 9]);
    expect([...padRows(view, layout)]).toEqual([4, 5, 0, 0, 6, 7, 0, 0]);
  }
  expect(() => unpadRows(new DataView(buffer, 4, 5), layout)).toThrow(RangeError);
  for (const other of [new SharedArrayBuffer(6), runInNewContext("new ArrayBuffer(6)")]) {
    expect(unpadRows(other, layout)).toHaveLength(4);
  }
});

test.each([
  [1, [5, 6, 3, 4, 1, 2, 11, 12, 9, 10, 7, 8]],
  [3, [5, 6, 0, 3, 4, 0, 1, 2, 0, 11, 12, 0, 9, 10, 0, 7, 8, 0, 0, 0]],
])("flipY reverses the rows of each image, at an alignment of %i", (rowAlignment, padded) => {
  const layout = texelCopyLayout({ format: "r8unorm", size: [2, 3, 2] }, { rowAlignment });
  const packed = times(12, (i) => i + 1);
  expect([...padRows(Uint8Array.from(packed), layout, { flipY: true })]).toEqual(padded);
  expect([...unpadRows(Uint8Array.from(padded), layout, { flipY: true })]).toEqual(packed);
});

test.each([padRows, unpadRows])("%o cannot flip blocks", (copy) => {
  const layout = texelCopyLayout({ format: "bc1-rgba-unorm", size: [4, 4] });
  expect(copy(new Uint8Array(8), layout, { flipY: false })).toHaveLength(8);
  expect(() => copy(new Uint8Array(8), layout, { flipY: true })).toThrow("compressed");
});
