// The recipes and the sizes that need a browser.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { blocks } from "../docs/blocks";
import { needsBrowser } from "../docs/examples";
import { distance } from "../gpu/reference";
import { open, openFiles } from "./chromium";

/** The value of `result` after the recipe under `heading`, run with a canvas and a device. */
async function runRecipe(heading, result, featureLevel = "core", edit = (code) => code) {
  const { code } = blocks.filter(needsBrowser).find((block) => block.heading === heading);
  const source = `${transformSync(edit(code), { loader: "ts" }).code}\n${result}`;
  const page = await open();
  return page.evaluate(`(async () => {
    const adapter = await navigator.gpu.requestAdapter({ featureLevel: "${featureLevel}" });
    globalThis.device = await adapter.requestDevice();
    globalThis.canvas = document.createElement("canvas");
    const module = new Blob([${JSON.stringify(source)}], { type: "text/javascript" });
    return (await import(URL.createObjectURL(module))).default;
  })()`);
}

test("each example that needs a canvas is run, here or in colour.test.ts", () => {
  expect(
    blocks
      .filter((block) => block.language === "ts" && needsBrowser(block))
      .filter(({ where }) => !where.startsWith("docs/engines.md"))
      .map(({ heading }) => heading)
      .sort(),
  ).toEqual([
    "CSS colours",
    "Images",
    "Read a canvas back",
    "Read a texture back",
    "Render through an sRGB view of a canvas",
  ]);
});

test("the recipe for an sRGB view of a canvas stores linear 0.5 as 188", async () => {
  const pixel = await runRecipe(
    "Render through an sRGB view of a canvas",
    `const copy = new OffscreenCanvas(1, 1).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    export default [...copy.getImageData(0, 0, 1, 1).data];`,
  );
  expect(Math.abs(pixel[0] - 188)).toBeLessThanOrEqual(1);
});

test.each(["core", "compatibility"])(
  "the readback recipe gives a red ImageData on a %s device",
  async (level) => {
    const result = "export default [image.width, image.height, ...image.data.slice(-4)];";
    expect(await runRecipe("Read a texture back", result, level)).toEqual([
      300, 150, 255, 0, 0, 255,
    ]);
  },
);

test.each(["opaque", "premultiplied"])(
  "the readback recipe gives the browser's own pixels of a canvas that is %s",
  async (alphaMode) => {
    const { ours, theirs } = await runRecipe(
      "Read a texture back",
      `// Every alpha, with every red that it can have multiplied.
      Object.assign(canvas, { width: 256, height: 256 });
      context.configure({ device, format: "rgba8unorm", usage: usage | GPUTextureUsage.COPY_DST, alphaMode: "${alphaMode}" });
      const texture = context.getCurrentTexture();
      const texels = new Uint8Array(256 * 256 * 4);
      for (let i = 0; i < 256 * 256; i++) texels.set([Math.min(i % 256, i >> 8), 0, i >> 8, i >> 8], i * 4);
      device.queue.writeTexture({ texture }, texels, { bytesPerRow: 1024 }, [256, 256]);
      const theirs = canvas.toDataURL();
      export default { theirs, ours: [...(await readPicture(texture, "${alphaMode}", "rgba8unorm"))] };`,
    );
    const { data } = PNG.sync.read(Buffer.from(theirs.split(",")[1], "base64"));
    expect(ours).toHaveLength(256 * 256 * 4);
    // Exactly half way between two bytes, the browser itself rounds now up and now down.
    const isTie = (i) => i % 4 === 0 && ((255 * ((i >> 2) % 256)) / (i >> 10)) % 1 === 0.5;
    const slack = (i) => (alphaMode === "premultiplied" && isTie(i) ? 1 : 0);
    expect(ours.findIndex((value, i) => Math.abs(value - data[i]) > slack(i))).toBe(-1);
  },
);

test.each([
  ['"rgba16float"', "srgb", [124, 124, 124], [124, 124, 124]],
  ['"bgra8unorm"', "display-p3", [200, 100, 50], [215, 93, 31]],
])(
  "the readback recipe gives the colour of a %s canvas in %s",
  async (format, space, held, shown) => {
    const edit = (code) =>
      code
        .replace("navigator.gpu.getPreferredCanvasFormat()", format)
        .replace('colorSpace = "srgb"', `colorSpace = "${space}"`)
        .replace("[1, 0, 0, 0]", `[${held.map((byte) => byte / 255)}, 1]`);
    const inSrgb = `const copy = new OffscreenCanvas(1, 1).getContext("2d");
    copy.putImageData(image, 0, 0);
    export default [...copy.getImageData(0, 0, 1, 1).data];`;
    const pixel = await runRecipe("Read a texture back", inSrgb, "core", edit);
    expect(distance(pixel, [...shown, 255])).toBeLessThanOrEqual(1);
  },
);

