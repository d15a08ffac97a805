/** Converting an image, after every other pair of formats has been converted. */
import { convertTexels } from "../dist/index.js";
import {
  allocating,
  each,
  growth,
  ours,
  task,
  type Contender,
  type Prepared,
  type Task,
} from "./task";
import { convertEveryPair, image, type Pair } from "./texelImages";
import * as byHand from "./texelLoops";

const frame = 1920 * 1080;
const smallFrame = 1280 * 720;

function converting([from, to]: Pair, texels = frame): Prepared {
  return { job: each([image(from, texels)], (data) => convertTexels(data, from, to)) };
}

function mine(pair: Pair, label = "`convertTexels`", texels = frame): Contender {
  return {
    label,
    prepare: () => {
      convertEveryPair(256, 3);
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
    mine: { ...mine(["rgba32float", "rgba16float"]), imports: ["convertTexels", ours] },
    three: {
      label: "three `toHalfFloat`",
      imports: threeImport,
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
  pair: Pair,
  loop: (source: never) => unknown,
  limit: number,
  label = "a loop by hand",
): Task {
  const [from] = pair;
  const title = pair.join(" to ");
  return task(
    `${title}, 1280x720`,
    {
      mine: mine(pair, undefined, smallFrame),
      loop: { label, prepare: () => ({ job: each([image(from, smallFrame) as never], loop) }) },
    },
    ({ mine, loop }) => [[`${title}, over ${label}`, mine / loop, "at most", limit]],
  );
}

const withoutAlpha = task(
  "To rgba16float, 1280x720",
  {
    rgb: mine(["rgb32float", "rgba16float"], "from rgb32float", smallFrame),
    rgba: mine(["rgba32float", "rgba16float"], "from rgba32float", smallFrame),
  },
  ({ rgb, rgba }) => [["rgb32float to rgba16float, over rgba32float", rgb / rgba, "at most", 1]],
);

const oneTexel = task(
  "One texel",
  { mine: mine(["rgba16float", "rgba32float"], "rgba16float to rgba32float", 1) },
  ({ mine }) => [["Microseconds for one texel", mine / 1e3, "at most", 1.14]],
);

/** The pair at `rank` in the sweep, from 0 for the fastest to 1 for the slowest, timed again at full size. */
function ranked(label: string, rank: number): Contender {
  return {
    label,
    prepare: () => {
      const pairs = convertEveryPair(32768, 7);
      const pair = pairs[Math.round(rank * (pairs.length - 1))]!;
      return {
        ...converting(pair, smallFrame),
        detail: ` of ${pairs.length}: ${pair.join(" to ")}`,
      };
    },
    itemsPerCall: smallFrame,
  };
}

const sweep = task(
  "All pairs, per texel",
  { median: ranked("The median", 0.5), slowest: ranked("The slowest", 1) },
  ({ slowest }) => [
    ["Seconds for the slowest pair at 1920x1080", (slowest * frame) / 1e9, "at most", 0.5],
  ],
);

const imageTasks: Task[] = [
  halvesToFloats,
  floatsToHalves,
  withoutAlpha,
  againstLoop(["rgba8unorm", "rgba8unorm"], (source: Uint8Array) => source.slice(), 2, "`slice`"),
  againstLoop(["bgra8unorm", "rgba8unorm"], byHand.rgbaFromBgra, 1.5),
  againstLoop(["rgb8unorm", "rgba8unorm"], byHand.rgbaFromRgb, 1.5),
  againstLoop(["r8unorm", "rgba8unorm"], byHand.rgbaFromRed, 3),
  againstLoop(["rgba8unorm", "rgba32float"], byHand.floatsFromBytes, 3),
  againstLoop(["rgba32float", "rgba8unorm"], byHand.bytesFromFloats, 3),
  againstLoop(["rgb32float", "rgba32float"], byHand.rgbaFromRgbFloats, 2),
  sweep,
  growth("rgba16float to rgba8unorm-srgb", [1, 10], (scale) =>
    mine(["rgba16float", "rgba8unorm-srgb"], `1920x${1080 * scale}`, frame * scale),
  ),
];

export const texelTasks: Task[] = [...imageTasks.map(allocating), oneTexel];
