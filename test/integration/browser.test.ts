import { context, transformSync } from "esbuild";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { findChromium } from "../../scripts/drivers";
import { blocks, needsBrowser } from "../docs/examples";
import { formatNames, vertexFormatNames } from "../spec";

const executablePath = findChromium();
const server = await context({});
const { port } = await server.serve({ servedir: ".", host: "127.0.0.1", port: 0 });
const browser = await chromium.launch({
  executablePath,
  args: [
    ...[
      "--enable-unsafe-webgpu",
      "--enable-features=Vulkan",
      "--use-vulkan=swiftshader",
      "--use-angle=swiftshader",
    ],
    ...[
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  ],
});
process.stdout.write(`Browser: Chromium ${browser.version()}, at ${executablePath}\n`);
afterAll(() => Promise.all([browser.close(), server.dispose()]));

/** The loaded page. The test fails on any error or warning in its console. */
async function open(prepare, example = "formats") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "console",
    (message) => /error|warning/.test(message.type()) && complaints.push(message.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(`http://127.0.0.1:${port}/examples/${example}/`);
  await page.waitForSelector("body[aria-busy=false]");
  return page;
}

const shownNames = (page) => page.locator("tbody tr:visible th").allTextContents();
const rowOf = async (page, name) => {
  const row = page.locator("tr", { has: page.locator(`th:text-is("${name}")`) });
  return (await row.locator("td").allTextContents()).join(" ");
};

test("lists every format, with what this adapter can do", async () => {
  const page = await open();
  expect(await page.textContent("#status")).toMatch(/swiftshader/i);
  expect(await shownNames(page)).toEqual([...formatNames, ...vertexFormatNames]);
  expect(await rowOf(page, "astc-5x4-unorm")).toMatch(
    /^6\.4 5×4 4 float texture-compression-astc ✓ ✓ – – /,
  );
  expect(await rowOf(page, "r32float")).toMatch(/^32 1×1 1 float {2}✓ ✓ ✓ /);
  expect(await rowOf(page, "unorm8x4")).toBe("4 4 unorm vec4f");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test("the search takes several words, in any case, and as text", async () => {
  const page = await open();
  await page.fill("#search", " SRGB bgra");
  expect(await shownNames(page)).toEqual(["bgra8unorm-srgb"]);
  await page.fill("#search", "<img src=x> (");
  expect(await page.textContent("#count")).toBe("0 of 143");
});

test("plain fract draws lines, and ours does not", async () => {
  const page = await open();
  // At the centres of the first row of texels, a right picture has the texels' own colours.
  const redsOf = (id) =>
    page.$eval(`#${id} canvas`, (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 15, canvas.width, 1);
      return Array.from({ length: 13 }, (_, i) => data[(15 + 30 * i) * 4]);
    });
  const texels = Array.from({ length: 13 }, (_, i) => [38, 42, 240, 244, 214][i % 5]);
  expect(await redsOf("ours")).toEqual(texels);
  const wrong = (await redsOf("plain")).filter((red, i) => red !== texels[i]);
  expect(wrong.length).toBeGreaterThan(0);
  expect(texels).toEqual(expect.arrayContaining(wrong));
  expect(await page.textContent("#plain output")).toMatch(/^[1-9]\d+ pixels wrong/);
  expect(await page.textContent("#ours output")).toBe("0 pixels wrong");
  expect(await page.isVisible("#ours canvas")).toBe(true);
});

test.each([
  ["no WebGPU", () => delete Navigator.prototype.gpu],
  ["no adapter", () => (navigator.gpu.requestAdapter = async () => null)],
])("with %s, it says so and shows the spec's facts", async (_, prepare) => {
  const page = await open(prepare);
  expect(await page.textContent("#status")).toContain("no WebGPU");
  expect(await page.isVisible("#gather")).toBe(false);
  expect(await shownNames(page)).toHaveLength(143);
  expect(await rowOf(page, "r32float")).toBe("32 1×1 1 unfilterable-float  ✓ – ✓ – ✓ – ✓ ✓ ✓ ✓");
});

async function paste(code) {
  const page = await open(undefined, "reflect");
  await page.fill("#code", code);
  return page;
}
const titlesOf = (page) =>
  page.$$eval(".row [title]", (cells) => cells.map((cell) => cell.getAttribute("title")));

test("the reflection page maps its own shader, and lists each entry point's bindings", async () => {
  const page = await open(undefined, "reflect");
  if (process.env.REFLECT_SCREENSHOT) {
    await page.screenshot({ path: process.env.REFLECT_SCREENSHOT, fullPage: true });
  }
  expect(await titlesOf(page)).toContain("lights[1].power: f32: 4 bytes at 140");
  const rows = await page.locator(".entry tbody tr").allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, " "))).toEqual([
    "0 0 scene Scene buffer, uniform, at least 144 bytes",
    "0 0 scene Scene buffer, uniform, at least 144 bytes",
    "1 0 albedo texture_2d<f32> texture, float, 2d",
    "1 1 linear sampler sampler, filtering",
  ]);
});

