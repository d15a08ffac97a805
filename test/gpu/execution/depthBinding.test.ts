import { describe, expect, test } from "vitest";
import { supportedSampleType, wgslTextureType } from "../../../src";
import { executingDevice, featureLevels, submit } from "../device";
import { distance } from "../reference";
import { evaluate } from "../run";

describe.each(featureLevels)("on a %s device", async (featureLevel) => {
  const device = await executingDevice({ featureLevel, features: [] });

  /** What `expression` gives of a texture `t` that was cleared to a depth of 0.25. */
  function read(format, options, expression) {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
    const { sampleCount } = options;
    const texture = device.createTexture({ format, size: [4, 4], sampleCount, usage });
    const depthStencilAttachment = {
      view: texture.createView(),
      depthClearValue: 0.25,
      depthLoadOp: "clear",
      depthStoreOp: "store",
      ...(format.includes("stencil") && { stencilLoadOp: "clear", stencilStoreOp: "store" }),
    };
    submit(device, (encoder) =>
      encoder.beginRenderPass({ colorAttachments: [], depthStencilAttachment }).end(),
    );
    const sampleType = supportedSampleType(format, options);
    const bindings = [
      [
        `var t: ${wgslTextureType(format, options)}`,
        { texture: { sampleType, multisampled: sampleCount > 1 } },
        texture.createView({ aspect: "depth-only" }),
      ],
      ["var s: sampler", { sampler: { type: "non-filtering" } }, device.createSampler()],
    ];
    return evaluate(device, { body: `put1(${expression});`, rows: [[0]], outputs: 1, bindings });
  }

  describe.each(["depth16unorm", "depth24plus", "depth24plus-stencil8", "depth32float"])(
    "%s",
    (format) => {
      test.each([
        [1, "textureLoad(t, vec2u(1), 0).r"],
        [1, "textureGather(0, t, s, vec2f(0.5)).w"],
        [4, "textureLoad(t, vec2u(1), 3).r"],
      ])("with %i samples and no comparison: %s", async (sampleCount, expression) => {
        const result = await read(format, { sampleCount, comparison: false }, expression);
        expect(distance(result, [0.25])).toBeLessThan(1e-4);
      });
    },
  );

  test("the default type loads on a core device only", async () => {
    device.pushErrorScope("validation");
    await read("depth24plus", { sampleCount: 1 }, "textureLoad(t, vec2u(1), 0)");
    expect(!!(await device.popErrorScope())).toBe(featureLevel === "compatibility");
  });
});
