// Runs a program as a user would: bundled in a project that has only one engine and this package.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { PNG } from "pngjs";
import { expect } from "vitest";
import { openFiles } from "../chromium";
import { projectFor } from "./parts";
import { height, judgeFor, scenes, width } from "./rayCast";

/** A file beside this one, such as sphere.three.js. It goes on from the first block of the part. */
export function sceneFor(name, engine) {
  const suffix = engine.replace(".js", "").toLowerCase();
  return readFileSync(`test/integration/engines/${name}.${suffix}.js`, "utf8");
}

async function bundle(engine, contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "ts", resolveDir: projectFor(engine) },
    bundle: true,
    format: "esm",
    write: false,
    preserveSymlinks: true,
    // PlayCanvas reports faults only in this build.
    conditions: ["development"],
    external: ["node:*"],
    logLevel: "error",
  });
  return outputFiles[0].text;
}

/** Runs in the page, before the engine. SwiftShader has this feature, which would hide faults. */
function hideFloatFiltering() {
  const { get } = Object.getOwnPropertyDescriptor(GPUAdapter.prototype, "features");
  Object.defineProperty(GPUAdapter.prototype, "features", {
    get() {
      return new Set([...get.call(this)].filter((name) => name !== "float32-filterable"));
    },
  });
}

/** Runs in the page too, and notes what is compiled and drawn. */
function watchDevice() {
  const seen = (globalThis.seen = { shaders: [], framesSinceCompiling: 0 });
  const { createShaderModule } = GPUDevice.prototype;
  GPUDevice.prototype.createShaderModule = function (descriptor) {
    seen.shaders.push(descriptor.code);
    seen.framesSinceCompiling = 0;
    seen.canFilterFloats = this.features.has("float32-filterable");
    return createShaderModule.call(this, descriptor);
  };
  const { getCurrentTexture } = GPUCanvasContext.prototype;
  GPUCanvasContext.prototype.getCurrentTexture = function () {
    seen.framesSinceCompiling++;
    return getCurrentTexture.call(this);
  };
}

/** The page, once `program` has drawn for a while with WebGPU. An error or warning fails the test. */
export async function run(engine, program, { canFilterFloats = false } = {}) {
  const html = `<!doctype html><link rel="icon" href="data:,">
    <body style="margin: 0; background: black">
    <canvas width="${width}" height="${height}" style="display: block; outline: none"></canvas>
    <script type="module" src="main.js"></script>`;
  const main = await bundle(engine, `${program}\nglobalThis.hasEnded = true;`);
  const steps = canFilterFloats ? [watchDevice] : [watchDevice, hideFloatFiltering];
  const prepare = steps.map((step) => `(${step})();`).join("");
  const page = await openFiles({ "index.html": html, "main.js": main }, prepare);
  // Two of the engines fall back on WebGL in silence, and would then never get here.
  await page.waitForFunction("globalThis.hasEnded && seen.framesSinceCompiling > 20", null, {
    timeout: 120_000,
  });
  expect(await page.evaluate("seen.canFilterFloats")).toBe(canFilterFloats);
  return page;
}

/** The red, green and blue on the screen, as `at(x, y)`. */
export async function pictureOf(page) {
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x: 0, y: 0, width, height } }));
  return (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

const judges = {};

/** The pixels that `program` draws otherwise than rays in doubles see `scene`. */
export async function wrongPixels(engine, scene, program) {
  const judge = (judges[`${engine} ${scene}`] ??= judgeFor(engine, scenes[scene]));
  return judge(await pictureOf(await run(engine, program)));
}
