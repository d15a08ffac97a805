// docs/colour.md, by the pixels on the screen, beside the same colour drawn by CSS.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { srgb } from "../../src/wgsl";
import { blocks } from "../docs/examples";
import { decodeSrgb, distance } from "../gpu/reference";
import { times } from "../random";
import { openFiles, settled } from "./chromium";

const read = (path) => readFileSync(path, "utf8");
const onPage = blocks.filter(({ where }) => where.startsWith("docs/colour.md"));
const codeIn = (language) =>
  onPage
    .filter((block) => block.language === language && !block.code.includes("declare const"))
    .map(({ code }) => code)
    .join("");

const cellPixels = 16;
const page = `<!doctype html><link rel="icon" href="data:,">
  <style>
    body { margin: 0; display: flex; background: rgb(100 100 100) }
    div, canvas { width: ${cellPixels}px; height: ${cellPixels}px }
  </style>
  <script type="importmap">{ "imports": { "webgpu-std": "./index.js" } }</script>
  <body>`;
const scene = `
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const wgsl = ${JSON.stringify(srgb + codeIn("wgsl"))};
  ${transformSync(codeIn("ts"), { loader: "ts" }).code}
  ${read("test/integration/colourScene.js")}`;

/** The red, green and blue on the screen, in each of the first `count` cells of the page. */
async function cellsOf(tab, count) {
  const clip = { x: 0, y: 0, width: count * cellPixels, height: 1 + cellPixels / 2 };
  const { data, width, height } = PNG.sync.read(await tab.screenshot({ clip }));
  return times(count, (i) => {
    const start = 4 * ((height - 1) * width + (i + 0.5) * cellPixels);
    return [...data.subarray(start, start + 3)];
  });
}

/** For each drawing, the screen's pixel `byCss` and `byGpu`, and what `readCanvas` gives. */
async function show(drawings) {
  const files = { "index.html": page, "scene.js": scene, "index.js": read("dist/index.js") };
  const tab = await openFiles(files);
  const readBacks = await tab.evaluate(`(async () => {
    const { show } = await import("./scene.js");
    const pixels = [];
    for (const drawing of ${JSON.stringify(drawings)}) pixels.push(await show(drawing));
    return pixels;
  })()`);
  const cells = await cellsOf(tab, 2 * drawings.length);
  return readBacks.map((readBack, i) => ({
    byCss: cells[2 * i],
    byGpu: cells[2 * i + 1],
    readBack,
  }));
}

const float = { format: "rgba16float" };
const p3 = { colorSpace: "display-p3" };
const transparent = { alphaMode: "premultiplied" };
const srgbView = { isSrgbView: true };
const lighting = { ...float, isOffscreen: true };

/** The targets that each row of the page's table stands for. */
const targetsByRow = {
  "A plain canvas": [{}],
  "An `-srgb` view or texture": [srgbView, { ...srgbView, isOffscreen: true }],
  "A transparent canvas": [transparent],
  "An `rgba16float` canvas": [float, { ...float, ...transparent }],
  "An `rgba16float` target for lighting": [lighting],
  "A `display-p3` canvas": [p3, { ...p3, ...transparent }, { ...p3, ...float }],
  "The clear value of a plain view or float canvas": [{}, float, transparent],
  "The clear value of an `-srgb` view or lighting target": [srgbView, lighting],
};
const [, , ...table] = /^\| It goes to[^]*?\n\n/m
  .exec(read("docs/colour.md"))[0]
  .trim()
  .split("\n")
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const colours = [
  [13, 17, 23],
  [124, 124, 124],
  [200, 100, 50],
  [255, 255, 255],
];

/** Follows one cell of the table, for one colour. */
function drawingFor(row, column, cell, target, rgb) {
  const [expression, format] = Array.from(cell.matchAll(/`(.*?)`/g), ([, code]) => code);
  const alpha = target.alphaMode ? 0.25 : 1;
  const css = `rgb(${rgb.join(" ")} / ${alpha})`;
  const held = {
    css: { css },
    image: { image: [...rgb, Math.round(alpha * 255)], format },
    light: cell.includes("lit in P3")
      ? { css, isLit: true }
      : { light: [...rgb.map((byte) => decodeSrgb(byte / 255)), alpha] },
  }[column];
  if (row.includes("clear value")) {
    const clear = `${expression}.map((x, i, rgba) => (i < 3 ? x * rgba[3] : x))`;
    return { css, target, held: { ...held, clear } };
  }
  const lacksAlpha = target.alphaMode && !row.includes("transparent");
  return { css, target, held, result: `vec4f(${expression}${lacksAlpha ? " * a" : ""}, a)` };
}