test("a pasted struct's map has every byte, and is drawn to scale", async () => {
  const page = await paste(`struct A { b: array<array<B, 1>, 1>, @size(20) c: u32, d: mat2x3h }
    struct B { x: f16 }`);
  expect(await titlesOf(page)).toEqual([
    ...["b[0][0].x: f16: 2 bytes at 0", "padding: 2 bytes at 2", "c: u32: 4 bytes at 4"],
    ...["padding: 8 bytes at 8", "padding: 8 bytes at 16"],
    ...["d[0]: vec3h: 6 bytes at 24", "padding: 2 bytes at 30"],
    ...["d[1]: vec3h: 6 bytes at 32", "padding: 2 bytes at 38"],
    "x: f16: 2 bytes at 0",
  ]);
  const widthOf = async (title) => (await page.getByTitle(title).boundingBox()).width;
  expect((await widthOf("8 bytes at 8")) / (await widthOf("c: u32"))).toBeCloseTo(2, 1);
});

test("the map of a huge struct is cut short", async () => {
  const page = await paste("struct Huge { a: array<f32, 1000000000> }");
  expect(await page.textContent(".struct p")).toBe("And 3999998976 bytes more.");
});

test("an error has its line, shows markup as text, and goes when it is mended", async () => {
  const page = await paste("\n\n#<img src=x onerror=alert(1)>");
  expect(await page.textContent("#error")).toMatch(/line 3, "#<img src=x onerror=alert\(1\)>"/);
  expect(await page.locator("img, section").count()).toBe(0);
  await page.fill("#code", "@compute @workgroup_size(8, 4) fn main() {}");
  expect(await page.textContent("#error")).toBe("");
  expect(await page.textContent(".entry small")).toBe("compute, 8 × 4 × 1");
});

test("a pasted shader may include a snippet, and an error below it has its own line", async () => {
  const page = await paste("#include <srgb>\nstruct S { a: f32 }");
  expect([await page.textContent("#error"), await titlesOf(page)]).toEqual([
    "",
    ["a: f32: 4 bytes at 0"],
  ]);
  await page.fill("#code", "#include <srgb>\n\n@group(0) @binding(0) var<uniform> air: Air;");
  expect(await page.textContent("#error")).toMatch(/^On line 3 of the shader: .*not declared/);
});

test.each([1280, 400])(
  "with long names, no heading breaks in a word at %i pixels",
  async (width) => {
    const [struct, resource, entry] = ["Settings", "settings", "shade"].map(
      (start) => start + "OfTheClusteredForwardLightingPass".repeat(2),
    );
    const page = await paste(`struct ${struct} { a: f32 }
    @group(0) @binding(0) var<uniform> ${resource}: ${struct};
    @fragment fn ${entry}() { _ = ${resource}; }`);
    await page.setViewportSize({ width, height: 800 });
    const linesOfEachWord = await page.$$eval("h2, h2 small, th", (headings) =>
      headings.flatMap(({ firstChild }) =>
        [...firstChild.data.matchAll(/\w+/g)].map(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(firstChild, index);
          range.setEnd(firstChild, index + word.length);
          return range.getClientRects().length;
        }),
      ),
    );
    expect(new Set(linesOfEachWord)).toEqual(new Set([1]));
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  },
);

/** The value of `result` after the recipe under `heading`, run with a canvas and a device. */
async function runRecipe(heading, result, featureLevel = "core") {
  const { code } = blocks.filter(needsBrowser).find((block) => block.heading === heading);
  const source = `${transformSync(code, { loader: "ts" }).code}\n${result}`;
  const page = await open();
  return page.evaluate(`(async () => {
    const adapter = await navigator.gpu.requestAdapter({ featureLevel: "${featureLevel}" });
    globalThis.device = await adapter.requestDevice();
    globalThis.canvas = document.createElement("canvas");
    const module = new Blob([${JSON.stringify(source)}], { type: "text/javascript" });
    return (await import(URL.createObjectURL(module))).default;
  })()`);
}

test("two recipes need a canvas", () => {
  expect(blocks.filter(needsBrowser)).toHaveLength(2);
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
      const format = "rgba8unorm";
      context.configure({ device, format, usage: usage | GPUTextureUsage.COPY_DST, alphaMode: "${alphaMode}" });
      const texture = context.getCurrentTexture();
      const texels = new Uint8Array(256 * 256 * 4);
      for (let i = 0; i < 256 * 256; i++) texels.set([Math.min(i % 256, i >> 8), 0, i >> 8, i >> 8], i * 4);
      device.queue.writeTexture({ texture }, texels, { bytesPerRow: 1024 }, [256, 256]);
      const theirs = canvas.toDataURL();
      export default { theirs, ours: [...(await readPicture(texture, "${alphaMode}", format))] };`,
    );
    const { data } = PNG.sync.read(Buffer.from(theirs.split(",")[1], "base64"));
    expect(ours).toHaveLength(256 * 256 * 4);
    // Exactly half way between two bytes, the browser itself rounds now up and now down.
    const isTie = (i) => i % 4 === 0 && ((255 * ((i >> 2) % 256)) / (i >> 10)) % 1 === 0.5;
    const slack = (i) => (alphaMode === "premultiplied" && isTie(i) ? 1 : 0);
    expect(ours.findIndex((value, i) => Math.abs(value - data[i]) > slack(i))).toBe(-1);
  },
);

test("a device that is spread loses its features, as the README warns", async () => {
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
