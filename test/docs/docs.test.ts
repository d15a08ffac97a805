import * as fs from "node:fs";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { generatedPages } from "../../scripts/docsSource";
import { isInSignature, isType, loadEntries, withDependencies } from "../../scripts/publicApi";
import * as std from "../../src";
import * as preprocess from "../../src/preprocess";
import * as reflect from "../../src/reflect";
import * as snippets from "../../src/wgsl";
import { accepts, executingDevice } from "../gpu/device";
import { blocks, pages } from "./blocks";
import { brokenLinks, exampleProject, needsBrowser } from "./examples";
import { examples } from "./typeScriptExamples";
import { createPipelines } from "./wgslExamples";

const { run } = exampleProject();

test("the generated pages are fresh; if not, run `npm run docs`", async () => {
  for (const [path, text] of await generatedPages())
    expect(fs.readFileSync(path, "utf8")).toBe(text);
});

test("the signatures of the snippets hold no line of a function's body", () => {
  const signatures = blocks.filter(({ language }) => language === "wgsl signature");
  expect(signatures).toHaveLength(Object.keys(snippets).length);
  const lines = signatures.flatMap(({ code }) => code.split("\n"));
  expect(lines.filter((line) => /^ +(let|var|if|return|\/\/)\s|;$/.test(line))).toEqual([]);
});

test("the README's index and the reference have every function and snippet", () => {
  const lacking = (page, module, spell) =>
    Object.keys(module).filter((name) => !fs.readFileSync(page, "utf8").includes(spell(name)));
  expect(
    lacking("docs/reference.md", { ...std, ...preprocess, ...reflect }, (name) => `### ${name}\n`),
  ).toEqual([]);
  expect(lacking("docs/snippets.md", snippets, (name) => `## ${name}\n`)).toEqual([]);
  expect(
    lacking(
      "README.md",
      { ...std, ...reflect, ...snippets },
      (name) => `\`${name.replace(/\dD$/, "")}\``,
    ),
  ).toEqual([]);
});

