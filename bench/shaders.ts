/** Struct layouts and preprocessing. */
import { makeShaderBlockLayout } from "@luma.gl/core";
import * as d from "typegpu/data";
import { link } from "wesl";
import { wgsl } from "wgsl-preprocessor/wgsl-preprocessor.js";
import { wgslStruct } from "../dist/index.js";
import { preprocessWgsl } from "../dist/preprocess.js";
import { compare, ours, target, type Contender } from "./report";
import { each, eachAwaited } from "./timing";

async function structs(): Promise<void> {
  const members = {
    a: "mat4x4<f32>",
    b: "vec3<f32>",
    c: "f32",
    d: "vec2<f32>",
    e: "u32",
    f: "vec4<f32>",
    g: "mat3x3<f32>",
    h: "i32",
  } as const;
  const schema = {
    a: d.mat4x4f,
    b: d.vec3f,
    c: d.f32,
    d: d.vec2f,
    e: d.u32,
    f: d.vec4f,
    g: d.mat3x3f,
    h: d.i32,
  };
  const time = await compare("Struct of 8", {
    mine: {
      label: "`wgslStruct`",
      imports: ["wgslStruct", ours],
      job: each([members], (members) => wgslStruct("S", members)),
    },
    luma: {
      label: "luma `makeShaderBlockLayout`",
      imports: ["makeShaderBlockLayout", "@luma.gl/core"],
      job: each([members], makeShaderBlockLayout),
    },
    typegpu: {
      label: "typegpu `sizeOf(struct())`",
      imports: ["sizeOf, struct", "typegpu/data"],
      job: each([schema], (schema) => d.sizeOf(d.struct(schema))),
    },
  });
  target(
    "The faster of luma and typegpu, over `wgslStruct`",
    Math.min(time.luma, time.typegpu) / time.mine,
    "at least",
    1,
  );
}

/** `count` functions of ten lines, each with one conditional between `open` and `close`. */
function shader(count: number, open: string, close: string): string {
  const source = (i: number): string => `// Shades with light ${i}.
fn shade${i}(normal: vec3f, light: vec3f) -> vec3f {
  var colour = vec3f(max(dot(normal, light), 0.0));
  let rim = pow(1.0 - abs(normal.z), ${i}.0);
${open.replace("?", i % 2 ? "ON" : "OFF")}
  colour = mix(colour, vec3f(0.5, 0.6, 0.7), rim);
${close}
  colour += vec3f(rim * 0.25);
  return colour;
}`;
  return Array.from({ length: count }, (_, i) => source(i)).join("\n");
}

const params = { ON: true, OFF: false };
const mine = (source: string): string => preprocessWgsl(source, { params }).code;

async function preprocessing(): Promise<void> {
  const small = shader(100, "#if ?", "#endif");
  const weslSrc = { "main.wesl": shader(100, "@if(?) {", "}") };
  const wesl = async (): Promise<string> => (await link({ weslSrc, conditions: params })).dest;
  const strings = small.split(/\bON\b|\bOFF\b/);
  const values = strings.slice(1).map((_, i) => i % 2 === 1);
  const tagged = (): string => wgsl(strings, ...values);
  for (const code of [mine(small), await wesl(), tagged()]) {
    if (code.match(/mix\(/g)?.length !== 50) throw new Error("A contender kept the wrong branches");
  }

  const time = await compare("1,000 lines, 100 conditionals", {
    mine: {
      label: "`preprocessWgsl`",
      imports: ["*", "../dist/preprocess.js"],
      job: each([small], mine),
    },
    wesl: { label: "wesl `link`", imports: ["link", "wesl"], job: eachAwaited(wesl) },
    tagged: {
      label: "wgsl-preprocessor",
      imports: ["wgsl", "wgsl-preprocessor/wgsl-preprocessor.js"],
      job: each([0], tagged),
    },
  });
  target("wesl `link`, over `preprocessWgsl`", time.wesl / time.mine, "at least", 10);
}

async function growth(what: string, sourceOf: (scale: number) => string): Promise<void> {
  const at = (scale: number): Contender => {
    const source = sourceOf(scale);
    return {
      label: `${Math.round(source.length / 1000).toLocaleString("en")} kB`,
      job: each([source], mine),
    };
  };
  const time = await compare(`\`preprocessWgsl\` on ${what}`, {
    small: at(1),
    medium: at(10),
    large: at(100),
  });
  target(`Ten times the input, on ${what}`, time.medium / time.small, "at most", 15);
  target("Ten times that again", time.large / time.medium, "at most", 15);
}

export async function benchShaders(): Promise<void> {
  await structs();
  await preprocessing();
  await growth("many lines", (scale) => shader(100 * scale, "#if ?", "#endif"));
  await growth("one line", (scale) => `#define N 4\n${"x = N * y; /* c */ ".repeat(1000 * scale)}`);
}
