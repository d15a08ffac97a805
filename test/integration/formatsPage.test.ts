import { describe, expect, test } from "vitest";
import { formatNames, specFormats, vertexFormatNames } from "../spec";
import { open, openUnanswered, settings, settled, withoutAdapter } from "./chromium";

const formatCount = formatNames.length + vertexFormatNames.length;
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
    /^6\.4 5×4 4 1 float texture-compression-astc ✓ ✓ – – /,
  );
  expect(await rowOf(page, "r32float")).toMatch(
    /^32 1×1 1 1 unfilterable-float,\nor float with\nfloat32-filterable {2}✓ ✓\* ✓ .* float32-filterable/,
  );
  expect(await rowOf(page, "unorm8x4")).toBe("4 4 unorm vec4f");
});

test("the search takes several words, in any case, and as text", async () => {
  const page = await open();
  await page.fill("#search", " SRGB bgra");
  expect(await shownNames(page)).toEqual(["bgra8unorm-srgb"]);
  for (const pasted of ['"bgra8unorm-srgb"', "'bgra8unorm-srgb',", "`bgra8unorm-srgb`"]) {
    await page.fill("#search", pasted);
    expect(await shownNames(page)).toEqual(["bgra8unorm-srgb"]);
  }
  await page.fill("#search", "<img src=x> (");
  expect(await page.textContent("#count")).toBe(`0 of ${formatCount}`);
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
  const path = process.env.SCREENSHOT;
  if (path) await page.locator("#gather").screenshot({ path });
});

test.each([
  ["no WebGPU", () => delete Navigator.prototype.gpu],
  ["no adapter", withoutAdapter],
])("with %s, it says so and shows the spec's facts", async (_, prepare) => {
  const page = await open(prepare);
  expect(await page.textContent("#status")).toContain("no WebGPU");
  expect(await page.isVisible("#gather")).toBe(false);
  expect(await shownNames(page)).toHaveLength(formatCount);
  expect(await rowOf(page, "r32float")).toBe("32 1×1 1 1 unfilterable-float  ✓ – ✓ – ✓ – ✓ ✓ ✓ ✓");
});

describe.each(settings)(
  "at $width px, with an adapter: $hasAdapter",
  ({ width, hasAdapter, prepare }) => {
    /** The cells under a heading, by format. */
    const columnOf = (page, heading) =>
      page.$eval(
        "#textures",
        ({ rows: [headings, ...rows] }, heading) => {
          const index = [...headings.cells].findIndex((cell) => cell.textContent === heading);
          return Object.fromEntries(
            rows.map(({ cells }) => [cells[0].textContent, cells[index].textContent]),
          );
        },
        heading,
      );

    test("each format has its gamma, and a cost that the spec gives as a range says so", async () => {
      const page = await open(prepare, "formats", width);
      const [gammas, bits] = [
        await columnOf(page, "Gamma"),
        await columnOf(page, "Bits per texel"),
      ];
      for (const format of formatNames) {
        expect(gammas[format], format).toBe(format.endsWith("srgb") ? "2.2" : "1");
        const { min, max } = specFormats[format].memoryCostBytes ?? {};
        expect(bits[format], format).toMatch(min < max ? `at least ${8 * min}` : /^[\d.]+$/);
      }
    });

    test("what needs a feature names it", async () => {
      const page = await open(prepare, "formats", width);
      const { r32float, rgba32float, r16float } = await columnOf(page, "Sample type");
      const expected = hasAdapter
        ? "unfilterable-float,\nor float with\nfloat32-filterable"
        : "unfilterable-float";
      expect([r32float, rgba32float, r16float]).toEqual([expected, expected, "float"]);
      expect((await columnOf(page, "Render")).rg11b10ufloat).toBe(hasAdapter ? "✓*" : "–");
      expect((await rowOf(page, "rg11b10ufloat")).includes("rg11b10ufloat-renderable")).toBe(
        hasAdapter,
      );
    });

    test("a search for unfilterable finds the 32-bit floats", async () => {
      const page = await open(prepare, "formats", width);
      await page.fill("#search", "unfilterable 32float");
      expect(await shownNames(page)).toEqual(["r32float", "rg32float", "rgba32float"]);
    });

    test("the name stays in view while the table scrolls sideways", async () => {
      const page = await open(prepare, "formats", width);
      const onTop = await page.$eval("#textures", ({ parentElement }) => {
        parentElement.scrollLeft = 9999;
        const { x } = parentElement.getBoundingClientRect();
        const { y } = parentElement.querySelector("tbody tr").getBoundingClientRect();
        return document.elementFromPoint(x + 20, y + 10).textContent;
      });
      expect(onTop).toBe("r8unorm");
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    });

    test("a block is found as it is typed, and nothing moves while the page loads", async () => {
      const page = await open(prepare, "formats", width);
      // The script is held back, so that the page is seen as it first shows.
      let release;
      const promise = new Promise((resolve) => (release = resolve));
      await page.route("**/main.js", (route) => promise.then(() => route.continue()));
      await page.reload({ waitUntil: "commit" });
      await page.waitForFunction(
        "document.querySelector('#status') && document.styleSheets[0]?.cssRules[0].styleSheet",
      );
      await page.fill("#search", "bc7 4x4");
      const before = await page.locator("#search").boundingBox();
      release();
      await settled(page);
      expect(await page.locator("#search").boundingBox()).toEqual(before);
      expect(await shownNames(page)).toEqual(["bc7-rgba-unorm", "bc7-rgba-unorm-srgb"]);
      expect(await page.isVisible("#ours canvas")).toBe(hasAdapter);
    });
  },
);

test.each([
  [375, "GPU.prototype.requestAdapter"],
  [1280, "GPUAdapter.prototype.requestDevice"],
])("at %i px, the tables work while %s does not answer", async (width, method) => {
  const page = await openUnanswered("formats", width, method);
  await page.fill("#search", "srgb bgra");
  expect(await shownNames(page)).toEqual(["bgra8unorm-srgb"]);
  await settled(page);
  expect(await page.textContent("#status")).toContain("Looking for an adapter");
});
