/**
 * Format facts, copy layouts, vertex sizes and mip counts. The spec's tables are the judge, and both
 * sides are timed on only the inputs that the peer does not throw on.
 */
import * as luma from "@luma.gl/core";
import { TextureUtils } from "playcanvas";
import * as std from "../dist/index.js";
import spec from "../test/spec/webgpu.json";
import { compare, ours, passing, score, target, type Contender } from "./report";
import { each } from "./timing";

interface Row {
  blockWidth: number;
  blockHeight: number;
  blockBytes?: number;
  memoryCostBytes?: { min: number };
}

const rows: Record<std.TextureFormat, Row> = spec.textureFormats;
const formats = Object.keys(rows) as std.TextureFormat[];
const decoder = luma.textureFormatDecoder;
const lumaImport: Contender["imports"] = ["textureFormatDecoder", "@luma.gl/core"];

async function formatFacts(): Promise<void> {
  const getInfo = (format: std.TextureFormat): luma.TextureFormatInfo =>
    decoder.getInfo(format as luma.TextureFormat);
  const bitsIn = ({ blockWidth, blockHeight, blockBytes, memoryCostBytes }: Row): number =>
    (8 * (blockBytes ?? memoryCostBytes!.min)) / (blockWidth * blockHeight);
  const lumaBits = (format: std.TextureFormat): number => {
    const { blockWidth = 1, blockHeight = 1, bytesPerBlock, bytesPerPixel } = getInfo(format);
    return bitsIn({ blockWidth, blockHeight, blockBytes: bytesPerBlock ?? bytesPerPixel });
  };
  const right = (bits: typeof lumaBits): string =>
    score(formats, (format) => bits(format) === bitsIn(rows[format]));
  const inputs = passing(formats, getInfo);
  const map = new Map(formats.map((format, i) => [format, i]));
  const single = (
    name: "channelCount" | "textureFormatGamma" | "componentByteSize" | "supportedSampleType",
  ): Contender => ({
    label: `\`${name}\``,
    imports: [name, ours],
    job: each<std.TextureFormat>(inputs, std[name]),
  });

  const time = await compare("Format facts", {
    bits: {
      label: "`bitsPerTexel`",
      imports: ["bitsPerTexel", ours],
      job: each(inputs, std.bitsPerTexel),
      right: right(std.bitsPerTexel),
    },
    channels: single("channelCount"),
    gamma: single("textureFormatGamma"),
    component: single("componentByteSize"),
    sampleType: single("supportedSampleType"),
    luma: {
      label: "luma `getInfo`",
      imports: lumaImport,
      job: each(inputs, getInfo),
      right: right(lumaBits),
    },
    map: { label: "a bare `Map.get`", job: each(inputs, (format) => map.get(format)) },
  });
  const slowest = Math.max(time.bits, time.channels, time.gamma, time.component);
  target(
    "Slowest of `bitsPerTexel` and the next three, over `Map.get`",
    slowest / time.map,
    "at most",
    2,
  );
  target("luma `getInfo`, over the same", time.luma / slowest, "at least", 50);
  target("`supportedSampleType`, over `Map.get`", time.sampleType / time.map, "at most", 2);
  target("luma `getInfo`, over `supportedSampleType`", time.luma / time.sampleType, "at least", 50);
}

