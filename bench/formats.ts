/**
 * Format facts, copy layouts, vertex sizes and mip counts. The spec's tables are the judge, and both
 * sides are timed on only the inputs that the peer does not throw on.
 */
import type * as luma from "@luma.gl/core";
import * as std from "../dist/index.js";
import spec from "../test/spec/webgpu.json";
import {
  each,
  importBytes,
  importWebgpuUtils,
  ours,
  passing,
  score,
  task,
  type Contender,
  type Import,
  type Prepared,
  type Target,
  type Task,
} from "./task";

interface Row {
  blockWidth: number;
  blockHeight: number;
  blockBytes?: number;
  memoryCostBytes?: { min: number };
}

type Luma = typeof luma;

const rows: Record<std.TextureFormat, Row> = spec.textureFormats;
const formats = Object.keys(rows) as std.TextureFormat[];
const lumaImport: Import = ["textureFormatDecoder", "@luma.gl/core"];
const lumaVertexImport: Import = ["vertexFormatDecoder", "@luma.gl/core"];
const playcanvasImport: Import = ["TextureUtils", "playcanvas"];

/** A contender in a task whose inputs depend on luma. */
function besideLuma(
  label: string,
  imports: Contender["imports"],
  prepare: (luma: Luma) => Prepared,
): Contender {
  return { label, imports, prepare: async () => prepare(await import("@luma.gl/core")) };
}

/** A file of standalone/ should take at most a third of a peer's bytes. */
function copiedBytes(name: string, peer: Import): Target {
  const bytes = importBytes([name, `../standalone/${name}.js`]);
  const what = `Bytes of a copied \`${name}\`, against a third of ${peer.join(" from ")}`;
  return [what, bytes, "at most", Math.floor(importBytes(peer) / 3)];
}

function formatFacts(): Task {
  const infoFrom =
    ({ textureFormatDecoder }: Luma) =>
    (format: std.TextureFormat) =>
      textureFormatDecoder.getInfo(format as luma.TextureFormat);
  const timed = (luma: Luma, run: (format: std.TextureFormat) => unknown): Prepared => ({
    job: each(passing(formats, infoFrom(luma)), run),
  });
  const bitsIn = ({ blockWidth, blockHeight, blockBytes, memoryCostBytes }: Row): number =>
    (8 * (blockBytes ?? memoryCostBytes!.min)) / (blockWidth * blockHeight);
  const right = (bits: (format: std.TextureFormat) => number): string =>
    score(formats, (format) => bits(format) === bitsIn(rows[format]));
  const single = (
    name: "channelCount" | "textureFormatGamma" | "componentByteSize" | "supportedSampleType",
  ): Contender => besideLuma(`\`${name}\``, [name, ours], (luma) => timed(luma, std[name]));
  const map = new Map(formats.map((format, i) => [format, i]));

  return task(
    "Format facts",
    {
      bits: besideLuma("`bitsPerTexel`", ["bitsPerTexel", ours], (luma) => ({
        ...timed(luma, std.bitsPerTexel),
        right: () => right(std.bitsPerTexel),
      })),
      channels: single("channelCount"),
      gamma: single("textureFormatGamma"),
      component: single("componentByteSize"),
      sampleType: single("supportedSampleType"),
      luma: besideLuma("luma `getInfo`", lumaImport, (luma) => ({
        ...timed(luma, infoFrom(luma)),
        right: () =>
          right((format) => {
            const { blockWidth = 1, blockHeight = 1, ...info } = infoFrom(luma)(format);
            const blockBytes = info.bytesPerBlock ?? info.bytesPerPixel;
            return bitsIn({ blockWidth, blockHeight, blockBytes });
          }),
      })),
      map: besideLuma("a bare `Map.get`", undefined, (luma) =>
        timed(luma, (format) => map.get(format)),
      ),
    },
    ({ luma, map, ...lookups }) => {
      const slowest = Math.max(...Object.values(lookups));
      return [
        ["Our slowest format lookup, over `Map.get`", slowest / map, "at most", 2],
        ["luma `getInfo`, over the same", luma / slowest, "at least", 50],
        copiedBytes("bitsPerTexel", lumaImport),
      ];
    },
  );
}