test("each row of the table is tested", () => {
  expect(table.map(([row]) => row)).toEqual(Object.keys(targetsByRow));
});

describe.each(table)("%s", (row, ...cells) => {
  const filled = ["css", "image", "light"]
    .map((column, i) => [column, cells[i]])
    .filter(([, cell]) => cell);

  test.each(filled)("from %s, matches CSS and reads back as it shows", async (column, cell) => {
    const cases = targetsByRow[row].flatMap((target) => colours.map((rgb) => ({ target, rgb })));
    const shown = await show(
      cases.map(({ target, rgb }) => drawingFor(row, column, cell, target, rgb)),
    );
    for (const [i, { byCss, byGpu, readBack }] of shown.entries()) {
      const where = JSON.stringify({ ...cases[i], ...shown[i] });
      expect(distance(byGpu, byCss), where).toBeLessThanOrEqual(2);
      const alpha = readBack[3] / 255;
      const overPage = readBack.slice(0, 3).map((byte) => byte * alpha + 100 * (1 - alpha));
      expect(distance(overPage, byGpu), where).toBeLessThanOrEqual(2);
    }
  });
});

const grey = (byte) => [byte, byte, byte];
const multiplied = "vec4f(c * a, a)";

test("white at alpha 0.5 over black shows as 128, or as 188 if it is blended in linear light", async () => {
  const targets = [{}, float, p3, srgbView, lighting];
  const drawing = { held: { light: [1, 1, 1, 0.5] }, result: multiplied, clearValue: [0, 0, 0, 1] };
  const shown = await show(targets.map((target) => ({ ...drawing, target })));
  const expected = [128, 128, 128, 188, 188].map(grey);
  expect(
    distance(
      shown.map(({ byGpu }) => byGpu),
      expected,
    ),
  ).toBeLessThanOrEqual(1);
});

test("linear light reaches a transparent canvas by a last pass, and not by an sRGB view", async () => {
  const drawing = {
    css: "rgb(124 124 124 / 25%)",
    held: { light: [0.2, 0.2, 0.2, 0.25] },
    result: multiplied,
  };
  const [right, wrong] = await show(
    [lighting, srgbView].map((target) => ({ ...drawing, target: { ...target, ...transparent } })),
  );
  expect(distance([right.byCss, right.byGpu], [grey(106), grey(106)])).toBeLessThanOrEqual(1);
  expect(distance(right.readBack, [124, 124, 124, 64])).toBeLessThanOrEqual(4);
  expect(distance(wrong.byGpu, grey(138))).toBeLessThanOrEqual(1);
});

test("a power of 2.2 turns the clear colour #0d1117 into #050910", async () => {
  const held = { css: "#0d1117", clear: "c.map((x) => x ** 2.2)" };
  const [{ byGpu }] = await show([{ target: srgbView, held }]);
  expect(byGpu).toEqual([0x05, 0x09, 0x10]);
});

test("a P3 canvas that holds 200, 100, 50 shows and reads as 215, 93, 31", async () => {
  const held = { light: [200 / 255, 100 / 255, 50 / 255, 1] };
  const [{ byGpu, readBack }] = await show([{ target: p3, held, result: "input" }]);
  expect(
    distance(
      [byGpu, readBack],
      [
        [215, 93, 31],
        [215, 93, 31, 255],
      ],
    ),
  ).toBeLessThanOrEqual(1);
});

test("a page with only the copied file and the pasted snippet matches CSS on three canvases", async () => {
  const tab = await openFiles({
    "index.html": read("test/integration/noBundler.html").replace("// Paste srgb.wgsl here.", () =>
      read("wgsl/srgb.wgsl"),
    ),
    "webgpuStd.js": read("standalone/webgpuStd.js"),
  });
  await settled(tab);
  const [byCss, ...canvases] = await cellsOf(tab, 4);
  expect(distance(byCss, [150, 100, 75])).toBeLessThanOrEqual(1);
  expect(distance(canvases, [byCss, byCss, byCss])).toBeLessThanOrEqual(2);
});
