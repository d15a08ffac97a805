// The manual's recipe for mip levels, against areas in doubles.
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { convertTexels, maxMipLevelCount, textureFormatCapabilities } from "../../../src";
import { codeUnder } from "../../docs/blocks";
import { seeded, times } from "../../random";
import { specFormats } from "../../spec";
import * as gpu from "../device";
import { supports } from "../formats";
import { decodeSrgb, distance, encodeSrgb } from "../reference";
import { evaluate, textureWith } from "../run";

const recipe = ts.transpile(codeUnder("Make mip levels"), { target: "es2022" });

/** For each texel of a side that is `count` long, how much of it each of the `aboveCount` is. */
const sharesOf = (aboveCount, count) =>
  times(count, (i) =>
    times(aboveCount, (j) => {
      const overlap =
        Math.min((i + 1) / count, (j + 1) / aboveCount) - Math.max(i / count, j / aboveCount);
      return Math.max(overlap, 0) * count;
    }),
  );

/** Rows of texels, at half their size. */
function shrink(rows) {
  const [down, across] = [rows.length, rows[0].length].map((n) => sharesOf(n, Math.max(n >> 1, 1)));
  const mix = (texels, shares) =>
    times(4, (c) => texels.reduce((sum, texel, i) => sum + texel[c] * shares[i], 0));
  return down.map((inY) =>
    across.map((inX) =>
      mix(
        rows.map((row) => mix(row, inX)),
        inY,
      ),
    ),
  );
}

/** One step of the coarsest channel, for values from 0 to 1. */
function stepOf(format) {
  if (format.includes("32float")) return 1e-6;
  if (format.includes("16")) return 2 ** -10;
  return { rgb10a2unorm: 1 / 3, rg11b10ufloat: 2 ** -5 }[format] ?? 1 / 255;
}

// wgpu's OpenGL back end cannot render to 32-bit floats here.
const canRenderTo = (format) => !(gpu.onWgpuOpenGl && format.endsWith("32float"));
const finestFormat = ["rgba32float", "rgba16float"].find(canRenderTo);

describe.each(gpu.featureLevels)("on a %s device", async (featureLevel) => {
  // With no float32-filterable.
  const offered = (await gpu.executingDevice({ featureLevel })).features;
  const features = ["rg11b10ufloat-renderable", "texture-formats-tier1"];
  const device = await gpu.executingDevice({
    featureLevel,
    features: features.filter((name) => offered.has(name)),
  });
  const generateMips = new Function("device", `${recipe}; return generateMips;`)(device);

  function textureOf(format, size, values, more) {
    const { TEXTURE_BINDING, COPY_DST, RENDER_ATTACHMENT } = GPUTextureUsage;
    const usage = TEXTURE_BINDING | COPY_DST | RENDER_ATTACHMENT;
    const data = convertTexels(Float32Array.from(values), "rgba32float", format);
    const mipLevelCount = maxMipLevelCount(size);
    return textureWith(device, format, size, data, { usage, mipLevelCount, ...more });
  }

  /** The rows of each level of a layer, as a shader reads them. */
  async function levelsOf(texture, baseArrayLayer = 0) {
    const levels = times(texture.mipLevelCount, (level) => {
      const [width, height] = [texture.width, texture.height].map((n) => Math.max(n >> level, 1));
      return times(height, (y) => times(width, (x) => [x, y, level]));
    });
    const view = texture.createView({ dimension: "2d", baseArrayLayer });
    const texels = await evaluate(device, {
      body: "put4(textureLoad(t, vec2u(get2()), i32(get1())));",
      rows: levels.flat(2),
      outputs: 4,
      bindings: [
        ["var t: texture_2d<f32>", { texture: { sampleType: "unfilterable-float" } }, view],
      ],
    });
    let next = 0;
    return levels.map((rows) => rows.map((row) => row.map(() => texels[next++])));
  }

  async function expectMeans(format, [width, height, layers = 1]) {
    const random = seeded(width);
    const noise = times(4 * width * height * layers, () => random.between(0, 1));
    const texture = textureOf(format, [width, height, layers], noise);
    generateMips(texture);
    // The steps of an -srgb format are even once it is encoded.
    const asStored = (rows) =>
      rows
        .flat()
        .map((texel) =>
          texel.map((c, i) => (format.endsWith("srgb") && i < 3 ? encodeSrgb(c) : c)),
        );
    for (let layer = 0; layer < layers; layer++) {
      const levels = await levelsOf(texture, layer);
      expect(levels[0].flat(2).some((value) => value > 0 && value < 1)).toBe(true);
      for (let level = 1; level < levels.length; level++) {
        const error = distance(asStored(levels[level]), asStored(shrink(levels[level - 1])));
        expect(error, `layer ${layer}, level ${level}`).toBeLessThanOrEqual(stepOf(format));
      }
    }
  }

  test.each(["1x1", "2x2", "3x3", "5x2", "1x7", "16x1", "37x20", "255x3"])(
    "each texel is the mean of its area, at %s",
    (size) => expectMeans(finestFormat, size.split("x").map(Number)),
  );

  const formats = Object.keys(specFormats).filter(
    (format) =>
      /(norm|float)(-srgb)?$/.test(format) &&
      !format.startsWith("depth") &&
      supports(device, format) &&
      canRenderTo(format) &&
      // Deno does not know the names of these.
      !(gpu.onDeno && /16[su]norm/.test(format)) &&
      textureFormatCapabilities(format, device).renderable,
  );
  test.each(formats)("and for %s", (format) => expectMeans(format, [13, 6]));

  test("5 texels become 2 with the weights that the manual gives", async () => {
    const texture = textureOf(
      finestFormat,
      [5, 1],
      [1, 10, 100, 0, 0].flatMap((r) => [r, 0, 0, 1]),
    );
    generateMips(texture);
    const [, [row]] = await levelsOf(texture);
    expect(
      distance(
        row.map(([red]) => red),
        [0.4 + 4 + 20, 20],
      ),
    ).toBeLessThan(25 * stepOf(finestFormat));
  });

  test("black beside white in an -srgb texture is half the light", async () => {
    const texture = textureOf("rgba8unorm-srgb", [2, 1], [0, 0, 0, 1, 1, 1, 1, 1]);
    generateMips(texture);
    const [, [[[red]]]] = await levelsOf(texture);
    expect(Math.abs(red - 0.5)).toBeLessThan(decodeSrgb(189 / 255) - decodeSrgb(188 / 255));
  });

  test("a 3d texture is refused by name", () => {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT;
    const volume = device.createTexture({
      format: "r8unorm",
      size: [2, 2, 2],
      dimension: "3d",
      usage,
    });
    expect(() => generateMips(volume)).toThrow("3d");
  });

  // OpenGL cannot bind one layer of several.
  if (featureLevel === "core" && !gpu.onWgpuOpenGl) {
    test.each([
      ["an array", [7, 4, 3]],
      ["a cube", [5, 5, 6]],
    ])("it does every layer of %s", (_, size) => expectMeans("rgba8unorm-srgb", size));
  }
});