function copyLayouts(): Task {
  type LayoutOf = (format: std.TextureFormat) => { bytesPerRow: number; rowsPerImage: number };
  const [width, height] = [600, 360]; // Whole blocks of every format.
  const mine: LayoutOf = (format) => std.texelCopyLayout({ format, size: { width, height } });
  const theirs =
    ({ textureFormatDecoder }: Luma): LayoutOf =>
    (format) =>
      textureFormatDecoder.computeMemoryLayout({
        format: format as luma.TextureFormat,
        width,
        height,
        depth: 1,
        byteAlignment: 256,
      });
  const colourFormats = formats.filter((format) => rows[format].blockBytes);
  const measured = (luma: Luma, layoutOf: LayoutOf): Prepared => ({
    job: each(passing(colourFormats, theirs(luma)), layoutOf),
    right: () =>
      score(colourFormats, (format) => {
        const { blockWidth, blockHeight, blockBytes } = rows[format];
        const { bytesPerRow, rowsPerImage } = layoutOf(format);
        return (
          bytesPerRow === Math.ceil(((width / blockWidth) * blockBytes!) / 256) * 256 &&
          rowsPerImage === height / blockHeight
        );
      }),
  });
  return task(
    "Copy layout at 600x360",
    {
      mine: besideLuma("`texelCopyLayout`", ["texelCopyLayout", ours], (luma) =>
        measured(luma, mine),
      ),
      list: besideLuma("the same, with the size as a list", undefined, (luma) =>
        measured(luma, (format) => std.texelCopyLayout({ format, size: [width, height] })),
      ),
      luma: besideLuma("luma `computeMemoryLayout`", lumaImport, (luma) =>
        measured(luma, theirs(luma)),
      ),
    },
    ({ mine, list, luma }) => [
      ["luma `computeMemoryLayout`, over `texelCopyLayout`", luma / mine, "at least", 10],
      ["The same, with the size as a list", luma / list, "at least", 10],
    ],
  );
}

function vertexSizes(): Task {
  type SizeOf = (format: std.VertexFormat) => number;
  const names = Object.keys(spec.vertexFormats) as std.VertexFormat[];
  const theirs =
    ({ vertexFormatDecoder }: Luma): SizeOf =>
    (format) =>
      vertexFormatDecoder.getVertexFormatInfo(format as luma.VertexFormat).byteLength;
  const measured = (luma: Luma, size: SizeOf): Prepared => ({
    job: each(passing(names, theirs(luma)), size),
    right: () => score(names, (format) => size(format) === spec.vertexFormats[format].byteSize),
  });
  return task(
    "Vertex size",
    {
      mine: besideLuma("`vertexFormatByteSize`", ["vertexFormatByteSize", ours], (luma) =>
        measured(luma, std.vertexFormatByteSize),
      ),
      luma: besideLuma("luma `getVertexFormatInfo`", lumaVertexImport, (luma) =>
        measured(luma, theirs(luma)),
      ),
    },
    () => [copiedBytes("vertexFormatByteSize", lumaVertexImport)],
  );
}

export const sizeLists = Array.from({ length: 64 }, (_, i): [number, number] => [
  1 + i * 61,
  4096 - i * 64,
]);

function mipCounts(): Task[] {
  const dictionaries = sizeLists.map(([width, height]) => ({ width, height }));
  const ofLists = (count: (size: [number, number]) => number): Prepared => ({
    job: each(sizeLists, count),
    right: () => score(sizeLists, (size) => count(size) === Math.max(...size).toString(2).length),
  });
  return [
    task(
      "Mip count of `[w, h]`",
      {
        mine: {
          label: "`maxMipLevelCount`",
          imports: ["maxMipLevelCount", ours],
          prepare: () => ofLists(std.maxMipLevelCount),
        },
        utils: {
          label: "webgpu-utils `numMipLevels`",
          imports: ["numMipLevels", "webgpu-utils"],
          prepare: async () => ofLists((await importWebgpuUtils()).numMipLevels),
        },
        playcanvas: {
          label: "playcanvas `calcMipLevelsCount`",
          imports: playcanvasImport,
          prepare: async () => {
            const { TextureUtils } = await import("playcanvas");
            return ofLists((size) => TextureUtils.calcMipLevelsCount(size[0], size[1]));
          },
        },
      },
      ({ mine, utils, playcanvas }) => [
        ["`numMipLevels`, over `maxMipLevelCount`, of a list", utils / mine, "at least", 2],
        ["`calcMipLevelsCount`, over `maxMipLevelCount`", playcanvas / mine, "at least", 2],
        copiedBytes("maxMipLevelCount", playcanvasImport),
      ],
    ),
    task(
      "Mip count of `{width, height}`",
      {
        mine: {
          label: "`maxMipLevelCount`",
          prepare: () => ({ job: each(dictionaries, std.maxMipLevelCount) }),
        },
        utils: {
          label: "webgpu-utils `numMipLevels`",
          prepare: async () => ({
            job: each(dictionaries, (await importWebgpuUtils()).numMipLevels),
          }),
        },
      },
      ({ mine, utils }) => [["The same, of a dictionary", utils / mine, "at least", 2]],
    ),
  ];
}

export const formatTasks: Task[] = [formatFacts(), copyLayouts(), vertexSizes(), ...mipCounts()];
