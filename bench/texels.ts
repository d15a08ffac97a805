/** Converting a 1920x1080 image, after every other pair of formats has been converted. */
import { convertTexels, textureFormats, type TexelFormat } from "../dist/index.js";
import {
  each,
  growth,
  ours,
  passing,
  task,
  type Contender,
  type Prepared,
  type Task,
} from "./task";

type Pair = [from: TexelFormat, to: TexelFormat];

const frame = 1920 * 1080;

/** Noise from 0 to 1.25, or to 250 in an integer format. */
function image(format: TexelFormat, texels: number): ArrayBufferView<ArrayBuffer> {
  const noise = (_: unknown, i: number): number => (Math.imul(i, 0x9e3779b1) >>> 0) / 2 ** 32;
  const floats = new Float32Array(texels * 4).map(noise).map((x) => x * 1.25);
  if (!/int|stencil/.test(format)) return convertTexels(floats, "rgba32float", format);
  return convertTexels(
    Uint8Array.from(floats, (x) => x * 200),
    "rgba8uint",
    format,
  );
}

/** Converts a small image between every two formats, and gives the slowest pair. */
function convertEveryPair(texels: number): Pair {
  const files = textureFormats
    .filter((name) => name.startsWith("rgba"))
    .map((name) => name.replace("rgba", "rgb"));
  const formats = passing([...textureFormats, ...files] as TexelFormat[], (format) =>
    image(format, 1),
  );
  let slowest = { pair: ["r8unorm", "r8unorm"] as Pair, milliseconds: 0 };
  for (const from of formats) {
    const data = image(from, texels);
    for (const to of passing(formats, (to) => convertTexels(data, from, to))) {
      const times = [1, 2, 3].map(() => {
        const start = performance.now();
        convertTexels(data, from, to);
        return performance.now() - start;
      });
      const milliseconds = Math.min(...times);
      if (milliseconds > slowest.milliseconds) slowest = { pair: [from, to], milliseconds };
    }
  }
  return slowest.pair;
}

function converting([from, to]: Pair, texels = frame): Prepared {
  return { job: each([image(from, texels)], (data) => convertTexels(data, from, to)) };
}

function mine(pair: Pair, label = "`convertTexels`", texels = frame): Contender {
  return {
    label,
    prepare: () => {
      convertEveryPair(256);
      return converting(pair, texels);
    },
  };
}

const threeImport: Contender["imports"] = ["DataUtils", "three"];

const halvesToFloats = task(
  "Halves to floats, 1920x1080",
  {
    mine: { ...mine(["rgba16float", "rgba32float"]), imports: ["convertTexels", ours] },
    three: {
      label: "three `fromHalfFloat`",
      imports: threeImport,
      prepare: async () => {
        const { DataUtils } = await import("three");
        const run = (halves: Uint16Array): Float32Array => {
          const floats = new Float32Array(halves.length);
          for (let i = 0; i < halves.length; i++) floats[i] = DataUtils.fromHalfFloat(halves[i]!);
          return floats;
        };
        return { job: each([image("rgba16float", frame) as Uint16Array], run) };
      },
    },
  },
  ({ mine, three }) => [
    ["Halves to floats: three, over `convertTexels`", three / mine, "at least", 1],
  ],
);

const floatsToHalves = task(
  "Floats to halves, 1920x1080",
  {
    mine: mine(["rgba32float", "rgba16float"]),
    three: {
      label: "three `toHalfFloat`",
      prepare: async () => {
        const { DataUtils } = await import("three");
        const run = (floats: Float32Array): Uint16Array => {
          const halves = new Uint16Array(floats.length);
          for (let i = 0; i < floats.length; i++) halves[i] = DataUtils.toHalfFloat(floats[i]!);
          return halves;
        };
        return { job: each([image("rgba32float", frame) as Float32Array], run) };
      },
    },
  },
  ({ mine, three }) => [
    ["Floats to halves: three, over `convertTexels`", three / mine, "at least", 1.5],
  ],
);

function againstLoop(
  title: string,
  from: TexelFormat,
  loop: (source: Uint8Array) => Uint8Array,
): Task {
  return task(
    `${title}, 1920x1080`,
    {
      mine: mine([from, "rgba8unorm"]),
      loop: {
        label: "a byte loop",
        prepare: () => ({ job: each([image(from, frame) as Uint8Array], loop) }),
      },
    },
    ({ mine, loop }) => [
      [`${title}: \`convertTexels\`, over a byte loop`, mine / loop, "at most", 1.5],
    ],
  );
}

function rgbaFromBgra(source: Uint8Array): Uint8Array {
  const target = new Uint8Array(source.length);
  for (let at = 0; at < source.length; at += 4) {
    target[at] = source[at + 2]!;
    target[at + 1] = source[at + 1]!;
    target[at + 2] = source[at]!;
    target[at + 3] = source[at + 3]!;
  }
  return target;
}

function rgbaFromRgb(source: Uint8Array): Uint8Array {
  const target = new Uint8Array((source.length / 3) * 4);
  for (let from = 0, to = 0; from < source.length; from += 3, to += 4) {
    target[to] = source[from]!;
    target[to + 1] = source[from + 1]!;
    target[to + 2] = source[from + 2]!;
    target[to + 3] = 255;
  }
  return target;
}

const slowestPair = task(
  "The slowest pair, 1920x1080",
  {
    mine: {
      label: "`convertTexels`",
      prepare: () => {
        const pair = convertEveryPair(8192);
        return { ...converting(pair), detail: `, ${pair.join(" to ")}` };
      },
    },
  },
  ({ mine }) => [["Seconds for the slowest pair of formats", mine / 1e9, "at most", 0.5]],
);

export const texelTasks: Task[] = [
  halvesToFloats,
  floatsToHalves,
  againstLoop("BGRA to RGBA", "bgra8unorm", rgbaFromBgra),
  againstLoop("RGB to RGBA", "rgb8unorm", rgbaFromRgb),
  growth("rgba16float to rgba8unorm-srgb", [1, 10], (scale) =>
    mine(["rgba16float", "rgba8unorm-srgb"], `1920x${1080 * scale}`, frame * scale),
  ),
  slowestPair,
];
