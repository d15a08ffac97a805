import { expect, test } from "vitest";
import { vertexBufferLayout, writeVertices } from "../../../src";
import { seeded, times } from "../../random";
import { specVertexFormats } from "../../spec";
import { executingDevice } from "../device";
import { knownVertexFormats, readVertices } from "../readVertices";

const device = await executingDevice();

/** What a component can be, and how far apart its values are near `value`. */
function describeComponent(format, component) {
  const { byteSize, components } = specVertexFormats[format];
  const bits = format.endsWith("10-2") ? [10, 10, 10, 2][component] : (byteSize / components) * 8;
  const most = format.startsWith("s") ? 2 ** (bits - 1) - 1 : 2 ** bits - 1;
  if (format.includes("int"))
    return { range: [format.startsWith("s") ? -most - 1 : 0, most], step: () => 0 };
  if (format.includes("norm"))
    return { range: [format.startsWith("s") ? -1 : 0, 1], step: () => 1 / most };
  const step = (value) => 2 ** (Math.floor(Math.log2(Math.abs(value))) - (bits === 16 ? 10 : 23));
  return { range: [-999.9, 999.9], step };
}

test.each(knownVertexFormats)("a shader reads %s to within half a step", async (format) => {
  const random = seeded(1);
  const { components } = specVertexFormats[format];
  const layout = vertexBufferLayout(["uint8", format, "uint8"]);
  const within = format.includes("int") ? random.whole : random.between;
  for (let given = 1; given <= components; given++) {
    for (const pick of [
      () => within,
      () =>
        (...ends) =>
          random.pick(ends),
    ]) {
      const vertices = times(3, () =>
        times(given, (c) => pick()(...describeComponent(format, c).range)),
      );
      const data = { data: vertices.flat(), components: given };
      const read = await readVertices(
        device,
        layout,
        writeVertices(layout, [[1, 2, 3], data, [4, 5, 6]]),
      );
      read.forEach(([before, ...rest], vertex) => {
        expect([before, rest.pop()]).toEqual([1 + vertex, 4 + vertex]);
        rest.forEach((value, c) => {
          const expected = vertices[vertex][c] ?? [0, 0, 0, 1][c];
          const slack = format.includes("norm") ? 1e-7 : 0;
          const halfStep = describeComponent(format, c).step(expected) / 2;
          expect(Math.abs(value - expected), `${expected} as ${c}`).toBeLessThanOrEqual(
            halfStep + slack,
          );
        });
      });
    }
  }
});

test("glTF's padded RGB has an alpha of 0 as it is, and of 1 once it is repacked", async () => {
  const layout = vertexBufferLayout(["unorm8x4"]);
  const data = Uint8Array.from(times(3, () => [255, 0, 255, 0]).flat());
  const repacked = writeVertices(layout, [{ data, components: 3, stride: 4 }]);
  expect(await readVertices(device, layout, data)).toEqual(times(3, () => [1, 0, 1, 0]));
  expect(await readVertices(device, layout, repacked)).toEqual(times(3, () => [1, 0, 1, 1]));
});