async function copyLayouts(): Promise<void> {
  type Layout = { bytesPerRow: number; rowsPerImage: number };
  const side = 120; // Whole blocks of every format.
  const mine = (format: std.TextureFormat): Layout =>
    std.texelCopyLayout({ format, size: { width: side, height: side } });
  const theirs = (format: std.TextureFormat): Layout =>
    decoder.computeMemoryLayout({
      format: format as luma.TextureFormat,
      width: side,
      height: side,
      depth: 1,
      byteAlignment: 256,
    });
  const colourFormats = formats.filter((format) => rows[format].blockBytes);
  const right = (layoutOf: typeof mine): string =>
    score(colourFormats, (format) => {
      const { blockWidth, blockHeight, blockBytes } = rows[format];
      const { bytesPerRow, rowsPerImage } = layoutOf(format);
      return (
        bytesPerRow === Math.ceil(((side / blockWidth) * blockBytes!) / 256) * 256 &&
        rowsPerImage === side / blockHeight
      );
    });
  const inputs = passing(colourFormats, theirs);
  const time = await compare("Copy layout", {
    mine: {
      label: "`texelCopyLayout`",
      imports: ["texelCopyLayout", ours],
      job: each(inputs, mine),
      right: right(mine),
    },
    luma: {
      label: "luma `computeMemoryLayout`",
      imports: lumaImport,
      job: each(inputs, theirs),
      right: right(theirs),
    },
  });
  target(
    "luma `computeMemoryLayout`, over `texelCopyLayout`",
    time.luma / time.mine,
    "at least",
    10,
  );
}

async function vertexSizes(): Promise<void> {
  const names = Object.keys(spec.vertexFormats) as std.VertexFormat[];
  const theirs = (format: std.VertexFormat): number =>
    luma.vertexFormatDecoder.getVertexFormatInfo(format as luma.VertexFormat).byteLength;
  const inputs = passing(names, theirs);
  const measured = (size: typeof theirs): Pick<Contender, "job" | "right"> => ({
    job: each(inputs, size),
    right: score(names, (format) => size(format) === spec.vertexFormats[format].byteSize),
  });
  await compare("Vertex size", {
    mine: {
      label: "`vertexFormatByteSize`",
      imports: ["vertexFormatByteSize", ours],
      ...measured(std.vertexFormatByteSize),
    },
    luma: {
      label: "luma `getVertexFormatInfo`",
      imports: ["vertexFormatDecoder", "@luma.gl/core"],
      ...measured(theirs),
    },
  });
}

async function mipCounts(): Promise<void> {
  // Importing webgpu-utils reads this class, which Node 20 lacks.
  if (!("Float16Array" in globalThis)) Object.assign(globalThis, { Float16Array: class {} });
  const { numMipLevels } = await import("webgpu-utils");
  const lists = Array.from({ length: 64 }, (_, i): [number, number] => [1 + i * 61, 4096 - i * 64]);
  const dictionaries = lists.map(([width, height]) => ({ width, height }));
  const playcanvas = (size: [number, number]): number =>
    TextureUtils.calcMipLevelsCount(size[0], size[1]);
  const right = (count: typeof playcanvas): string =>
    score(lists, (size) => count(size) === Math.max(...size).toString(2).length);

  const list = await compare("Mip count of `[w, h]`", {
    mine: {
      label: "`maxMipLevelCount`",
      imports: ["maxMipLevelCount", ours],
      job: each(lists, std.maxMipLevelCount),
      right: right(std.maxMipLevelCount),
    },
    utils: {
      label: "webgpu-utils `numMipLevels`",
      imports: ["numMipLevels", "webgpu-utils"],
      job: each(lists, numMipLevels),
      right: right(numMipLevels),
    },
    playcanvas: {
      label: "playcanvas `calcMipLevelsCount`",
      imports: ["TextureUtils", "playcanvas"],
      job: each(lists, playcanvas),
      right: right(playcanvas),
    },
  });
  const dictionary = await compare("Mip count of `{width, height}`", {
    mine: { label: "`maxMipLevelCount`", job: each(dictionaries, std.maxMipLevelCount) },
    utils: { label: "webgpu-utils `numMipLevels`", job: each(dictionaries, numMipLevels) },
  });
  target(
    "`numMipLevels`, over `maxMipLevelCount`, of a list",
    list.utils / list.mine,
    "at least",
    2,
  );
  target("The same, of a dictionary", dictionary.utils / dictionary.mine, "at least", 2);
}

export async function benchFormats(): Promise<void> {
  await formatFacts();
  await copyLayouts();
  await vertexSizes();
  await mipCounts();
}
