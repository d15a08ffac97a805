// Chromium on SwiftShader, and a server of the checkout. Both last for the test file.
import { context } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../../scripts/drivers";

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
export async function open(prepare, example = "formats", width = 1280) {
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
  await page.goto(`http://127.0.0.1:${port}/examples/${example}/`);
  await settled(page);
  return page;
}

export const settled = (page) => page.waitForSelector("body[aria-busy=false]");

export const withoutAdapter = () => (navigator.gpu.requestAdapter = async () => null);

/** A phone and a desktop, each with and without an adapter. */
export const settings = [375, 1280].flatMap((width) => [
  { width, hasAdapter: true },
  { width, hasAdapter: false, prepare: withoutAdapter },
]);
