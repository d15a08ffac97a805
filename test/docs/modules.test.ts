// The two recipes that make typed modules, as they stand in the manual.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createLogger, createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { userProject } from "../userProject";
import { blocks } from "./examples";

const [script, plugin] = blocks.filter(({ heading }) => heading === "Make typed modules");

const light = (member) => `struct Light { colour: vec3f, ${member}: f32 }\n`;
const bad = "\n\n@group(0) var image: texture_2d<f32>;\n";

/** A project whose program reads `Light.power`. */
function project(files) {
  const { folder, write, errorsIn } = userProject();
  for (const [path, text] of Object.entries(files)) write(path, text);
  const main = write(
    "src/main.ts",
    `import { reflectWgsl } from "webgpu-std/reflect";
    import code from "./shaders/light.wgsl.js";
    console.log(reflectWgsl(code).structs.Light.members.power.offset);`,
  );
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return { folder, write, node, typeErrors: () => errorsIn([main]).join() };
}

test("the script makes a module that tsc holds the program to, and names a bad file", () => {
  const { write, node, typeErrors } = project({ "modules.js": script.code });
  const generate = (code) => (write("src/shaders/light.wgsl", code), node("modules.js"));
  generate(light("power"));
  expect(typeErrors()).toBe("");
  generate(light("watts"));
  expect(typeErrors()).toMatch(/'power' does not exist/);
  const { status, stdout, stderr } = generate(bad);
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/light.wgsl[^]*line 3/)]);
});

const viteFiles = (options) => ({
  "wgslModules.ts": plugin.code,
  "vite.config.ts": `import { wgslModules } from "./wgslModules.js";
    const plugins = [wgslModules(["src/shaders/light.wgsl"], ${options})];
    export default { plugins, build: { modulePreload: false } };`,
  "index.html": '<script type="module" src="/src/main.ts"></script>',
});

const setups = [
  {
    name: "as it is",
    files: viteFiles("undefined"),
    edited: "src/shaders/light.wgsl",
    badPlace: /line 3 of src.shaders.light.wgsl/,
  },
  {
    name: "preprocessed",
    files: {
      ...viteFiles('{ defines: { f32: "u32" } }'),
      "src/shaders/light.wgsl": '\n\n\n\n#include "./lib/struct.wgsl"',
    },
    edited: "src/shaders/lib/struct.wgsl",
    badPlace: /line 3 of src.shaders.lib.struct.wgsl/,
  },
];

test.each(setups)("Vite builds a shader $name", ({ files, edited, badPlace }) => {
  const { folder, write, node, typeErrors } = project({ ...files, [edited]: light("power") });
  const build = () => node(resolve("node_modules/vite/bin/vite.js"), "build");
  expect(build()).toMatchObject({ status: 0 });
  const [bundle] = /assets\/.*\.js/.exec(readFileSync(join(folder, "dist/index.html"), "utf8"));
  expect(`${execFileSync(process.execPath, [join(folder, "dist", bundle)])}`).toContain("12");
  expect(typeErrors()).toBe("");
  write(edited, bad);
  expect(build()).toMatchObject({ status: 1, stderr: expect.stringMatching(badPlace) });
});

test.each(setups)("Vite serves a shader $name", async ({ files, edited, badPlace }) => {
  const { folder, write, typeErrors } = project({ ...files, [edited]: light("power") });
  const checkout = process.cwd();
  process.chdir(folder);
  onTestFinished(() => process.chdir(checkout));
  const server = await createServer({
    customLogger: createLogger("silent"),
    server: { host: "127.0.0.1", port: 0 },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const [origin] = server.resolvedUrls.local;
  const get = async (path) => (await fetch(new URL(path, origin))).text();
  const [modulePath] = /\/src\/shaders\/[^"]*/.exec(await get("/src/main.ts"));
  expect(await get(modulePath)).toContain("power: ");
  expect(typeErrors()).toBe("");

  const sent = vi.spyOn(server.environments.client.hot, "send");
  /** Saves until the page is told, since the watcher starts late and passes over quick saves. */
  const save = (code, message) => {
    sent.mockClear();
    const check = () => {
      if (sent.mock.calls.length === 0) write(edited, code);
      expect(sent.mock.calls.flat()).toContainEqual(expect.objectContaining(message));
    };
    return vi.waitFor(check, { interval: 500, timeout: 60_000 });
  };
  const err = expect.objectContaining({ message: expect.stringMatching(badPlace) });
  await save(bad, { type: "error", err });
  await save(light("watts"), { type: "full-reload" });
  expect(await get(modulePath)).toContain("watts: ");
  expect(typeErrors()).toMatch(/'power' does not exist/);
});
