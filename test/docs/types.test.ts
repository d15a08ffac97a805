// The manual's examples, as the compiler of a new project sees them.
import { expect, test } from "vitest";
import { exampleProject } from "./examples";
import { examples } from "./typeScriptExamples";

const { write, errorsIn } = exampleProject();

test("every TypeScript example compiles under the flags of `tsc --init`", () => {
  const files = examples.map(({ name, code }) => write(`${name}.ts`, code));
  const ambient = write("ambient.d.ts", "declare const device: GPUDevice;");
  const types = ["@webgpu/types", "node", "vite/client"];
  expect(errorsIn([...files, ambient], { types })).toEqual([]);
});

test("a spread dictionary compiles only in a variable of a dictionary's type", () => {
  const program = (statements) => `
    import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
    import code from "./fill.wgsl.js";
    declare const dictionary: Record<string, GPUBindingResource>, fill: GPUBufferBinding;
    const shader = reflectWgsl(code);
    ${statements}`;
  const spread = program("bindGroupEntries(shader, 0, { ...dictionary, fill });");
  const declared = program(`const all: Record<string, GPUBindingResource> = { ...dictionary, fill };
    bindGroupEntries(shader, 0, all);`);
  const files = [write("spread.ts", spread), write("declared.ts", declared)];
  expect(errorsIn(files, { types: ["@webgpu/types"] })).toEqual([
    expect.stringMatching(/spread.ts:[^]*'image' is missing/),
  ]);
});
