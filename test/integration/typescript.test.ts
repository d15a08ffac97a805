// The packed types, on each version of TypeScript, with skipLibCheck off.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { blocks } from "../docs/blocks";
import { modulePrograms, stricterFlags, supportFiles } from "../types/programs";
import { compilers, node, projectFromTarball, tool, write } from "./outside";

const project = projectFromTarball();

/** What tsc says of `programs`, as ES modules or CommonJS, under the flags of `tsc --init`. */
function errorsOf(version, type, programs, compilerOptions) {
  const folder = join(project, version);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(folder);
    expect(node(folder, compilers[version], "--version")).toContain(`Version ${version}.`);
    node(folder, compilers[version], "--init");
  }
  const options = { skipLibCheck: false, noEmit: true, target: "es2022", ...compilerOptions };
  // With it, CommonJS could not be written with `import`.
  options.verbatimModuleSyntax = type === "module";
  const files = Object.keys(programs);
  write(join(folder, type), {
    ...supportFiles,
    ...programs,
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({
      extends: "../tsconfig.json",
      files,
      compilerOptions: options,
    }),
  });
  const args = [compilers[version], "--project", type];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
  });
  return status === 0 ? stdout : `Failed: ${stdout}${stderr}`;
}

function check(version, programs, compilerOptions) {
  for (const type of ["module", "commonjs"]) {
    expect(errorsOf(version, type, programs, compilerOptions)).toBe("");
  }
}

describe.each([
  ["5.9", { types: ["types"], typeRoots: [resolve("node_modules/@webgpu")] }],
  ["6", {}],
  ["7", {}],
])("TypeScript %s", (version, options) => {
  const withGpu = { lib: ["es2022", "dom"], ...options };

  test("takes real WebGPU objects in and our results back", () => {
    const names = ["usage.ts", "values.ts", "reflect.ts"];
    const programs = names.map((name) => [name, fs.readFileSync(`test/types/${name}`, "utf8")]);
    check(version, Object.fromEntries(programs), { ...withGpu, noUncheckedIndexedAccess: false });
  });

  test("takes the manual's vertex layouts with no cast", () => {
    const { code } = blocks.find(({ heading }) => heading === "TypeScript");
    check(version, { "layouts.ts": code }, withGpu);
  });

  test("holds programs to their modules, new and stored", () => {
    check(version, modulePrograms, { ...withGpu, ...stricterFlags });
  });

  test("names the member or the resource that is missing", () => {
    const cases = [
      ["write(structs.Light, { colour: [1] })", "power"],
      ["write(resources.bodies.type, [{ at: [1] }])", "turn"],
      ["write(structs.Room, { lights: [{ power: 1 }], grid: [] })", "colour"],
      ["bindGroupEntries(reflectWgsl(passes).entryPoints.vs, 0, { camra: {} })", "camera"],
    ];
    const source = `import { writeWgslValue as write } from "webgpu-std";
      import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
      import passes from "./passes.wgsl.js";
      import scene from "./scene.wgsl.js";
      const { structs, resources } = reflectWgsl(scene);
      ${cases.map(([line]) => line).join(";\n")}`;
    const [, ...errors] = errorsOf(
      version,
      "module",
      { "wrong.ts": source },
      { lib: ["es2022"] },
    ).split("wrong.ts(");
    expect(errors).toEqual(
      cases.map(([, name]) => expect.stringContaining(`'${name}' is missing`)),
    );
  });

  test("compiles `locate` and a fault's module, and shows the fault where a string is required", () => {
    const folder = join(project, "shaders");
    write(folder, {
      "good.wgsl": "#include <srgb>\nconst a = A;",
      "bad.wgsl": "\n#error No light",
    });
    const command = join(project, "node_modules/webgpu-std/dist/command.js");
    spawnSync(process.execPath, [command, "types", folder, "--locate", "-DA=1"]);
    const read = (name) => fs.readFileSync(join(folder, name), "utf8");
    const modules = { "good.wgsl.ts": read("good.wgsl.ts"), "bad.wgsl.ts": read("bad.wgsl.ts") };
    const user = `import code, { locate } from "./good.wgsl.js";
      export const found: [string, { file: string; line: number }] = [code, locate(1)];`;
    const options = {
      lib: ["es2022"],
      ...stricterFlags,
      noUnusedParameters: true,
      allowUnreachableCode: false,
      isolatedDeclarations: true,
    };
    check(version, { ...modules, "user.ts": user }, options);
    const misuse = { ...modules, "user.ts": user.replace("good", "bad") };
    expect(errorsOf(version, "module", misuse, options)).toContain('"bad.wgsl:2: No light"');
  });

  test("needs no DOM types", () => {
    const entries = ["", "/wgsl", "/preprocess", "/reflect"].map(
      (path) => `export * from "webgpu-std${path}";`,
    );
    check(version, { "user.ts": entries.join("\n") }, { lib: ["es2022"] });
  });
});

test("TypeScript 6 takes any VertexBufferLayout only with @types/web, as the manual says", () => {
  const source = `import type { VertexBufferLayout } from "webgpu-std";
    export const pass = (layout: VertexBufferLayout): GPUVertexBufferLayout => layout;`;
  const programs = { "user.ts": source };
  expect(errorsOf("6", "module", programs, { lib: ["es2022", "dom"] })).toContain(
    "snorm10-10-10-2",
  );
  check("6", programs, { lib: ["esnext"], types: ["web"], typeRoots: [tool("@types")] });
});

test.each([
  ["webgpu-std/reflect", 'Object.values(entry.reflectWgsl("").structs).map((s) => [s, s.members])'],
  ["webgpu-std/reflect", "entry.bindGroupLayoutDescriptors([]).map((group) => group.entries)"],
  ["webgpu-std", 'entry.wgslArray(entry.wgslStruct("S", { a: "array<f32, 2>" }))'],
])("a library can export what %s gives for %s", (name, expression) => {
  const source = `import * as entry from "${name}"; export const result = ${expression};`;
  check("5.9", { "user.ts": source }, { lib: ["es2022"], declaration: true });
});
