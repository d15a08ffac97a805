// The command beside tsc and Vite, in the order of the manual's scripts.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { build, createLogger, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { releaseScript } from "../docs/examples";
import { userProject } from "../userProject";
import { broken, command, eventually, project } from "./project";

const shader = (member, resource) => `struct Light { colour: vec3f, ${member}: f32 }
  @group(0) @binding(0) var<uniform> ${resource}: Light;
  @fragment fn fs() { _ = ${resource}; }`;

const program = (member, resource) => `
  import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
  import code from "./light.wgsl.js";
  const { structs, entryPoints } = reflectWgsl(code);
  const entries = bindGroupEntries(entryPoints.fs, 0, { ${resource}: {} });
  console.log(\`\${structs.Light.members.${member}.offset} \${entries.length}\`);`;

const programs = {
  "webgpu-std": command,
  tsc: resolve("node_modules/typescript/bin/tsc"),
  vite: resolve("node_modules/vite/bin/vite.js"),
};

function viteProject() {
  const { folder, errorsIn } = userProject();
  const app = project(
    {
      "index.html": '<script type="module" src="/src/main.ts"></script>',
      "vite.config.js": `export default {
        build: { modulePreload: false, rollupOptions: { output: { entryFileNames: "main.js" } } },
      };`,
      "src/light.wgsl": shader("power", "light"),
      "src/main.ts": program("power", "light"),
    },
    folder,
  );
  const config = { root: folder, customLogger: createLogger("silent") };
  return { ...app, config, typeErrors: () => errorsIn([app.at("src/main.ts")]).join() };
}

test("the first build after each change passes exactly when shader and program agree", async () => {
  const { at, types, write, typeErrors, config } = viteProject();
  const buildAndRun = async () => {
    const failure = types("src").stderr || typeErrors();
    if (failure) return failure;
    await build(config);
    return execFileSync(process.execPath, [at("dist/main.js")], { encoding: "utf8" });
  };
  expect(await buildAndRun()).toBe("12 1\n");
  write("src/light.wgsl", shader("watts", "light"));
  expect(await buildAndRun()).toMatch(/'power' does not exist/);
  write("src/light.wgsl", shader("power", "lamp"));
  expect(await buildAndRun()).toMatch(/'lamp' is missing/);
  write("src/light.wgsl", shader("watts", "lamp"));
  write("src/main.ts", program("watts", "lamp"));
  expect(await buildAndRun()).toBe("12 1\n");
  write("src/main.ts", program("watts", "lmap"));
  expect(await buildAndRun()).toMatch(/'lamp' is missing/);
});

test("the module of a fault shows it where a string is required, and a bundle keeps its error", async () => {
  const { at, types, write, typeErrors, config } = viteProject();
  write("src/light.wgsl", broken);
  types("src");
  expect(typeErrors()).toContain('{ fault: "light.wgsl:3: Invalid WGSL');
  write("src/main.ts", 'import code from "./light.wgsl.js"; console.log(code);');
  types("src");
  expect(typeErrors()).toBe("");
  await build(config);
  const run = () => execFileSync(process.execPath, [at("dist/main.js")], { stdio: "pipe" });
  expect(run).toThrow(/Error: light.wgsl:3: /);
});

describe("the manual's release build, beside a watch", () => {
  const branches = "#ifdef RELEASE\nconst isRelease = 1;\n#else\nconst isDebug = 1;\n#endif";

  /** Runs the script as a shell would. With an `edit`, the shader is saved before tsc starts. */
  async function buildBesideWatch(edit) {
    const { at, watch, write, load } = viteProject();
    write("src/light.wgsl", branches);
    write("src/main.ts", 'import code from "./light.wgsl.js"; console.log(code);');
    const compilerOptions = { noEmit: true, module: "nodenext", skipLibCheck: true, types: [] };
    write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
    const watcher = await watch(["src"]);
    let last;
    for (const step of releaseScript.split(" && ")) {
      const [program, ...args] = step.split(" ");
      if (program === "tsc") await eventually(() => expect(watcher.stdout).toContain("RELEASE"));
      if (program === "tsc" && edit) {
        write("src/light.wgsl", edit);
        await eventually(() => expect(load("src/light.wgsl")).toContain("Edited"));
      }
      const options = { cwd: at("."), encoding: "utf8" };
      last = spawnSync(process.execPath, [programs[program], ...args], options);
      if (last.status !== 0) break;
    }
    const bundled = execFileSync(process.execPath, [at("dist/main.js")], { encoding: "utf8" });
    return { status: last.status, stderr: last.stderr, bundled };
  }

  test("passes with the release branch", async () => {
    const bundled = "const isRelease = 1;\n";
    expect(await buildBesideWatch()).toEqual({ status: 0, stderr: "", bundled });
  });

  test("and keeps it, if the shader is saved meanwhile", async () => {
    const bundled = "// Edited\nconst isRelease = 1;\n";
    const result = await buildBesideWatch(`// Edited\n${branches}`);
    expect(result).toEqual({ status: 0, stderr: "", bundled });
  });
});

/** Saves a little differently until `check` passes, since Vite's own watcher starts late. */
async function saveUntil(write, text, check) {
  let saves = 0;
  const save = () => write("src/light.wgsl", `${text}\n// ${saves++}`);
  const timer = setInterval(save, 3000);
  save();
  await eventually(check).finally(() => clearInterval(timer));
}

test("`vite build --watch` builds the edited shader", async () => {
  const { at, watch, read, write } = viteProject();
  await watch(["src"]);
  const child = spawn(process.execPath, [programs.vite, "build", "--watch"], {
    cwd: at("."),
    stdio: "ignore",
  });
  const exited = new Promise((resolve) => child.on("exit", resolve));
  onTestFinished(() => (child.kill(), exited));
  await eventually(() => expect(read("dist/main.js")).toContain("power: f32"));
  await saveUntil(write, shader("watts", "light"), () =>
    expect(read("dist/main.js")).toContain("watts: f32"),
  );
});

test("the dev server starts with a broken shader, and serves each fault and each mending", async () => {
  const { watch, write, config } = viteProject();
  write("src/light.wgsl", broken);
  const watcher = await watch(["src"]);
  const server = await createServer({
    ...config,
    server: { host: "127.0.0.1", port: 0 },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const [origin] = server.resolvedUrls.local;
  const served = async () => (await fetch(new URL("/src/light.wgsl.ts", origin))).text();
  expect(await served()).toContain('throw new Error("light.wgsl:3: ');
  await saveUntil(write, shader("watts", "light"), async () =>
    expect(await served()).toContain("watts: f32"),
  );
  await saveUntil(write, "#error Stop", async () =>
    expect(await served()).toContain("light.wgsl:1: Stop"),
  );
  await eventually(() => expect(watcher.stderr).toContain("src/light.wgsl:1: Stop"));
});
