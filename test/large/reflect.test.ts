import { expect, test } from "vitest";
import { bindGroupLayoutDescriptors, reflectWgsl } from "../../src/reflect";
import { runInHeap } from "./runInHeap";
import { deepShaders, largeShaders, refusedModules, refusedShaders } from "./shaders";

// `npm run limits` has these at 16 Mi characters in 768 MB. An eighth of both is quicker.
test.each(Object.keys(largeShaders))("%s: 2 Mi characters take under 96 MB", (name) => {
  const script = `
    import { bindGroupLayoutDescriptors, reflectWgsl } from "./src/reflect/index.ts";
    import { largeShaders } from "./test/large/shaders.ts";
    bindGroupLayoutDescriptors(reflectWgsl(largeShaders[${JSON.stringify(name)}](2 ** 21)));`;
  expect(runInHeap(96, script)).toMatchObject({ status: 0, stderr: "" });
});

test.each(Object.entries(deepShaders))("%s may nest 255 deep", (_, code) => {
  expect(bindGroupLayoutDescriptors(reflectWgsl(code()))).toEqual([]);
});

test.each(Object.entries(refusedShaders))("%s: refused within 768 MB", (name, [reason]) => {
  const script = `
    import { reflectWgsl } from "./src/reflect/index.ts";
    import { refusedShaders } from "./test/large/shaders.ts";
    const [, code] = refusedShaders[${JSON.stringify(name)}];
    try { reflectWgsl(code()); } catch (error) { console.log(error.name, error.message); }`;
  expect(runInHeap(768, script).stdout).toMatch(
    new RegExp(`^RangeError (Too large for reflection on|Invalid (?!WGSL)).*${reason}`),
  );
});

test.each(Object.keys(refusedModules))("the module of %s: refused within 768 MB", (name) => {
  const script = `
    import { typeScriptFromWgsl } from "./src/reflect/index.ts";
    import { refusedModules } from "./test/large/shaders.ts";
    const code = refusedModules[${JSON.stringify(name)}]();
    try { typeScriptFromWgsl(code); } catch (error) { console.log(error.name, error.message); }`;
  expect(runInHeap(768, script).stdout).toMatch(
    /^RangeError Invalid length of the module's types .* 64 Mi/,
  );
});

test("a texture is still found to be sampled at the end of a long chain", () => {
  const shader = reflectWgsl(largeShaders["a chain that passes handles"](2 ** 20));
  const [{ entries }] = bindGroupLayoutDescriptors(shader.entryPoints.main);
  expect(entries[0].texture.sampleType).toBe("float");
});

test.each([
  "bindGroupEntries(floats, 0, {})",
  "bindGroupLayoutDescriptors([], { onlyGroups: floats })",
  "bindGroupLayoutDescriptors([], { unfilterable: floats })",
])("%s is refused within 64 MB", (call) => {
  const script = `
    import { bindGroupEntries, bindGroupLayoutDescriptors } from "./src/reflect/index.ts";
    const floats = new Float32Array(24e6).map((_, i) => i);
    try { ${call}; } catch (error) { console.log(error.message); }`;
  expect(runInHeap(64, script).stdout).toMatch(/^Invalid /);
});
