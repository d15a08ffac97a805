/** Row padding, against a plain copy of the same bytes. */
import { padRows, texelCopyLayout, unpadRows } from "../dist/index.js";
import { compare, target } from "./report";
import { each } from "./timing";

export async function benchRows(): Promise<void> {
  for (const height of [1080, 10800]) {
    const layout = texelCopyLayout({ format: "rgba8unorm", size: [1900, height] });
    const padded = new Uint8Array(layout.bufferSize).fill(1);
    const packed = unpadRows(padded, layout);
    const time = await compare(`Rows of 1900x${height} rgba8`, {
      unpad: { label: "`unpadRows`", job: each([padded], (data) => unpadRows(data, layout)) },
      pad: { label: "`padRows`", job: each([packed], (data) => padRows(data, layout)) },
      slice: { label: "`slice`", job: each([packed], (data) => data.slice()) },
    });
    target(
      `\`unpadRows\`, over \`slice\`, at 1900x${height}`,
      time.unpad / time.slice,
      "at most",
      1.5,
    );
    target(`\`padRows\`, over \`slice\`, at 1900x${height}`, time.pad / time.slice, "at most", 1.5);
  }
}
