// Generated modules, under the flags of `tsc --init` and against the built types.
import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { readWgslValue, wgslBufferSize } from "../../src";
import { reflectWgsl, typeScriptFromWgsl } from "../../src/reflect";
import { randomStruct } from "../gpu/randomStruct";
import { seeded, times } from "../random";
import { everyKind, randomShader } from "../reflect/shaders";
import { userProject } from "../userProject";
import { agreementProgram } from "./agreement";
import { stricterFlags, supportFiles } from "./programs";

const { write, errorsIn } = userProject(afterAll);
for (const [name, text] of Object.entries(supportFiles)) write(name, text);

test.each(["generated", "released"])("%s.ts type-checks", (name) => {
  const path = write(`${name}.ts`, readFileSync(`test/types/${name}.ts`, "utf8"));
  expect(errorsIn([path], { ...stricterFlags, types: ["@webgpu/types"] })).toEqual([]);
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
