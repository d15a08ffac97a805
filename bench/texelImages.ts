/** Images to convert, and the sweep of all pairs of formats. */
import { convertTexels, textureFormats, type TexelFormat } from "../dist/index.js";
import { passing } from "./task";

export type Pair = [from: TexelFormat, to: TexelFormat];

/** Noise from 0 to 1.25, or to 250 in an integer format. */
export function image(format: TexelFormat, texels: number): ArrayBufferView<ArrayBuffer> {
  const noise = (_: unknown, i: number): number => (Math.imul(i, 0x9e3779b1) >>> 0) / 2 ** 32;
  const floats = new Float32Array(texels * 4).map(noise).map((x) => x * 1.25);
  if (!/int|stencil/.test(format)) return convertTexels(floats, "rgba32float", format);
  return convertTexels(
    Uint8Array.from(floats, (x) => x * 200),
    "rgba8uint",
    format,
  );
}

/** Converts an image between every two formats, and gives the pairs from the fastest to the slowest. */
export function convertEveryPair(texels: number, sweeps = 1): Pair[] {
  const files = textureFormats
    .filter((name) => name.startsWith("rgba"))
    .map((name) => name.replace("rgba", "rgb"));
  const formats = passing([...textureFormats, ...files] as TexelFormat[], (format) =>
    image(format, 1),
  );
  const timed = formats.flatMap((from) => {
    const data = image(from, texels);
    const targets = passing(formats, (to) => convertTexels(data, from, to));
    return targets.map((to) => ({ pair: [from, to] as Pair, data, milliseconds: Infinity }));
  });
  // A slow spell of the machine passes before a pair's next turn.
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (const entry of timed) {
      const start = performance.now();
      convertTexels(entry.data, ...entry.pair);
      entry.milliseconds = Math.min(entry.milliseconds, performance.now() - start);
    }
  }
  return timed.sort((a, b) => a.milliseconds - b.milliseconds).map(({ pair }) => pair);
}
