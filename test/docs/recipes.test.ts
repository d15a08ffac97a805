// What each recipe leaves on the device, read back by other means than its own.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { textureGatherWeights } from "../../src/wgsl";
import * as gpu from "../gpu/device";
import { evaluate, sampledAs } from "../gpu/run";
import { seeded, times } from "../random";
import { specFormats } from "../spec";
import { blocks, exampleProject } from "./examples";

const { run } = exampleProject();

/** The variables called `names`, once a recipe has run. `part` counts the blocks under the heading. */
function recipe(device, heading, names, part = 0) {
  const { code } = blocks.filter((block) => block.heading === heading)[part];
  return run(`${code}\nexport { ${names} };`, device);
}

describe.each(["core", "compatibility"])("on a %s device", async (featureLevel) => {
  const device = await gpu.executingDevice({ featureLevel, features: [] });
  const loadColumn = (texture, x) =>
    evaluate(device, {
      body: "put4(textureLoad(t, vec2u(get2()), 0));",
      rows: [
        [x, 0],
        [x, 1],
      ],
      outputs: 4,
      bindings: sampledAs(device, texture, "2d"),
    });

  test("a shader sees the uniform, and each object at its offset", async () => {
    const names = "Light, uniform, buffer, stride";
    const { Light, uniform, buffer, stride } = await recipe(device, "Fill a struct", names, 1);
    const read = (resource) =>
      evaluate(device, {
        library: Light.source,
        body: "put4(vec4f(light.colour, light.power));",
        rows: [[0]],
        outputs: 4,
        bindings: [["var<uniform> light: Light", { buffer: {} }, resource]],
      });
    expect(await read({ buffer: uniform })).toEqual([[1, 0.5, 0, 4]]);
    expect(await read({ buffer, offset: 2 * stride, size: Light.size })).toEqual([[1, 1, 1, 3]]);
  });

  test("the particles' vertex layout finds each member", async () => {
    const heading = "Simulate, draw and read back particles";
    const { buffer, vertexLayout } = await recipe(device, heading, "buffer, vertexLayout");
    const bytes = await gpu.readBuffer(device, buffer);
    const second = ({ offset }) => [
      ...new Float32Array(bytes, vertexLayout.arrayStride + offset, 3),
    ];
    expect(vertexLayout.attributes.map(second)).toEqual([
      [2, 0, 0],
      [0, 2, 0],
    ]);
  });

  test("the PNG of an HDR target is sRGB", async () => {
    await recipe(device, "Read a texture back", "", 1);
    const { width, height, data } = PNG.sync.read(readFileSync("hdr.png"));
    expect([width, height, ...data.subarray(-4)]).toEqual([3, 2, 188, 255, 255, 255]);
  });

  test("RGB floats arrive as numbers, the right way up", async () => {
    const { texture } = await recipe(device, "Upload RGB floats", "texture");
    expect(await loadColumn(texture, 0)).toEqual([
      [4, 8, 16, 1],
      [0.5, 1, 2, 1],
    ]);
  });

  test("the rectangle has its own texels", async () => {
    const { texture } = await recipe(device, "Upload a rectangle of a larger image", "texture");
    const reds = (await loadColumn(texture, 1)).map(([red]) => Math.round(red * 255));
    expect(reds).toEqual([(5 * 8 + 4) * 2, (6 * 8 + 4) * 2]);
  });

  test("the gather filters, and an automatic layout refuses the texture", async () => {
    const names = "buffer, shader, resources";
    const { buffer, shader, resources } = await recipe(
      device,
      "Filter an unfilterable texture",
      names,
    );
    expect([...new Float32Array(await gpu.readBuffer(device, buffer))]).toEqual([15]);
    const automatic = gpu.computePipeline(device, shader + textureGatherWeights);
    const bind = () => gpu.bindGroup(device, automatic.getBindGroupLayout(0), resources);
    expect(await gpu.refusal(device, bind)).toMatch(/sample type/);
  });
});

const unaligned = "texture-compression-unaligned";

describe.each([[[]], [[unaligned]]])("compressed files, with %j", async (extraFeatures) => {
  const device = await gpu.executingDevice({ extraFeatures });

  /** For each level, the blocks across and down, and each layer's or slice's bytes. */
  function randomLevels({ format, size, dimension }, count) {
    const { blockWidth, blockHeight, blockBytes } = specFormats[format];
    const random = seeded(count);
    return times(count, (level) => {
      const [width, height, depth] = size.map((side) => Math.max(side >> level, 1));
      const [columns, rows] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
      const images = times(dimension === "3d" ? depth : size[2], () =>
        random.bytes(columns * rows * blockBytes),
      );
      return { extent: [columns * blockWidth, rows * blockHeight], rows, images };
    });
  }

  async function expectTexels(texture, levels) {
    for (const [mipLevel, { extent, rows, images }] of levels.entries()) {
      for (const [z, image] of images.entries()) {
        const rowBytes = image.length / rows;
        const bytesPerRow = Math.ceil(rowBytes / 256) * 256;
        const bytes = await gpu.readBack(device, bytesPerRow * rows, (encoder, buffer) =>
          encoder.copyTextureToBuffer(
            { texture, mipLevel, origin: { z } },
            { buffer, bytesPerRow },
            extent,
          ),
        );
        const found = Buffer.concat(
          times(rows, (row) => new Uint8Array(bytes, row * bytesPerRow, rowBytes)),
        );
        expect(found.equals(image), `level ${mipLevel}, image ${z}`).toBe(true);
      }
    }
  }

  test.each([
    [{ format: "bc7-rgba-unorm", size: [299, 399, 1] }, 9, 9],
    [{ format: "bc1-rgba-unorm", size: [2050, 6, 2] }, 12, 12],
    [{ format: "bc3-rgba-unorm", size: [16, 16, 6] }, 5, 5],
    [{ format: "astc-6x5-unorm", size: [31, 31, 12] }, 7, 5],
    [{ format: "etc2-rgb8unorm", size: [1, 1, 1] }, 1, 1],
    [{ format: "bc1-rgba-unorm", size: [10, 7, 20], dimension: "3d" }, 5, 5],
  ])("%j with %i levels: each level and face reads back", async (file, claimed, possible) => {
    const upload = await recipe(device, "Upload a compressed file", "uploadByLevel, uploadByLayer");
    const levels = randomLevels(file, claimed);
    const textures = [
      upload.uploadByLevel(
        file,
        levels.map(({ images }) => Buffer.concat(images)),
      ),
    ];
    if (!file.dimension) {
      const layers = times(file.size[2], (z) => levels.map(({ images }) => images[z]));
      textures.push(upload.uploadByLayer(file, claimed, Buffer.concat(layers.flat())));
    }
    for (const texture of textures) {
      expect(texture.width === file.size[0]).toBe(extraFeatures.length > 0 || file.size[0] === 16);
      expect(texture.mipLevelCount).toBe(possible);
      await expectTexels(texture, levels.slice(0, possible));
    }
  });
});