test.each(pages)("%s links only to files and headings that exist", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("every block is of a kind that is checked, or plainly not an example", () => {
  expect(new Set(blocks.map(({ language }) => language))).toEqual(
    new Set(["ts", "json", "wgsl", "html", "sh", "ts signature", "wgsl signature"]),
  );
});

test("no example has a `!`, and one has a cast, which is its subject", () => {
  const found = [];
  const visit = (node) => {
    const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
    if (isCast || ts.isNonNullExpression(node)) found.push(node.getText());
    ts.forEachChild(node, visit);
  };
  for (const { code } of blocks.filter(({ language }) => language === "ts"))
    visit(ts.createSourceFile("example.ts", code, 99, true));
  expect(found).toEqual([
    "preprocessWgsl(blur, { includes, defines: { HIGH: true } }).code as typeof code",
  ]);
});

test("the README reaches its functions within 75 lines", () => {
  const [before] = fs.readFileSync("README.md", "utf8").split("\n## Functions by task\n");
  expect(before.split("\n").length).toBeLessThan(75);
});

describe("the reference", () => {
  const page = fs.readFileSync("docs/reference.md", "utf8");
  const entryOf = (name) => page.split(`\n### ${name}\n`)[1].split("\n##")[0];

  test("starts with a link to each function", () => {
    const [opening] = page.split("\n## ");
    const names = Object.keys({ ...std, ...preprocess, ...reflect });
    expect(names.filter((name) => !opening.includes(`(#${name.toLowerCase()})`))).toEqual([]);
  });

  test.each([
    ["supportedSampleType", "sampleCount?"],
    ["wgslTextureType", "comparison?"],
    ["texelCopyLayout", "rowAlignment?"],
    ["texelCopyLayout", "packedBytesPerRow"],
    ["unpadRows", "flipY?"],
    ["reflectWgsl", "immediateSize"],
    ["preprocessWgsl", "includeOnce?"],
  ])("has, under %s, %s", (name, member) => {
    expect(entryOf(name)).toContain(`- \`${member}: `);
  });

  test("spells out each type once, and dumps no nested one", () => {
    const titles = page.match(/^\*\*`\w+`\*\*(?! See)/gm);
    expect(titles).toEqual([...new Set(titles)]);
    expect(entryOf("padRows")).toContain("**`RowOptions`** See [`unpadRows`]");
    expect(page).not.toMatch(/^- `limits.*readonly/m);
  });

  test("names each public type, no private one, and no lint rule", () => {
    const { checker, exported } = loadEntries();
    const types = withDependencies(checker, [...exported.values()], isInSignature).filter(isType);
    const code = page.match(/^```ts signature[^]*?^```|^( *- |\*\*)`.*?`/gm).join();
    const named = types
      .map(({ name }) => name.text)
      .filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    const importable = [...exported].filter(([, item]) => isType(item)).map(([name]) => name);
    expect(named.sort()).toEqual(importable.sort());
    expect(page).not.toContain("eslint");
  });
});

describe.each(["core", "compatibility"])("on a %s device", async (featureLevel) => {
  const device = await executingDevice({ featureLevel });

  // Those that need a canvas run with `npm run test:browser`.
  const canRun = ({ code }) =>
    !needsBrowser({ code }) && (featureLevel === "core" || !code.includes("viewFormats"));
  test.each(examples.filter(canRun))(
    "$where runs, with the values shown",
    async ({ code }) => void (await run(code, device)),
  );

  const advised = [
    ["an sRGB view of a storage texture", ", usage: TEXTURE_BINDING });", " });"],
    ["a shader with immediates", "[], immediateSize })", "[] })"],
  ];
  const exampleWith = (advice) => examples.find(({ code }) => code.includes(advice));
  // One that cannot run here is refused with the advice too.
  test.each(advised.filter(([, advice]) => canRun(exampleWith(advice))))(
    "%s is refused without the manual's advice",
    async (_, advice, without) => {
      const { code } = exampleWith(advice);
      device.pushErrorScope("validation");
      await run(code.replace(advice, without), device);
      expect(await device.popErrorScope()).not.toBeNull();
    },
  );

  test("a pipeline takes an override that has an @id only by that id", async () => {
    const code = "@id(3) override n = 1u; @compute @workgroup_size(n) fn main() {}";
    const module = device.createShaderModule({ code });
    const build = (constants) => () =>
      device.createComputePipeline({ layout: "auto", compute: { module, constants } });
    expect(await accepts(device, build({ n: 8 }))).toBe(false);
    expect(await accepts(device, build({ 3: 8 }))).toBe(true);
    const { main } = reflect.reflectWgsl(code, { constants: { 3: 8 } }).entryPoints;
    expect(main.workgroupSize).toEqual([8, 1, 1]);
  });

  test("what the manual says that compatibility mode lacks, it alone lacks", async () => {
    const usage = GPUTextureUsage.COPY_SRC;
    const srgbView = () =>
      device.createTexture({
        format: "bgra8unorm",
        size: [4],
        usage,
        viewFormats: ["bgra8unorm-srgb"],
      });
    const copyCompressed = () => {
      const texture = device.createTexture({ format: "bc1-rgba-unorm", size: [4, 4], usage });
      const buffer = device.createBuffer({ size: 8, usage: GPUBufferUsage.COPY_DST });
      const encoder = device.createCommandEncoder();
      encoder.copyTextureToBuffer({ texture }, { buffer }, [4, 4]);
      encoder.finish();
    };
    const loadDepth = () =>
      createPipelines(device, "fn f(t: texture_depth_2d) { _ = textureLoad(t, vec2u(), 0); }");
    const cubeArrayView = () =>
      device
        .createTexture({ format: "r8unorm", size: [1, 1, 12], usage })
        .createView({ dimension: "cube-array" });
    for (const action of [srgbView, copyCompressed, loadDepth, cubeArrayView]) {
      expect(await accepts(device, action), action.name).toBe(featureLevel === "core");
    }
  });
});
