import { describe, expect, test } from "vitest";
import { open, openUnanswered, settings, settled } from "./chromium";

async function paste(code, { prepare, width } = {}) {
  const page = await open(prepare, "reflect", width);
  await page.fill("#code", code);
  await settled(page);
  return page;
}
const titlesOf = (page) =>
  page.$$eval(".row [title]", (cells) => cells.map((cell) => cell.getAttribute("title")));

test("the reflection page maps its own shader, and shows its pipeline's layout", async () => {
  const page = await open(undefined, "reflect");
  if (process.env.REFLECT_SCREENSHOT) {
    await page.screenshot({ path: process.env.REFLECT_SCREENSHOT, fullPage: true });
  }
  expect(await titlesOf(page)).toContain("lights[1].power: f32: 4 bytes at 140");
  const rows = await page.locator(".entry tbody tr").allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, " "))).toEqual([
    "0 0 scene Scene buffer, uniform, at least 144 bytes, visible to vertex and fragment",
    "1 0 albedo texture_2d<f32> texture, float, 2d, visible to fragment",
    "1 1 linear sampler sampler, filtering, visible to fragment",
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
  await settled(page);
  expect(await page.textContent("#error")).toMatch(/^On line 3 of the shader: .*Air/);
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

describe.each(settings)("at $width px, with an adapter: $hasAdapter", (setting) => {
  const { width, hasAdapter, prepare } = setting;
  const rowsOf = async (page, card) =>
    (await page.locator(`${card} tbody tr`).allInnerTexts()).map((row) => row.replace(/\s+/g, " "));
  const slot = "@group(0) @binding(0)";

  test("every member is listed, however far in it lies", async () => {
    const page = await paste(
      "struct Skin { bones: array<mat4x4f, 64>, count: u32, tint: vec3f }",
      setting,
    );
    expect(await rowsOf(page, ".struct")).toEqual([
      "bones array<mat4x4f, 64> 0 4096",
      "count u32 4096 4",
      "tint vec3f 4112 12",
    ]);
  });

  test("in the sample, no word is broken, cut off or out of view", async () => {
    const page = await open(prepare, "reflect", width);
    const unreadable = await page.$eval("#results", (results) => {
      const found = [];
      const texts = document.createTreeWalker(results, NodeFilter.SHOW_TEXT);
      for (let text = texts.nextNode(); text; text = texts.nextNode()) {
        const right = Math.min(
          text.parentElement.getBoundingClientRect().right,
          text.parentElement.closest("section").getBoundingClientRect().right,
        );
        for (const { 0: word, index } of text.data.matchAll(/\w+/g)) {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          const boxes = range.getClientRects();
          if (boxes.length !== 1 || boxes[0].right > right + 1) found.push(word);
        }
      }
      return found;
    });
    expect(unreadable).toEqual([]);
    expect(await page.textContent("#error")).toBe("");
  });

  test.each(["ambientOcclusionStrength: f32", `${"long".repeat(30)}: f16`])(
    "a row of 16 bytes fits, with all of %s",
    async (member) => {
      const page = await paste(`struct Mat { a: vec3f, ${member} }`, setting);
      const overflowing = (all) => all.filter((box) => box.scrollWidth > box.clientWidth);
      expect(await page.$$eval("section, .map, .row, .member", overflowing)).toEqual([]);
      expect(await page.locator(".member").last().textContent()).toBe(member);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    },
  );

  test("the keyboard scrolls a table to a long name's end", async () => {
    const page = await paste(`struct S { ${"long".repeat(30)}: f16 }`, setting);
    const table = page.locator(".scroll");
    await table.press("ArrowRight");
    await expect.poll(() => table.evaluate((box) => box.scrollLeft)).toBeGreaterThan(0);
  });

  test.each([
    ["#include <srgb>\nfn f()\n  return;\n}", /^On line 3 .*expected '\{'/, /^On line 4 /],
    ["struct S {\n  a: f32\n  b: f32\n}", /^On line 3 .*expected '\}'/, /^On line 2 .*one type/],
    ["#include <srgb>\nfn f() {\n  _ = 1);\n}", /^On line 3 .*expected ';'/, /"\{" on line 2Go/],
    [`${slot} var<uniform> air: Air;`, /unresolved type 'Air'/, /Air is not declared/],
  ])("%j has the compiler's fault, or else reflection's", async (code, compilers, ours) => {
    const page = await paste(code, setting);
    expect(await page.locator("#error p").allTextContents()).toEqual([
      expect.stringMatching(hasAdapter ? compilers : ours),
    ]);
  });

  test("a slip above an #include comes before what it causes in the snippet", async () => {
    const page = await paste('const a = 1\n#include "srgb"', setting);
    const [first, ...others] = await page.locator("#error p").allTextContents();
    expect(first).toMatch(/^On line 1 of the shader/);
    expect(others.some((text) => /snippet srgb, which line 2 includes/.test(text))).toBe(
      hasAdapter,
    );
  });

  test("a fault in a snippet leads to its live #include, not to a dead one", async () => {
    const dead = "#if 0\n#include <srgb>\n#endif\n/*\n#include <srgb>\n*/";
    const page = await paste(`${dead}\nfn srgbFromLinear() {}\n#include <srgb>`, setting);
    expect(await page.textContent("#error")).toMatch(/which line 8 includes: .*Go to line 8$/s);
  });

  test("a uniform that needs the standard layout has a note, and storage has none", async () => {
    const page = await paste(
      `struct Blur { weights: array<f32, 4> }
      ${slot} var<uniform> blur: Blur; @group(0) @binding(1) var<storage> stored: Blur;`,
      setting,
    );
    expect(await page.locator(".uniform").allTextContents()).toEqual([
      expect.stringMatching(/^blur.*Blur.weights has a stride of 4, not a multiple of 16/),
    ]);
  });

  test("a long name does not push the layout out of view", async () => {
    const page = await paste(
      `${slot} var metallicRoughnessTexture: texture_depth_multisampled_2d;
      @fragment fn fs() { _ = metallicRoughnessTexture; }`,
      setting,
    );
    const box = await page.$eval(".entry .scroll", (box) => [box.scrollWidth, box.clientWidth]);
    expect(box[0]).toBe(box[1]);
  });

  test("an #include that fails names the snippets", async () => {
    const page = await paste('#include "srgb.wgsl"', setting);
    expect(await page.textContent("#error")).toMatch(/^On line 1.*The snippets are .*\bsrgb, /);
    expect(await page.textContent("header")).toContain("#include");
  });

  test("each layout of the sample takes at most two lines", async () => {
    const page = await open(prepare, "reflect", width);
    const lineCounts = await page.$$eval(".entry td:last-child", (cells) =>
      cells.map((cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      }),
    );
    expect(lineCounts).toHaveLength(3);
    expect(Math.max(...lineCounts)).toBeLessThanOrEqual(2);
  });

  test("what only reflection cannot work out is told", async () => {
    const page = await paste("@compute @workgroup_size(array(8)[0]) fn main() {}", setting);
    expect(await page.textContent("#error")).toContain("cannot work out the value");
  });

  test("a clash has the line of its declaration, not that of a comment or a local", async () => {
    const page = await paste(
      `// var b: sampler;
      fn other() { var b: f32; }
      ${slot} var a: sampler;
      ${slot} var /* Second */ b: sampler;
      @fragment fn fs() { _ = a; _ = b; }`,
      setting,
    );
    expect(await page.textContent("#error")).toMatch(
      /^On line 4 of the shader: fs uses both a and b/,
    );
  });

  test("both stages show one layout, with its visibility", async () => {
    const page = await paste(
      `${slot} var t: texture_2d<f32>; @group(0) @binding(1) var s: sampler;
      @vertex fn vs() -> @builtin(position) vec4f { return textureLoad(t, vec2u(), 0); }
      @fragment fn fs() -> @location(0) vec4f { return textureSample(t, s, vec2f()); }
      @compute @workgroup_size(1) fn main() { _ = textureLoad(t, vec2u(), 0); }`,
      setting,
    );
    const shared = "0 0 t texture_2d<f32> texture, float, 2d, visible to vertex and fragment";
    expect(await rowsOf(page, ".entry")).toEqual([
      shared,
      "0 1 s sampler sampler, filtering, visible to fragment",
    ]);
    await page.selectOption("#first", "main");
    expect(await rowsOf(page, ".entry")).toEqual([
      "0 0 t texture_2d<f32> texture, unfilterable-float, 2d, visible to compute",
    ]);
  });

  test.each(["@builtin(front_facing) ff: bool", "flags: array<vec2<bool>, 2>"])(
    "a struct with %s has no layout, and is not called invalid",
    async (member) => {
      const page = await paste(`struct In { ${member} }`, setting);
      expect(await page.textContent(".left-out")).toMatch(
        /no layout in a buffer.*cannot hold ".*bool/,
      );
      expect(await page.textContent("body")).not.toContain("Invalid");
    },
  );

  if (hasAdapter) {
    test("a long message is cut, keeps its lines, and leaves the faulty line in view", async () => {
      const page = await open(prepare, "reflect", width);
      await page.fill("#code", (await page.inputValue("#code")).replace("at.xy", "at.xyz"));
      await settled(page);
      const message = await page.innerText("#error p");
      expect(message).toMatch(/^On line 27 of the shader: no matching call.*\n.*candidate/);
      expect(message.length).toBeLessThan(400);
      await page.click("#error button");
      const onTop = await page.$eval("#code", (editor) => {
        const { lineHeight, paddingTop } = getComputedStyle(editor);
        const { x, y } = editor.getBoundingClientRect();
        const down = parseFloat(paddingTop) + 26.5 * parseFloat(lineHeight) - editor.scrollTop;
        return document.elementFromPoint(x + 20, y + down)?.id;
      });
      expect(onTop).toBe("code");
    });
  }

  test("a misspelt type is a fault with its line, and a bool is none", async () => {
    const page = await paste("// This struct is wrong.\nstruct S { a: f32, b: vec3ff }", setting);
    expect(await page.locator("#error p").allTextContents()).toEqual([
      expect.stringMatching(/^On line 2 .*vec3ff/),
    ]);
    await page.fill("#code", "struct S { on: bool }");
    await settled(page);
    expect(await page.textContent("#error")).toBe("");
    expect(await page.textContent(".left-out")).toMatch(/no layout.*bool/);
  });

  test("a binding that nothing uses is shown as unused", async () => {
    const page = await paste(`${slot} var s: sampler;`, setting);
    expect(await page.textContent(".unused h2")).toContain("Unused");
    expect(await rowsOf(page, ".unused")).toEqual(["0 0 s sampler"]);
  });

  test.each([
    ["@fragmnt fn fs() {}", /attribute/],
    ["@fragment fn fs() { _ = albdo; }", /albdo/],
  ])("%s has the compiler's message, or a note that there is none", async (line, message) => {
    const page = await paste(
      `#include <srgb>\n${slot} var albedo: texture_2d<f32>;\n${line}`,
      setting,
    );
    expect(await page.isVisible("#unchecked")).toBe(!hasAdapter);
    expect(await page.textContent("#error")).toMatch(
      hasAdapter ? /^On line 3 of the shader/ : /^$/,
    );
    if (hasAdapter) expect(await page.textContent("#error")).toMatch(message);
  });

  test.each(["texture_2d<f32>", "sampler"])(
    "a sampler and a %s clash in plain words",
    async (type) => {
      const page = await paste(
        `${slot} var a: sampler;\n${slot} var b: ${type};
      @fragment fn fs() { _ = a; _ = b; }
      @compute @workgroup_size(1) fn later() {}`,
        setting,
      );
      expect(await page.textContent("#error")).toMatch(
        /^On line 2 .*fs uses both a and b, which have @group\(0\) @binding\(0\)/,
      );
      expect(await page.textContent("body")).not.toContain("onlyGroups");
      await page.selectOption("#first", "");
      // A sampler and a texture have no layout to show.
      expect([await page.locator(".entry").count(), (await rowsOf(page, ".entry")).length]).toEqual(
        [1, type === "sampler" ? 2 : 0],
      );
    },
  );

  test("a runtime-sized array goes on", async () => {
    const page = await paste(
      "struct S { a: vec4f, b: array<f32> } struct T { c: array<array<f32, 2>> }",
      setting,
    );
    expect((await titlesOf(page)).join()).not.toContain("padding");
    expect(await rowsOf(page, ".struct")).toEqual([
      "a vec4f 0 16",
      "b array<f32> 16 4 per element",
      "c array<array<f32, 2>> 0 8 per element",
    ]);
    expect(await page.getByText("The array goes on").count()).toBe(2);
  });

  test("after Back, the cards are those of the editor's text", async () => {
    const page = await paste("struct Mine { a: f32 }", setting);
    await page.evaluate("window.isOldPage = true");
    await page.goto(new URL("../formats/", page.url()).href);
    await page.goBack();
    expect(await page.evaluate("window.isOldPage")).toBeUndefined();
    await expect.poll(() => page.inputValue("#code")).toBe("struct Mine { a: f32 }");
    await expect.poll(() => rowsOf(page, ".struct")).toEqual(["a f32 0 4"]);
  });

  test("a fault on line 40 is in view, and a key leads to its numbered line", async () => {
    const faulty = `${slot} var<uniform> air: Air;`;
    const page = await paste(`${"//\n".repeat(39)}${faulty}${"\n//".repeat(40)}`, setting);
    const isInView = async (selector) => {
      const { y, height } = await page.locator(selector).boundingBox();
      return y >= 0 && y + height <= page.viewportSize().height;
    };
    expect(await isInView("#error")).toBe(true);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    const selected = ({ value, selectionStart, selectionEnd }) =>
      value.slice(selectionStart, selectionEnd);
    expect(await page.$eval("#code:focus", selected)).toBe(faulty);
    const numberAtMiddle = () =>
      page.$eval("#lines", (numbers) => {
        const { x, y, width, height } = numbers.getBoundingClientRect();
        const { offset } = document.caretPositionFromPoint(x + width / 2, y + height / 2);
        return numbers.textContent.slice(0, offset).split("\n").length;
      });
    await expect.poll(numberAtMiddle).toBe(40);
  });
});

test.each([375, 1280])(
  "at %i px, the page works and says so while no adapter answers",
  async (width) => {
    const page = await openUnanswered("reflect", width);
    await page.fill("#code", "struct S { a: f32 }");
    expect(await titlesOf(page)).toEqual(["a: f32: 4 bytes at 0"]);
    expect(await page.isVisible("#unchecked")).toBe(true);
    await settled(page);
  },
);

test("once its device is lost, the page says that no compiler checks the shader", async () => {
  const page = await open(() => {
    const { requestDevice } = GPUAdapter.prototype;
    GPUAdapter.prototype.requestDevice = async function (...args) {
      return (globalThis.device = await requestDevice.apply(this, args));
    };
  }, "reflect");
  expect(await page.isVisible("#unchecked")).toBe(false);
  await page.evaluate("device.destroy()");
  await page.fill("#code", "fn f() { let a = 1 }");
  await expect.poll(() => page.isVisible("#unchecked")).toBe(true);
  await settled(page);
});