const entryPath = (name) => `node_modules/webgpu-std/dist/${name}.js`;
const entryNames = ["index", "wgsl", "preprocess", "reflect"];

/** A page with no bundler, beside the installed package and the copied file. */
const openUnbundled = (html, files) =>
  openFiles({
    ...Object.fromEntries(
      entryNames.map((name) => [entryPath(name), readFileSync(`dist/${name}.js`)]),
    ),
    "webgpuStd.js": readFileSync("standalone/webgpuStd.js"),
    "index.html": `<!doctype html><link rel="icon" href="data:,">${html}`,
    ...files,
  });
const htmlExamples = blocks.filter(({ language }) => language === "html");

test.each(htmlExamples)("$where runs with no bundler", async ({ code }) => {
  const page = await openUnbundled(code);
  expect(await page.innerText("body")).toBe("32 bits");
});

test("a module worker imports each entry point by its path, and not by the import map", async () => {
  const { code } = htmlExamples.find(({ code }) => code.includes("importmap"));
  const worker = `const paths = ${JSON.stringify(entryNames.map((name) => `./${entryPath(name)}`))};
    const std = Object.assign({}, ...(await Promise.all(paths.map((path) => import(path)))));
    const { code } = std.preprocessWgsl("#include <cubeMap>", { includes: std });
    const byName = await import("webgpu-std").then(() => "found", () => "not found");
    postMessage([std.wgslBufferSize(std.reflectWgsl(code).structs.CubeFace), byName]);`;
  const page = await openUnbundled(code, { "worker.js": worker });
  const answer = await page.evaluate(`new Promise((resolve) => {
    new Worker("./worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data);
  })`);
  expect(answer).toEqual([16, "not found"]);
});

test("a device that is spread loses its features, as the manual warns", async () => {
  const page = await open();
  const sampleTypes = await page.evaluate(`(async () => {
    const { supportedSampleType } = await import("/dist/index.js");
    const adapter = await navigator.gpu.requestAdapter();
    const device = await adapter.requestDevice({ requiredFeatures: ["float32-filterable"] });
    return [{ ...device }, { features: device.features }].map((x) => supportedSampleType("r32float", x));
  })()`);
  expect(sampleTypes).toEqual(["unfilterable-float", "float"]);
});

test("each kind of image gives the size that copyExternalImageToTexture sees", async () => {
  const page = await open();
  const results = await page.evaluate(`(async () => {
    const std = await import("/dist/index.js");
    const device = await (await navigator.gpu.requestAdapter()).requestDevice();
    const paint = (canvas) => (canvas.getContext("2d").fillRect(0, 0, 9, 9), canvas);
    const canvas = paint(Object.assign(document.createElement("canvas"), { width: 300, height: 70 }));

    const image = Object.assign(new Image(100, 100), { src: canvas.toDataURL() });
    const video = Object.assign(document.createElement("video"), { muted: true, width: 50 });
    document.body.append(image, video);
    await image.decode();
    video.srcObject = canvas.captureStream();
    const painting = setInterval(() => paint(canvas), 20);
    await video.play();
    await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    const frame = new VideoFrame(canvas, { timestamp: 0, displayWidth: 150, displayHeight: 40 });

    const usage = GPUTextureUsage.COPY_DST | GPUTextureUsage.RENDER_ATTACHMENT;
    const texture = device.createTexture({ format: "rgba8unorm", size: [512, 512], usage });
    const copies = (source, size) => {
      try {
        device.queue.copyExternalImageToTexture({ source }, { texture }, size);
        return true;
      } catch (error) {
        if (error.name !== "OperationError") throw error;
        return false;
      }
    };
    const sources = [image, video, frame, new ImageData(17, 5), paint(new OffscreenCanvas(33, 9))];
    const results = sources.map((source) => {
      const { width, height } = std.mipLevelSize(source, 0);
      const sizes = [[width, height], [width + 1, height], [width, height + 1]];
      const answers = [std.maxMipLevelCount(source), std.workgroupCount(source, [8, 8])];
      return [source.constructor.name, ...sizes.map((size) => copies(source, size)), ...answers];
    });
    clearInterval(painting);
    frame.close();
    return results;
  })()`);
  expect(results).toEqual([
    ["HTMLImageElement", true, false, false, 9, [38, 9, 1]],
    ["HTMLVideoElement", true, false, false, 9, [38, 9, 1]],
    ["VideoFrame", true, false, false, 8, [19, 5, 1]],
    ["ImageData", true, false, false, 5, [3, 1, 1]],
    ["OffscreenCanvas", true, false, false, 6, [5, 2, 1]],
  ]);
});
