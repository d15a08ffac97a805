// The device builds a pipeline from each layout, as the words on the reflect page give it.
import { expect, test } from "vitest";
import { open, settled } from "./chromium";

/** Runs in the page. For each card that has a layout, its entry points and the device's refusal. */
async function buildShownPipelines() {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const spareVertex = `struct SpareOut { @builtin(position) at: vec4f, @location(0) uv: vec2f }
    @vertex fn spare() -> SpareOut { return SpareOut(); }`;
  const module = device.createShaderModule({
    code: document.getElementById("code").value + spareVertex,
  });

  const detailsOf = {
    buffer: ([type, size]) => ({ type, minBindingSize: Number(/\d+/.exec(size)) }),
    sampler: ([type]) => ({ type }),
    texture: ([sampleType, viewDimension, samples]) => ({
      sampleType,
      viewDimension,
      multisampled: !!samples,
    }),
    storageTexture: ([access, format, viewDimension]) => ({ access, format, viewDimension }),
  };
  const results = [];
  for (const card of document.querySelectorAll(".entry:not(:has(.bad))")) {
    const groups = [new Map(), new Map()];
    for (const { cells } of card.querySelectorAll("tbody tr")) {
      const [group, binding, , , layout] = Array.from(cells, (cell) => cell.textContent);
      const [kind, ...words] = layout.split(", ");
      const stages = words.pop().match(/vertex|fragment|compute/g);
      const visibility = stages.reduce(
        (all, stage) => all | GPUShaderStage[stage.toUpperCase()],
        0,
      );
      groups[group].set(binding, {
        binding: Number(binding),
        visibility,
        [kind]: detailsOf[kind](words),
      });
    }
    const title = card.querySelector("h2").firstChild.data;
    const stageNames = card.querySelector("small").textContent.match(/vertex|fragment|compute/g);
    const { vertex, fragment, compute } = Object.fromEntries(
      title.split(" and ").map((entryPoint, i) => [stageNames[i], { module, entryPoint }]),
    );

    device.pushErrorScope("validation");
    const bindGroupLayouts = groups.map((group) =>
      device.createBindGroupLayout({ entries: [...group.values()] }),
    );
    const layout = device.createPipelineLayout({ bindGroupLayouts });
    if (compute) device.createComputePipeline({ layout, compute });
    else {
      device.createRenderPipeline({
        layout,
        vertex: vertex ?? { module, entryPoint: "spare" },
        fragment: fragment && { ...fragment, targets: [{ format: "rgba8unorm" }] },
        depthStencil: { format: "depth24plus", depthWriteEnabled: true, depthCompare: "less" },
      });
    }
    results.push([title, (await device.popErrorScope())?.message]);
  }
  return results;
}

async function paste(code) {
  const page = await open(undefined, "reflect");
  await page.fill("#code", code);
  await settled(page);
  expect(await page.textContent("#error")).toBe("");
  return page;
}

const slot = (binding, group = 0) => `@group(${group}) @binding(${binding})`;
const vertex = (name, at = "vec4f()") =>
  `@vertex fn ${name}() -> @builtin(position) vec4f { return ${at}; }`;
const fragment = (name, colour, input = "") =>
  `@fragment fn ${name}(${input}) -> @location(0) vec4f { return vec4f(${colour}); }`;

const colourAndDepth = `${slot(0)} var colours: texture_2d<f32>;
  ${slot(0)} var depths: texture_depth_2d;
  ${slot(1)} var s: sampler;
  ${fragment("colour", "textureSample(colours, s, vec2f())")}
  ${fragment("depth", "textureSample(depths, s, vec2f())")}`;
const smallAndLarge = `${slot(0)} var<uniform> small: vec2f;
  ${slot(0)} var<uniform> large: array<vec4f, 5>;
  ${fragment("few", "small.x")}
  ${fragment("many", "large[4]")}`;

const uvVertex = (
  name,
  type,
) => `struct ${name}Out { @builtin(position) at: vec4f, @location(0) uv: ${type} }
  @vertex fn ${name}() -> ${name}Out { return ${name}Out(); }`;
const twoPasses = `${slot(0)} var<uniform> light: vec4f; ${slot(0)} var t: texture_2d<f32>;
  ${vertex("shadow", "light")} ${vertex("scene")}
  ${fragment("cutOut", "light")} ${fragment("shade", "textureLoad(t, vec2u(), 0)")}`;

async function choose(page, first, second) {
  if (first) await page.selectOption("#first", first);
  if (second !== undefined) await page.selectOption("#fragment", second);
  await settled(page);
}

test.each([
  [
    "two kinds of texture at one binding",
    colourAndDepth + vertex("vs"),
    [
      ["vs", "colour"],
      ["vs", "depth"],
    ],
  ],
  [
    "the same, with no vertex stage",
    colourAndDepth,
    [
      ["", "colour"],
      ["", "depth"],
    ],
  ],
  [
    "two sizes at one binding",
    smallAndLarge + vertex("vs", "small.xyxy"),
    [
      ["vs", "few"],
      ["vs", "many"],
    ],
  ],
  [
    "two passes, and one with depth alone",
    twoPasses,
    [
      ["scene", "shade"],
      ["shadow", "cutOut"],
      ["shadow", ""],
    ],
  ],
  [
    "two vertex stages and a compute stage",
    `${slot(0)} var t: texture_multisampled_2d<f32>;
    ${slot(3, 1)} var image: texture_storage_2d<r32float, write>;
    ${vertex("a")} ${vertex("b", "textureLoad(t, vec2u(), 0)")} ${fragment("fs", "1")}
    @compute @workgroup_size(1) fn main() { textureStore(image, vec2u(), textureLoad(t, vec2u(), 0)); }`,
    [["a", "fs"], ["b", "fs"], ["main"]],
  ],
])("%s", async (_, code, pipelines) => {
  const page = await paste(code);
  expect(await page.locator(".entry .bad").count()).toBe(0);
  for (const stages of pipelines) {
    await choose(page, ...stages);
    const title = stages.filter(Boolean).join(" and ");
    expect(await page.evaluate(buildShownPipelines)).toEqual([[title, undefined]]);
  }
});

test("a layout whose words are wrong is refused", async () => {
  const page = await paste(colourAndDepth);
  await page.$eval(
    ".entry td:last-child",
    (cell) => (cell.textContent = "texture, uint, 2d, visible to fragment"),
  );
  expect(await page.evaluate(buildShownPipelines)).toEqual([["colour", expect.any(String)]]);
});

test("each pipeline has the size of its own uniform, and the choice outlasts a typo", async () => {
  const code = smallAndLarge + vertex("vs");
  const page = await paste(code);
  await choose(page, "vs", "few");
  expect(await page.textContent(".entry")).toContain("at least 8 bytes");
  await choose(page, "vs", "many");
  for (const edited of [`${code} {`, code]) await page.fill("#code", edited);
  expect(await page.textContent(".entry")).toContain("at least 80 bytes");
});

test.each([
  [["shadow", "shade"], "No layout: one binding would need two kinds of resource."],
  [["scene", "mapped"], "mapped reads a vec2f at @location(0), but scene writes nothing there."],
  [["wide", "mapped"], "mapped reads a vec2f at @location(0), but wide writes vec3f there."],
])("the stages %j are told why they do not fit", async (stages, why) => {
  const mapped = fragment("mapped", "uv, uv", "@location(0) uv: vec2f");
  const page = await paste(twoPasses + uvVertex("wide", "vec3f") + mapped);
  await choose(page, ...stages);
  expect(await page.locator(".entry .bad").allTextContents()).toEqual([why]);
});
