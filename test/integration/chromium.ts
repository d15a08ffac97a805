// Chromium on SwiftShader, and a server of the checkout. Both last for the test file.
import { context } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../../scripts/drivers";
import { emptyFolder } from "../emptyFolder";
import { writeInto } from "../writeInto";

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
async function visit(url, prepare, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: width < 500 ? 667 : 800 } });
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
  await page.goto(url);
  return page;
}

const urlOf = (example) => `http://127.0.0.1:${port}/examples/${example}/`;

/** An example page in a browser where `method` never answers. */
export const openUnanswered = (example, width, method = "GPU.prototype.requestAdapter") =>
  visit(urlOf(example), `${method} = () => new Promise(() => {})`, width);

/** An example page, once it has settled. */
export async function open(prepare, example = "formats", width = 1280) {
  const page = await visit(urlOf(example), prepare, width);
  await settled(page);
  return page;
}

/** The index.html of a site outside the checkout, which has only `files`. */
export async function openFiles(files, prepare) {
  const servedir = emptyFolder();
  for (const [path, text] of Object.entries(files)) writeInto(servedir, path, text);
  const site = await context({});
  onTestFinished(() => site.dispose());
  const { port } = await site.serve({ servedir, host: "127.0.0.1", port: 0 });
  return visit(`http://127.0.0.1:${port}/`, prepare);
}

export const settled = (page) => page.waitForSelector("body[aria-busy=false]");

export const withoutAdapter = () => (navigator.gpu.requestAdapter = async () => null);

/** A phone and a desktop, each with and without an adapter. */
export const settings = [375, 1280].flatMap((width) => [
  { width, hasAdapter: true },
  { width, hasAdapter: false, prepare: withoutAdapter },
]);
