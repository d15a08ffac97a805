/** Reflection, and the layouts that follow from it. */
import { bindGroupLayoutDescriptors, reflectWgsl, typeScriptFromWgsl } from "../dist/reflect.js";
import { each, growth, importBytes, importWebgpuUtils, task, type Task } from "./task";

/** `count` materials, each a struct, three resources and a function, and one entry point for all. */
function shader(count: number): string {
  const material = (i: number): string => `// Material ${i}.
struct Material${i} {
  colour: vec4f,
  transform: mat3x3<f32>,
  lights: array<Light, LIGHT_COUNT>,
}
@group(1) @binding(${3 * i}) var<uniform> material${i}: Material${i};
@group(1) @binding(${3 * i + 1}) var image${i}: texture_2d<f32>;
@group(1) @binding(${3 * i + 2}) var sampler${i}: sampler;
fn shade${i}(normal: vec3f, uv: vec2f) -> vec4f {
  let moved = material${i}.transform * vec3f(uv, 1.0);
  var sum = vec3f(0.0);
  for (var i = 0u; i < LIGHT_COUNT; i++) {
    let light = material${i}.lights[i];
    sum += light.colour * max(dot(normal, light.direction), 0.0);
  }
  return textureSample(image${i}, sampler${i}, moved.xy) * material${i}.colour * vec4f(sum, 1.0);
}`;
  const indices = Array.from({ length: count }, (_, i) => i);
  return `const LIGHT_COUNT = 4u;
struct Light { direction: vec3f, colour: vec3f }
${indices.map(material).join("\n")}
@fragment fn main(@location(0) normal: vec3f, @location(1) uv: vec2f) -> @location(0) vec4f {
  var colour = vec4f(0.0);
${indices.map((i) => `  colour += shade${i}(normal, uv);`).join("\n")}
  return colour;
}`;
}

const small = shader(10);
const entry = "../dist/reflect.js";

function checkSizes(structs: { size: number }[]): void {
  if (structs.at(-1)?.size !== 192) throw new Error("A contender gave another size");
}

const reflecting = task(
  "Reflect 200 lines",
  {
    mine: {
      label: "`reflectWgsl`",
      imports: ["reflectWgsl", entry],
      prepare: () => {
        checkSizes(Object.values(reflectWgsl(small).structs));
        return { job: each([small], reflectWgsl) };
      },
    },
    peer: {
      label: "wgsl_reflect",
      imports: ["WgslReflect", "wgsl_reflect/wgsl_reflect.module.js"],
      prepare: async () => {
        const { WgslReflect } = await import("wgsl_reflect/wgsl_reflect.module.js");
        checkSizes(new WgslReflect(small).structs);
        return { job: each([small], (code) => new WgslReflect(code)) };
      },
    },
  },
  ({ mine, peer }) => [
    ["wgsl_reflect, over `reflectWgsl`", peer / mine, "at least", 1.5],
    ["The same, as an aim", peer / mine, "at least", 3],
    ["Bytes of `webgpu-std/reflect`", importBytes(["*", entry]), "at most", 11_000],
  ],
);

const layoutsOf = (code: string): unknown => bindGroupLayoutDescriptors(reflectWgsl(code));

const layouts = task("Layouts of 200 lines", {
  mine: {
    label: "with `bindGroupLayoutDescriptors`",
    imports: ["reflectWgsl, bindGroupLayoutDescriptors", entry],
    prepare: () => ({ job: each([small], layoutsOf) }),
  },
  utils: {
    label: "webgpu-utils `makeBindGroupLayoutDescriptors`",
    imports: ["makeShaderDataDefinitions, makeBindGroupLayoutDescriptors", "webgpu-utils"],
    prepare: async () => {
      const utils = await importWebgpuUtils();
      const run = (code: string): unknown =>
        utils.makeBindGroupLayoutDescriptors(utils.makeShaderDataDefinitions(code), {
          fragment: { entryPoint: "main" },
        });
      return { job: each([small], run) };
    },
  },
});

export const reflectTasks: Task[] = [
  reflecting,
  layouts,
  growth("Layouts of many lines", [1, 10, 100], (scale) => ({
    label: `${(200 * scale).toLocaleString("en")} lines`,
    prepare: () => ({ job: each([shader(10 * scale)], layoutsOf) }),
  })),
  growth("`typeScriptFromWgsl`", [1, 10, 100], (scale) => ({
    label: `${(200 * scale).toLocaleString("en")} lines`,
    prepare: () => ({ job: each([shader(10 * scale)], typeScriptFromWgsl) }),
  })),
];
