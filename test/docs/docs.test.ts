import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { generatedPages } from "../../scripts/docsSource";
import * as std from "../../src";
import * as preprocess from "../../src/preprocess";
import * as snippets from "../../src/wgsl";
import { compilationMessages, executingDevice } from "../gpu/device";
import { asUserCode, typeErrors } from "../typeErrors";
import { blocks, needsBrowser, pages } from "./examples";

const device = await executingDevice();
Object.assign(globalThis, { device, expect });

// The examples become modules in a user's project, with the files that they speak of.
const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "docs-")));
afterAll(() => fs.rmSync(project, { recursive: true }));
function write(path, text) {
  fs.mkdirSync(dirname(join(project, path)), { recursive: true });
  fs.writeFileSync(join(project, path), text);
  return join(project, path);
}
write("shaders/main.wgsl", '#include "./lib/light.wgsl"');
write(
  "shaders/lib/light.wgsl",
  "#include <srgb>\nfn light() -> vec3f { return srgbFromLinear(vec3f()); }",
);
write("bitsPerTexel.ts", fs.readFileSync("standalone/bitsPerTexel.ts"));

// The reference leaves its imports out.
const imports = `import { ${Object.keys(std)} } from "webgpu-std"; import { ${Object.keys(preprocess)} } from "webgpu-std/preprocess";`;
const examples = blocks
  .filter(({ language }) => language === "ts")
  .map(({ where, code }) => ({
    where,
    name: where.replace(/\W/g, "-"),
    code: `${where.includes("reference") ? imports : "export {};"}\n${code}`,
  }));

test("the generated pages are fresh; if not, run `npm run docs`", async () => {
  for (const [path, text] of await generatedPages())
    expect(fs.readFileSync(path, "utf8")).toBe(text);
});

test("the README's index and the reference have every function and snippet", () => {
  const lacking = (page, module, spell) =>
    Object.keys(module).filter((name) => !fs.readFileSync(page, "utf8").includes(spell(name)));
  expect(
    lacking("docs/reference.md", { ...std, ...preprocess }, (name) => `### ${name}\n`),
  ).toEqual([]);
  expect(lacking("docs/snippets.md", snippets, (name) => `## ${name}\n`)).toEqual([]);
  expect(
    lacking("README.md", { ...std, ...snippets }, (name) => `\`${name.replace(/\dD$/, "")}\``),
  ).toEqual([]);
});

test.each(pages)("%s links only to files that exist", (page) => {
  const links = [...fs.readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#]+)/g)].map(
    ([, path]) => path,
  );
  expect(links.filter((path) => !fs.existsSync(join(dirname(page), path)))).toEqual([]);
});

test("every block is of a kind that is checked, or plainly not an example", () => {
  expect(new Set(blocks.map(({ language }) => language))).toEqual(
    new Set(["ts", "wgsl", "sh", "ts signature", "wgsl signature"]),
  );
});

test("every TypeScript example type-checks", () => {
  const files = examples.map(({ name, code }) => write(`${name}.ts`, code));
  const ambient = write("ambient.d.ts", "declare const device: GPUDevice;");
  const types = [...asUserCode.types, "node", "vite/client"];
  expect(typeErrors([...files, ambient], { ...asUserCode, types })).toEqual([]);
});

// The one that needs a canvas runs in test/integration/browser.test.ts.
test.each(examples.filter((example) => !needsBrowser(example)))(
  "$where runs, with the values shown",
  async ({ name, code }) => {
    const checkout = process.cwd();
    process.chdir(project);
    onTestFinished(() => process.chdir(checkout));
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
    expect(checked).not.toContain("// =>");
    await import(write(`${name}.run.ts`, checked));
  },
);

test.each(blocks.filter(({ language }) => language === "wgsl"))(
  "$where compiles",
  async ({ code }) => {
    const messages = await compilationMessages(
      device,
      std.injectWgsl(code, ...Object.values(snippets)),
    );
    expect(messages.map(({ message }) => message)).toEqual([]);
  },
);
