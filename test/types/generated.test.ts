// Generated modules, under the flags of `tsc --init` and against the built types.
import { afterAll, expect, test } from "vitest";
import { readWgslValue, wgslBufferSize } from "../../src";
import { bindGroupEntries, reflectWgsl, typeScriptFromWgsl } from "../../src/reflect";
import { randomStruct } from "../gpu/randomStruct";
import { seeded, times } from "../random";
import { everyKind, randomShader } from "../reflect/shaders";
import { userProject } from "../userProject";
import { agreementProgram } from "./agreement";
import { modulePrograms, stricterFlags, supportFiles } from "./programs";

const { write, errorsIn } = userProject(afterAll);
for (const [name, text] of Object.entries(supportFiles)) write(name, text);

test("the programs that import modules type-check", () => {
  const paths = Object.entries(modulePrograms).map(([name, text]) => write(name, text));
  expect(errorsIn(paths, { ...stricterFlags, types: ["@webgpu/types"] })).toEqual([]);
});

test("the message of tsc names the resource", () => {
  const cases = [
    ["vs, 0, {}", /'camera' is missing/],
    ["[vs, fs], 0, { camera: {}, lineer: {} }", /'linear' is missing/],
    ["shader, 0, { linear: {} }", /missing.*: (camera, unused|unused, camera)/],
    ["shader, 1, {}", /missing.*: (floats, words|words, floats)/],
  ];
  const source = `import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
    import code from "./passes.wgsl.js";
    const shader = reflectWgsl(code);
    const { vs, fs } = shader.entryPoints;
    ${cases.map(([args]) => `bindGroupEntries(${args})`).join(";\n")}`;
  expect(errorsIn([write("missing.ts", source)])).toEqual(
    cases.map(([, message]) => expect.stringMatching(message)),
  );
});

test("in random shaders, leaving out a name fails to compile exactly when it throws", () => {
  const random = seeded(5);
  let refusals = 0;
  const files = times(12, (i) => {
    const code = randomShader(random);
    write(`bound${i}.wgsl.ts`, typeScriptFromWgsl(code));
    const shader = reflectWgsl(code);
    const { main, other } = shader.entryPoints;
    const sources = { shader, main, "[main, other]": [main, other] };
    const calls = Object.entries(sources).flatMap(([text, from]) =>
      Object.values(shader.resources).map(({ name, group }) => {
        const rest = Object.keys(shader.resources).filter((key) => key !== name);
        const held = Object.fromEntries(rest.map((key) => [key, 1]));
        const call = `bindGroupEntries(${text}, ${group}, ${JSON.stringify(held)});`;
        try {
          bindGroupEntries(from, group, held);
        } catch (error) {
          if (!(error instanceof TypeError)) return call;
          refusals++;
          return `// @ts-expect-error\n${call}`;
        }
        return call;
      }),
    );
    return write(
      `bound${i}.ts`,
      `import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
      import code from "./bound${i}.wgsl.js";
      const shader = reflectWgsl(code);
      const { main, other } = shader.entryPoints;
      ${calls.join("\n")}`,
    );
  });
  expect(refusals).toBeGreaterThan(50);
  expect(errorsIn(files)).toEqual([]);
});

test("the message of tsc names the member", () => {
  const cases = [
    ["structs.Lihgt", /'Lihgt' does not exist.*Did you mean 'Light'/],
    ["write(structs.Light, { color: [1], power: 1 })", /'color' does not exist/],
    ["write(structs.Light, { colour: [1] })", /'power' is missing/],
    ["write(structs.Street, { turn: [1] })", /missing.*: corner, houses/],
    ["write(resources.bodies.type, [{ at: [1] }])", /'turn' is missing/],
    ["write(structs.House, { rooms: [], porch: { power: 1 } })", /'colour' is missing/],
    ["write(structs.House, { porch: { powr: 1 } }, bytes, { partial: true })", /'powr' does not/],
  ];
  const source = `import { writeWgslValue as write } from "webgpu-std";
    import { reflectWgsl } from "webgpu-std/reflect";
    import code from "./scene.wgsl.js";
    const { structs, resources } = reflectWgsl(code);
    const bytes = new ArrayBuffer(0);
    ${cases.map(([line]) => line).join(";\n")}`;
  expect(errorsIn([write("wrong.ts", source)])).toEqual(
    cases.map(([, message]) => expect.stringMatching(message)),
  );
});

/** The errors in a shader's module, and in a program that holds its types to what we return. */
function disagreements(shaders, name) {
  const files = shaders.map((code, i) => {
    write(`${name}${i}.wgsl.ts`, typeScriptFromWgsl(code));
    const shader = reflectWgsl(code);
    const read = (type) => readWgslValue(type, new ArrayBuffer(wgslBufferSize(type)));
    return write(`${name}${i}.ts`, agreementProgram(`./${name}${i}.wgsl.js`, shader, read));
  });
  return errorsIn(files, stricterFlags);
}

test("the types of random shaders agree with what reflectWgsl and readWgslValue return", () => {
  const random = seeded(4);
  const withStruct = () => {
    const { source, name } = randomStruct(random, { f16: true });
    return `${source} @group(0) @binding(0) var<storage, read_write> data: ${name};`;
  };
  const shaders = [
    "",
    everyKind,
    ...times(10, () => randomShader(random)),
    ...times(40, withStruct),
  ];
  expect(disagreements(shaders, "random")).toEqual([]);
});

test("structs that are nested 250 deep, each used twice, are typed to the bottom", () => {
  const levels = times(250, (i) => `struct S${i + 1} { a: S${i}${i < 40 ? `, b: S${i}` : ""} }`);
  write("deep.wgsl.ts", typeScriptFromWgsl(`struct S0 { x: f32 } ${levels.reverse().join("")}`));
  const nested = (inner) => `${"{ a: ".repeat(30)}${inner}${" }".repeat(30)}`;
  const source = `import { readWgslValue, writeWgslValue } from "webgpu-std";
    import { reflectWgsl, type WgslReflection } from "webgpu-std/reflect";
    import code from "./deep.wgsl.js";
    import { is } from "./is.js";
    export const shader = reflectWgsl(code);
    export const untyped: WgslReflection = shader;
    const bytes = new ArrayBuffer(0);
    is<number>()(readWgslValue(shader.structs.S250, bytes)${".a".repeat(250)}.x);
    writeWgslValue(shader.structs.S30, ${nested("{ x: 1 }")}, bytes, { partial: true });
    // @ts-expect-error
    writeWgslValue(shader.structs.S30, ${nested("{ y: 1 }")}, bytes, { partial: true });`;
  expect(errorsIn([write("deep.ts", source)], stricterFlags)).toEqual([]);
});
