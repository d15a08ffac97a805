/** Row padding, against a plain copy of the same bytes. */
import { padRows, texelCopyLayout, unpadRows } from "../dist/index.js";
import { each, task, type Contender, type Task } from "./task";

export const rowTasks: Task[] = [1080, 10800].map((height) => {
  const layout = texelCopyLayout({ format: "rgba8unorm", size: [1900, height] });
  const packedBytes = layout.packedBytesPerRow * height;
  const copying = (
    label: string,
    bytes: number,
    copy: (data: Uint8Array) => unknown,
  ): Contender => ({
    label,
    prepare: () => ({ job: each([new Uint8Array(bytes).fill(1)], copy) }),
  });
  return task(
    `Rows of 1900x${height} rgba8`,
    {
      unpad: copying("`unpadRows`", layout.bufferSize, (data) => unpadRows(data, layout)),
      pad: copying("`padRows`", packedBytes, (data) => padRows(data, layout)),
      slice: copying("`slice`", packedBytes, (data) => data.slice()),
    },
    ({ unpad, pad, slice }) => [
      [`\`unpadRows\`, over \`slice\`, at 1900x${height}`, unpad / slice, "at most", 1.5],
      [`\`padRows\`, over \`slice\`, at 1900x${height}`, pad / slice, "at most", 1.5],
    ],
  );
});
