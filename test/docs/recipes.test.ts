// What each recipe leaves on the device, read back by other means than its own.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { textureGatherWeights } from "../../src/wgsl";
import * as gpu from "../gpu/device";
import { supports } from "../gpu/formats";
import { distance } from "../gpu/reference";
import { drawPoints, pointShader } from "../gpu/readInputs";
import {
  draw,
  evaluate,
  fullScreenVertex,
  manualFunction,
  sampledAs,
  textureWith,
} from "../gpu/run";
import { seeded, times } from "../random";
import { specFormats } from "../spec";
import { blocks, fileNameOf } from "./blocks";
import { exampleProject } from "./examples";

const { run } = exampleProject();
const firstRecipe = "Draw with a uniform buffer";

/** `part` counts the blocks under the heading. */
const codeOf = (heading, part) =>
  blocks.filter((block) => block.heading === heading && block.language === "ts")[part].code;

/** The variables called `names`, once a recipe has run. */
const recipe = (device, heading, names, part = 0) =>
  run(`${codeOf(heading, part)}\nexport { ${names} };`, device);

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

  /** The pixel that a pipeline of the first recipe's shader draws. */
  function drawLight(pipeline, ...bindGroupArguments) {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
    const picture = device.createTexture({ format: "rgba8unorm", size: [1, 2], usage });
    const corners = Float32Array.of(-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1);
    gpu.submit(device, (encoder) => {
      const target = { view: picture.createView(), loadOp: "clear", storeOp: "store" };
      const pass = encoder.beginRenderPass({ colorAttachments: [target] });
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, ...bindGroupArguments);
      pass.setVertexBuffer(0, gpu.bufferWith(device, corners, GPUBufferUsage.VERTEX));
      pass.draw(3);
      pass.end();
    });
    return loadColumn(picture, 0).then(([pixel]) => pixel.map((value) => Math.round(value * 255)));
  }

  test("the first recipe's pipeline draws its light", async () => {
    const { pipeline, bindGroup } = await recipe(device, firstRecipe, "pipeline, bindGroup");
    expect(await drawLight(pipeline, bindGroup)).toEqual([255, 0, 0, 255]);
  });

  test("the first recipe's example still draws once its shader uses no resource", async () => {
    const { code } = blocks.filter((block) => block.heading === firstRecipe).find(fileNameOf);
    const constant = code.replace("light.colour, light.power", "0, 1, 0, 1");
    const { pipeline, bindGroup } = await run(
      `${codeOf(firstRecipe, 0).replace(/import code .*/, `const code = ${JSON.stringify(constant)};`)}
      export { pipeline, bindGroup };`,
      device,
    );
    expect(await drawLight(pipeline, bindGroup)).toEqual([0, 255, 0, 255]);
  });

  test("each dynamic offset draws its own light", async () => {
    const heading = "Share a buffer at dynamic offsets";
    const { code, groups, stride } = await recipe(device, heading, "code, groups, stride");
    const [{ layout, bindGroup }] = groups;
    const module = device.createShaderModule({ code });
    const attributes = [{ format: "float32x4", offset: 0, shaderLocation: 0 }];
    const pipeline = device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
      vertex: { module, buffers: [{ arrayStride: 16, attributes }] },
      fragment: { module, targets: [{ format: "rgba8unorm" }] },
    });
    expect(await drawLight(pipeline, bindGroup, [stride])).toEqual([255, 255, 255, 102]);
    expect(await drawLight(pipeline, bindGroup, [2 * stride])).toEqual([255, 255, 255, 153]);
  });

  test("an update uploads only its own words, and keeps the half beside it", async () => {
    const names = "buffer, setSpark, setAge";
    const { buffer, setSpark, setAge } = await recipe(
      device,
      "Update one element or member",
      names,
    );
    // What the device holds and the copy does not would be lost to too wide an upload.
    const expected = new Uint16Array(buffer.size / 2).fill(0xabcd);
    device.queue.writeBuffer(buffer, 0, expected);
    setSpark(9999, { at: [0, 0, 0], heat: 1, age: 2 });
    setAge(7, 4);
    const [half, one, two, four] = [0x3800, 0x3c00, 0x4000, 0x4400];
    expected.set([0, 0, 0, 0, 0, 0, one, two], 9999 * 8);
    expected.set([half, four], 7 * 8 + 6);
    const found = Buffer.from(await gpu.readBuffer(device, buffer));
    expect(found.equals(new Uint8Array(expected.buffer))).toBe(true);
  });

  test("the mesh is drawn in its colour, shaded by its normal", async () => {
    const { picture } = await recipe(
      device,
      "Draw a mesh with packed normals and colours",
      "picture",
    );
    const bytes = (await loadColumn(picture, 1)).flat().map((value) => value * 255);
    expect(
      distance(
        bytes,
        times(2, () => [204, 80, 0, 255]),
      ),
    ).toBeLessThan(1.5);
  });

  test("the soft shadow weighs each of four comparisons by its nearness", async () => {
    const code = manualFunction("softShadow");
    const compare = device.createSampler({ compare: "less" });
    for (const [litX, litY] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ]) {
      const depths = new Uint16Array(4);
      depths[litY * 2 + litX] = 65535;
      const map = textureWith(device, "depth16unorm", [2, 2], depths).createView();
      const result = await evaluate(device, {
        library: code + textureGatherWeights,
        // A quarter of the way across the centres, and an eighth of the way down.
        body: "put1(softShadow(map, s, get2(), 0.5));",
        rows: [[0.375, 0.3125]],
        outputs: 1,
        bindings: [
          ["var map: texture_depth_2d", { texture: { sampleType: "depth" } }, map],
          ["var s: sampler_comparison", { sampler: { type: "comparison" } }, compare],
        ],
      });
      expect(result).toEqual([[(litX ? 0.25 : 0.75) * (litY ? 0.125 : 0.875)]]);
    }
  });

  test("the shader reads each particle's members as its instance", async () => {
    const heading = "Simulate, draw and read back particles";
    const { code, buffer, vertexLayout } = await recipe(
      device,
      heading,
      "code, buffer, vertexLayout",
    );
    const [, inputs] = /fn vs\((.*)\) ->/.exec(code);
    const values = ["position.x", "position.y", "velocity.x", "velocity.y"];
    const shader = pointShader(inputs, values, "instance");
    const bytes = await gpu.readBuffer(device, buffer);
    expect(await drawPoints(device, shader, vertexLayout, bytes, values.length)).toEqual(
      [1, 2, 3].flatMap((x) => [x, 0, 0, x]),
    );
  });

  test("the picture of a blended target has the colour that was drawn", async () => {
    const { readPicture, usage } = await recipe(
      device,
      "Read a texture back",
      "readPicture, usage",
    );
    const target = device.createTexture({ format: "rgba16float", size: [1, 1], usage });
    const code = `${fullScreenVertex}
      @fragment fn fs() -> @location(0) vec4f { return vec4f(1, 0.5, 0, 0.25); }`;
    const dstFactor = "one-minus-src-alpha";
    const blend = { color: { srcFactor: "src-alpha", dstFactor }, alpha: { dstFactor } };
    draw(device, target, code, { blend });
    const pixel = await readPicture(target, "premultiplied", "rgba8unorm-srgb");
    expect([...pixel]).toEqual([255, 188, 0, 64]);
  });

  test("a smaller mip level is read back", async () => {
    const { readTexels, usage } = await recipe(device, "Read a texture back", "readTexels, usage");
    const descriptor = { format: "r8unorm", size: [13, 9], mipLevelCount: 3 };
    const texture = device.createTexture({
      ...descriptor,
      usage: usage | GPUTextureUsage.COPY_DST,
    });
    const bytes = Uint8Array.of(1, 2, 3, 4, 5, 6);
    device.queue.writeTexture({ texture, mipLevel: 2 }, bytes, { bytesPerRow: 3 }, [3, 2]);
    expect(await readTexels(texture, "r8unorm", 2)).toEqual(bytes);
  });

  test("the PNG of an HDR target is sRGB", async () => {
    await recipe(device, "Read a texture back", "", 1);
    const { width, height, data } = PNG.sync.read(readFileSync("hdr.png"));
    expect([width, height, ...data.subarray(-4)]).toEqual([3, 2, 188, 255, 255, 255]);
  });

  test("RGB floats arrive the right way up, and a bright sun filters to a number", async () => {
    const { texture } = await recipe(device, "Upload RGB floats", "texture");
    expect(await loadColumn(texture, 0)).toEqual([
      [4, 8, 65504, 1],
      [0.5, 1, 2, 1],
    ]);
    const [[blue]] = await evaluate(device, {
      body: "put1(textureSampleLevel(t, s, get2(), 0).b);",
      rows: [[0.5, 0.5]],
      outputs: 1,
      bindings: [
        ["var t: texture_2d<f32>", { texture: {} }, texture.createView()],
        ["var s: sampler", { sampler: {} }, device.createSampler({ magFilter: "linear" })],
      ],
    });
    expect(blue / ((65504 + 2) / 2)).toBeCloseTo(1, 2);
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
      return { columns, rows, images };
    });
  }

  /** Every block of every level is the file's, or past its edge, the nearest of them. */
  async function expectTexels(texture, levels) {
    const { blockWidth, blockHeight, blockBytes } = specFormats[texture.format];
    for (const [mipLevel, { columns, rows, images }] of levels.entries()) {
      const blocksIn = (side, block) => Math.ceil(Math.max(side >> mipLevel, 1) / block);
      const [across, down] = [
        blocksIn(texture.width, blockWidth),
        blocksIn(texture.height, blockHeight),
      ];
      const bytesPerRow = Math.ceil((across * blockBytes) / 256) * 256;
      const gather = (blockAt) =>
        Buffer.concat(
          times(down, (y) => times(across, (x) => blockAt(x, y).subarray(0, blockBytes))).flat(),
        );
      for (const [z, image] of images.entries()) {
        const bytes = await gpu.readBack(device, bytesPerRow * down, (encoder, buffer) =>
          encoder.copyTextureToBuffer(
            { texture, mipLevel, origin: { z } },
            { buffer, bytesPerRow },
            [across * blockWidth, down * blockHeight],
          ),
        );
        const found = gather((x, y) => new Uint8Array(bytes, y * bytesPerRow + x * blockBytes));
        const expected = gather((x, y) =>
          image.subarray((Math.min(y, rows - 1) * columns + Math.min(x, columns - 1)) * blockBytes),
        );
        expect(found.equals(expected), `level ${mipLevel}, image ${z}`).toBe(true);
      }
    }
  }

  test.each([
    [[8, 4, 0, 0, 1], [8, 4, 1], "2d"],
    [[8, 0, 0, 7, 1], [8, 1, 7], "2d"],
    [[8, 8, 0, 0, 6], [8, 8, 6], "2d"],
    [[8, 8, 0, 2, 6], [8, 8, 12], "2d"],
    [[8, 4, 5, 0, 1], [8, 4, 5], "3d"],
  ])("the KTX2 header %j has the size %j", async (counts, size, dimension) => {
    const { fromKtx2 } = await recipe(device, "Upload a compressed file", "fromKtx2");
    const [pixelWidth, pixelHeight, pixelDepth, layerCount, faceCount] = counts;
    const header = { pixelWidth, pixelHeight, pixelDepth, layerCount, faceCount };
    expect(fromKtx2("bc4-r-unorm", header)).toEqual({ format: "bc4-r-unorm", size, dimension });
  });

  const files = [
    [{ format: "bc7-rgba-unorm", size: [299, 399, 1] }, 9, 9],
    [{ format: "bc1-rgba-unorm", size: [2050, 6, 2] }, 12, 12],
    [{ format: "bc1-rgba-unorm", size: [34, 34, 1] }, 6, 6],
    [{ format: "bc1-rgba-unorm", size: [2050, 8, 1] }, 12, 12],
    [{ format: "bc3-rgba-unorm", size: [16, 16, 6] }, 5, 5],
    [{ format: "astc-6x5-unorm", size: [31, 31, 12] }, 7, 5],
    [{ format: "etc2-rgb8unorm", size: [1, 1, 1] }, 1, 1],
    [{ format: "bc1-rgba-unorm", size: [10, 7, 20], dimension: "3d" }, 5, 5],
  ].filter(([{ format }]) => supports(device, format));

  test.each(files)(
    "%j with %i levels: each level and face reads back",
    async (file, claimed, possible) => {
      const upload = await recipe(
        device,
        "Upload a compressed file",
        "uploadByLevel, uploadByLayer",
      );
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
        expect(texture.width === file.size[0]).toBe(
          extraFeatures.length > 0 || file.size[0] === 16,
        );
        expect(texture.mipLevelCount).toBe(possible);
        await expectTexels(texture, levels.slice(0, possible));
      }
    },
  );
});
