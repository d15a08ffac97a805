// docs/colour.md, by the pixels on the screen, beside the same colour drawn by CSS.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { srgb } from "../../src/wgsl";
import { blocks, codeUnder } from "../docs/blocks";
import { decodeSrgb, distance } from "../gpu/reference";
import { seeded, times } from "../random";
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
    body { margin: 0; display: flex; background: rgb(100 100 100); --brand: rgb(10 20 30) }
    div, img, canvas { width: ${cellPixels}px; height: ${cellPixels}px }
  </style>
  <script type="importmap">{ "imports": { "webgpu-std": "./index.js" } }</script>
  <body>`;
const scene = `
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const wgsl = ${JSON.stringify(srgb + codeIn("wgsl"))};
  ${transformSync(codeIn("ts") + codeUnder("Make mip levels"), { loader: "ts" }).code}
  ${read("test/integration/colourScene.js")}`;

/** For each of the first `count` cells of the page, the red, green and blue across its middle. */
async function rowsOf(tab, count) {
  const clip = { x: 0, y: 0, width: count * cellPixels, height: 1 + cellPixels / 2 };
  const { data, width, height } = PNG.sync.read(await tab.screenshot({ clip }));
  return times(count, (i) =>
    times(cellPixels, (x) => {
      const start = 4 * ((height - 1) * width + i * cellPixels + x);
      return [...data.subarray(start, start + 3)];
    }),
  );
}
const middleOf = (row) => row[cellPixels / 2];

const openScene = () =>
  openFiles({ "index.html": page, "scene.js": scene, "index.js": read("dist/index.js") });

/** The value of `expression` in the page, where `scene` is the module of colourScene.js. */
const inScene = (tab, expression) =>
  tab.evaluate(`import("./scene.js").then(async (scene) => ${expression})`);

/**
 * For each drawing, the screen's pixels across its cell by CSS and by the GPU, their middle ones,
 * and what `readCanvas` gives.
 */
async function show(drawings) {
  const tab = await openScene();
  const readBacks = [];
  for (const drawing of drawings) {
    readBacks.push(await inScene(tab, `scene.show(${JSON.stringify(drawing)})`));
  }
  const rows = await rowsOf(tab, 2 * drawings.length);
  return readBacks.map((readBack, i) => {
    const [cssRow, gpuRow] = rows.slice(2 * i, 2 * i + 2);
    return { cssRow, gpuRow, byCss: middleOf(cssRow), byGpu: middleOf(gpuRow), readBack };
  });
}

/** A PNG of half a cell's size, whose left half is one texel and whose right half another. */
function pngOf(left, right = left) {
  const side = cellPixels / 2;
  return pngWith(side, (x) => (x < side / 2 ? left : right));
}

function pngWith(side, texelAt, gamma) {
  const png = Object.assign(new PNG({ width: side, height: side }), { gamma });
  png.data.set(times(side * side, (i) => texelAt(i % side, Math.floor(i / side))).flat());
  return `data:image/png;base64,${PNG.sync.write(png).toString("base64")}`;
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

const expressionIn = (cell) => /`(.*?)`/.exec(cell)[1];
const formatIn = (cell) => (cell.includes("as `-srgb`") ? "rgba8unorm-srgb" : undefined);

/** Follows one cell of the table, for one colour. */
function drawingFor(row, column, cell, target, rgb) {
  const expression = expressionIn(cell);
  const alpha = target.alphaMode ? 0.25 : 1;
  const css = `rgb(${rgb.join(" ")} / ${alpha})`;
  const held = {
    css: { css },
    image: { image: pngOf([...rgb, Math.round(alpha * 255)]), format: formatIn(cell) },
    light: cell.includes("lit in P3")
      ? { css, isLit: true }
      : { light: [...rgb.map((byte) => decodeSrgb(byte / 255)), alpha] },
  }[column];
  if (row.includes("clear value")) {
    const clear = `${expression}.map((x, i, rgba) => (i < 3 ? x * rgba[3] : x))`;
    return { css, target, held: { ...held, clear } };
  }
  const lacksAlpha = target.alphaMode && !row.includes("transparent") && column !== "image";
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
      const where = JSON.stringify({ ...cases[i], byCss, byGpu, readBack });
      expect(distance(byGpu, byCss), where).toBeLessThanOrEqual(2);
      const alpha = readBack[3] / 255;
      const overPage = readBack.slice(0, 3).map((byte) => byte * alpha + 100 * (1 - alpha));
      expect(distance(overPage, byGpu), where).toBeLessThanOrEqual(2);
    }
  });
});

const grey = (byte) => [byte, byte, byte];
const multiplied = "vec4f(c * a, a)";
const clear = [0, 0, 0, 0];

describe.each(table.filter(([, , cell]) => cell))(
  "a sprite at twice its size, for %s",
  (row, _, cell) => {
    const sprite = (texel, behind, target) => {
      const url = pngOf(texel, clear);
      const result = `vec4f(${expressionIn(cell)}, a)`;
      return {
        url,
        behind: `rgb(${behind})`,
        target,
        held: { image: url, format: formatIn(cell) },
        result,
      };
    };
    const texels = [
      [255, 255, 255, 255],
      [200, 100, 50, 255],
      [200, 100, 50, 128],
    ];

    async function expectAsCss(drawings) {
      for (const [i, { cssRow, gpuRow }] of (await show(drawings)).entries()) {
        const where = JSON.stringify({ ...drawings[i], cssRow, gpuRow });
        expect(distance(gpuRow, cssRow), where).toBeLessThanOrEqual(2);
      }
    }

    test("has no fringe over its own colour", () =>
      expectAsCss(
        targetsByRow[row].flatMap((target) =>
          texels.map((texel) => sprite(texel, texel.slice(0, 3), target)),
        ),
      ));

    // Linear light and P3 blend otherwise, so they go to a transparent canvas for the browser to blend.
    const targets = targetsByRow[row].map((target) => {
      if (target.isSrgbView || target.isOffscreen)
        return { ...target, ...transparent, isOffscreen: true };
      return target.colorSpace ? { ...target, ...transparent } : target;
    });
    test("fades into another colour as in CSS", () =>
      expectAsCss(
        targets.flatMap((target) => texels.map((texel) => sprite(texel, [30, 90, 160], target))),
      ));
  },
);

test("an image that the shader multiplies gets a dark fringe", async () => {
  const url = pngOf([255, 255, 255, 255], clear);
  const [{ cssRow, gpuRow }] = await show([
    { url, behind: "white", target: {}, held: { image: url }, result: multiplied },
  ]);
  expect([cssRow, gpuRow].map((row) => Math.min(...row.flat()))).toEqual([255, 207]);
});

test("a sprite at a quarter of its size matches its <img>", async () => {
  const random = seeded(1);
  const texelAt = (x, y) =>
    Math.hypot(x - 32, y - 32) < 27 ? times(4, () => random.pick([40, 255])) : clear;
  const url = pngWith(4 * cellPixels, texelAt);
  const [{ cssRow, gpuRow }] = await show([
    { url, behind: "rgb(30 90 160)", target: {}, held: { image: url }, result: "input" },
  ]);
  expect(distance(gpuRow, cssRow)).toBeLessThanOrEqual(2);
});

describe.each(table.filter(([row]) => /^An .*(-srgb|lighting)/.test(row)))(
  "an image for %s",
  (_, __, cell) => {
    test.each([
      ["black and white", [0, 0, 0, 255], [255, 255, 255, 255]],
      ["translucent red and green", [255, 0, 0, 128], [0, 255, 0, 128]],
      ["a colour and a fainter one", [200, 100, 50, 255], [20, 240, 130, 60]],
      ["a colour and a clear texel", [200, 100, 50, 200], [0, 255, 0, 0]],
    ])("mixes %s in linear light, in the sampler and in its mip levels", async (_, ...texels) => {
      const lightOf = ([r, g, b, a]) =>
        [...[r, g, b].map((byte) => decodeSrgb(byte / 255)), 1].map((c) => (c * a) / 255);
      const [left, right] = texels.map(lightOf);
      const mean = left.map((c, i) => (c + right[i]) / 2);
      const format = JSON.stringify(formatIn(cell));
      const texture = `scene.upload(await scene.loadImage("${pngOf(...texels)}"), ${format})`;
      const tab = await openScene();
      expect(expressionIn(cell)).toBe("c");
      for (const level of [0, 3]) {
        const found = await inScene(tab, `scene.sample(${texture}, 0.5, ${level})`);
        expect(distance(found, mean)).toBeLessThan(0.005);
      }
    });
  },
);

test.each([
  [[200, 100, 50, 0], 1],
  [[128, 128, 255, 255], 1],
  [[3, 77, 254, 9], 1 / 1.8],
  [[200, 100, 50, 0], undefined],
])("data of %j in a file with a gamma of %s arrives as its bytes", async (texel, gamma) => {
  const url = pngWith(2, () => texel, gamma);
  const found = await inScene(
    await openScene(),
    `scene.sample(await scene.uploadData("${url}"), 0)`,
  );
  expect(found.map((value) => Math.round(255 * value))).toEqual(texel);
});

test("as a picture, a flat normal with a gamma of 1 becomes 188, 188, 255", async () => {
  const image = `await scene.loadImage("${pngWith(2, () => [128, 128, 255, 255], 1)}")`;
  const found = await inScene(await openScene(), `scene.sample(scene.upload(${image}), 0)`);
  expect(found.map((value) => Math.round(255 * value))).toEqual([188, 188, 255, 255]);
});

describe("cssColour", () => {
  test("gives the colour of any valid CSS, whatever the page's styles", async () => {
    const expected = {
      "var(--brand)": [10, 20, 30, 255],
      "var(--missing, #f008)": [255, 0, 0, 136],
      "light-dark(red, blue)": [0, 0, 255, 255],
      "rgb(200 100 50 / 0.1)": [200, 100, 50, 26],
      "rgb(200 100 50 / 0)": [200, 100, 50, 0],
      "rgb(none 100 50 / none)": [0, 100, 50, 0],
      "color-mix(in srgb, white 20%, black)": [51, 51, 51, 255],
      "color(display-p3 1 0 0)": [255, 0, 0, 255],
      "color(srgb 1e-7 0 1)": [0, 0, 255, 255],
      "hsl(120 100% 25%)": [0, 128, 0, 255],
      currentColor: [1, 2, 3, 255],
      transparent: clear,
      black: [0, 0, 0, 255],
    };
    const tab = await openScene();
    await tab.addStyleTag({
      content:
        "body { color-scheme: dark; color: rgb(1 2 3) } span { color: red; transition: all 9s }",
    });
    for (const [css, bytes] of Object.entries(expected)) {
      const rgba = await inScene(tab, `scene.cssColour("${css}")`);
      expect(
        distance(
          rgba.map((value) => 255 * value),
          bytes,
        ),
        css,
      ).toBeLessThanOrEqual(0.51);
    }
    expect(await tab.evaluate("document.body.childElementCount")).toBe(0);
  });

  test("throws for one that is not valid", async () => {
    const tab = await openScene();
    await tab.addStyleTag({
      content: "* { color: color(srgb 1 0 0); background: color(srgb 1 0 0) }",
    });
    for (const css of ["rebecapurple", "var(--missing)", "", "#12345", "inherit"]) {
      await expect(inScene(tab, `scene.cssColour("${css}")`)).rejects.toThrow(
        `Not a CSS colour: ${css}`,
      );
    }
  });
});

test("a float canvas clips values above 1", async () => {
  const [{ byGpu }] = await show([
    { target: float, held: { light: [4, 0.5, 0, 1] }, result: "input" },
  ]);
  expect(distance(byGpu, [255, 128, 0])).toBeLessThanOrEqual(1);
});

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
  const [byCss, ...canvases] = (await rowsOf(tab, 4)).map(middleOf);
  expect(distance(byCss, [150, 100, 75])).toBeLessThanOrEqual(1);
  expect(distance(canvases, [byCss, byCss, byCss])).toBeLessThanOrEqual(2);
});
