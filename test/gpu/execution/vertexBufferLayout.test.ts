import { expect, test } from "vitest";
import { vertexBufferLayout } from "../../../src";
import { times } from "../../random";
import { specVertexFormats } from "../../spec";
import { executingDevice } from "../device";
import { distance } from "../reference";
import { knownVertexFormats, readVertices } from "../readVertices";

const device = await executingDevice();

/** Stores small whole numbers as one attribute, and gives what a shader should read. */
function store(view, offset, format, values) {
  const { byteSize, components } = specVertexFormats[format];
  const largest = (bits) => (/^.norm/.test(format) ? 2 ** (bits - format.startsWith("s")) - 1 : 1);
  if (format.endsWith("10-2")) {
    view.setUint32(offset, values[0] | (values[1] << 10) | (values[2] << 20) | (1 << 30), true);
    return [...values.slice(0, 3).map((value) => value / largest(10)), 1 / largest(2)];
  }
  const bits = (byteSize / components) * 8;
  const order = format.endsWith("bgra") ? [2, 1, 0, 3] : times(components, (c) => c);
  return order.map((place, c) => {
    const at = offset + (place * bits) / 8;
    if (format.startsWith("float32")) view.setFloat32(at, values[c], true);
    // From 1024 to 2047, a half float's fraction counts in ones.
    else if (format.startsWith("float16")) view.setUint16(at, 0x6400 + values[c], true);
    else view[`setUint${bits}`](at, values[c], true);
    return values[c] / largest(bits) + (format.startsWith("float16") ? 1024 : 0);
  });
}

test.each(knownVertexFormats)(
  "%s reaches the shader from between two odd neighbours",
  async (format) => {
    const formats = ["uint8", format, "unorm8x2"];
    const layout = vertexBufferLayout(formats, { firstLocation: 2 });
    const view = new DataView(new ArrayBuffer(layout.arrayStride * 3));
    const expected = times(3, (vertex) =>
      layout.attributes.flatMap(({ offset }, i) =>
        store(
          view,
          vertex * layout.arrayStride + offset,
          formats[i],
          times(4, (c) => 1 + 40 * vertex + 10 * i + c),
        ),
      ),
    );
    expect(
      distance((await readVertices(device, layout, view.buffer)).flat(), expected),
    ).toBeLessThan(1e-6);
  },
);
