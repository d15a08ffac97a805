// The manual's shader for spheres, by its pixels, beside rays cast in doubles.
import { expect, test } from "vitest";
import { injectWgsl, vertexBufferLayout } from "../../../../src";
import { billboard, sphereDepth } from "../../../../src/wgsl";
import { codeUnder } from "../../../docs/blocks";
import { times } from "../../../random";
import * as gpu from "../../device";
import { add, perspective, project, scale, subtract, unit } from "../../linearAlgebra";
import { firstHit } from "../../reference";
import { loadTexels } from "../../run";

const device = await gpu.executingDevice();
const example = codeUnder("sphereDepth", "wgsl");
const side = 128;
const pixels = times(side * side, (i) => [i % side, Math.floor(i / side)]);

/** Each has a matrix, and the ray through a point of the screen, from -1 to 1. */
const inPerspective = (near, far, focalLength = 2) => ({
  matrix: perspective(near, far).with(0, [focalLength, 0, 0, 0]).with(1, [0, focalLength, 0, 0]),
  rayAt: (x, y) => [[0, 0, 0], unit([x, y, -focalLength])],
});
const orthographic = (near, far) => ({
  matrix: [
    [1 / 5, 0, 0, 0],
    [0, 1 / 5, 0, 0],
    [0, 0, 1 / (near - far), 0],
    [0, 0, near / (near - far), 1],
  ],
  rayAt: (x, y) => [
    [5 * x, 5 * y, 100],
    [0, 0, -1],
  ],
});

/** For each pixel, its red, green, blue and depth, or undefined where there is no sphere. */
function expectedPicture({ matrix, rayAt }, center, radius, [dx, dy] = [0, 0]) {
  return pixels.map(([column, row]) => {
    const [x, y] = [column + dx, row + dy];
    const [origin, direction] = rayAt((2 * x + 1) / side - 1, 1 - (2 * y + 1) / side);
    const along = firstHit(origin, direction, center, radius);
    const hit = add(origin, scale(direction, along));
    const depth = project(matrix, hit)[2];
    if (along < 0 || depth < 0 || depth > 1) return undefined;
    return [...subtract(hit, center).map((n) => n / radius / 2 + 0.5), depth];
  });
}

/** The same, as `code` draws it with the pipeline that the manual describes. */
async function drawnPicture(code, { matrix }, center, radius) {
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
  const [colours, depths] = ["rgba8unorm", "depth32float"].map((format) =>
    device.createTexture({ format, size: [side, side], usage }),
  );
  const module = device.createShaderModule({ code: injectWgsl(code, sphereDepth, billboard) });
  const pipeline = device.createRenderPipeline({
    layout: "auto",
    vertex: { module, buffers: [vertexBufferLayout(["float32x4"], { stepMode: "instance" })] },
    primitive: { topology: "triangle-strip", cullMode: "back" },
    fragment: { module, targets: [{ format: colours.format }] },
    depthStencil: { format: depths.format, depthWriteEnabled: true, depthCompare: "less" },
  });
  const buffer = gpu.bufferWith(device, Float32Array.from(matrix.flat()), GPUBufferUsage.UNIFORM);
  const spheres = gpu.bufferWith(device, Float32Array.of(...center, radius), GPUBufferUsage.VERTEX);
  gpu.submit(device, (encoder) => {
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: colours.createView(), loadOp: "clear", storeOp: "store" }],
      depthStencilAttachment: {
        view: depths.createView(),
        depthClearValue: 1,
        depthLoadOp: "clear",
        depthStoreOp: "store",
      },
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, gpu.bindGroup(device, pipeline.getBindGroupLayout(0), [{ buffer }]));
    pass.setVertexBuffer(0, spheres);
    pass.draw(4, 1);
    pass.end();
  });
  const [colourOf, depthOf] = [await loadTexels(device, colours), await loadTexels(device, depths)];
  return colourOf.map((colour, i) => (colour[3] ? colour.with(3, depthOf[i][0]) : undefined));
}

/** A rasteriser may round a quad's corners to a sixteenth of a pixel, which moves each ray. */
const nudges = [-1, 1].flatMap((x) => [-1, 1].map((y) => [x / 16, y / 16]));

/** How many pixels the sphere has, and how many are further off than a nudge would put them. */
async function judge(code, camera, center, radius) {
  const drawn = await drawnPicture(code, camera, center, radius);
  const expected = expectedPicture(camera, center, radius);
  const nudged = nudges.map((nudge) => expectedPicture(camera, center, radius, nudge));
  const isWrong = (found, i) => {
    if (nudged.some((picture) => !picture[i] !== !expected[i])) return false;
    if (!found || !expected[i]) return found !== expected[i];
    return [1 / 255, 1 / 255, 1 / 255, 1e-5].some((rounding, c) => {
      const gaps = nudged.map((picture) => Math.abs(picture[i][c] - expected[i][c]));
      return Math.abs(found[c] - expected[i][c]) > rounding + Math.max(...gaps);
    });
  };
  return { count: drawn.filter(Boolean).length, wrongCount: drawn.filter(isWrong).length };
}

test.each([
  ["close up", inPerspective(0.1, 10, 1), [0, 0, -1.45], 0.8],
  ["at the screen's edge", inPerspective(1, 10), [2.4, -1, -5], 1],
  [
    "close up at the edge, with a corner behind the eye",
    inPerspective(0.01, 10, 1),
    [1, 0.3, -0.5],
    1,
  ],
  ["with its centre behind the eye", inPerspective(0.01, 10, 0.5), [1.1, 0, 0.1], 1],
  ["cut by the near plane", inPerspective(2.2, 10), [0.2, 0, -3], 1],
  ["with its centre past the far plane", inPerspective(1, 4.7), [0, 0.5, -5], 1],
  ["orthographic, at the screen's edge", orthographic(1, 10), [-4.8, 4, -4], 2],
  ["orthographic, with a near plane behind the eye", orthographic(-5, 5), [1, 1, 0.5], 2],
])("%s", async (_, camera, center, radius) => {
  const { count, wrongCount } = await judge(example, camera, center, radius);
  expect(wrongCount).toBe(0);
  expect(count).toBeGreaterThan(300);
});

test("under an orthographic camera, a sphere off the axis is a disc", async () => {
  const { count, wrongCount } = await judge(example, orthographic(1, 10), [3, 0, -4], 1);
  expect(wrongCount).toBe(0);
  expect(Math.abs(count - Math.PI * 12.8 ** 2)).toBeLessThan(3);
});

test("a quad that is 2% smaller cuts the sphere", async () => {
  const code = example.replace("* sphereQuadHalfSize", "* 0.98 * sphereQuadHalfSize");
  const { wrongCount } = await judge(code, inPerspective(0.1, 10, 1), [0, 0, -1.45], 0.8);
  expect(wrongCount).toBeGreaterThan(20);
});
