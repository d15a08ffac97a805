import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as snippets from "../../../../src/wgsl";
import { compilationMessages, executingDevice, refusal } from "../../device";

const device = await executingDevice();
const all = Object.values(snippets).join("");

test("each file in wgsl/ is the string of its name, and there is nothing else", () => {
  const files = readdirSync("wgsl").map((file) => [
    file.replace(".wgsl", ""),
    readFileSync(`wgsl/${file}`, "utf8"),
  ]);
  expect({ ...snippets }).toEqual(Object.fromEntries(files));
});

test.each([...Object.entries(snippets), ["all together", all]])(
  "%s compiles with no warning",
  async (_, code) => {
    expect((await compilationMessages(device, code)).map(({ message }) => message)).toEqual([]);
    expect(code).not.toMatch(/@(group|binding|vertex|fragment|compute)|^(var|override|enable)\b/m);
  },
);

test("every function can be called in a vertex and a fragment shader", async () => {
  const argument = (type) =>
    ({
      "texture_2d<f32>": "flat",
      "texture_2d_array<f32>": "layers",
      "texture_cube<f32>": "cube",
      sampler: "s",
    })[type] ?? `${type}()`;
  const calls = [...all.matchAll(/^fn (\w+)\(([^)]*)\)/gm)].map(
    ([, name, list]) =>
      `_ = ${name}(${[...list.matchAll(/: ([\w<>]+)/g)].map(([, type]) => argument(type))});`,
  );
  const bindings = [
    "flat: texture_2d<f32>",
    "layers: texture_2d_array<f32>",
    "cube: texture_cube<f32>",
    "s: sampler",
  ];
  const code = `${all}
    ${bindings.map((binding, i) => `@group(0) @binding(${i}) var ${binding};`).join("")}
    fn everything() { ${calls.join("\n")} }
    @vertex fn vs() -> @builtin(position) vec4f { everything(); return vec4f(); }
    @fragment fn fs() -> @location(0) vec4f { everything(); return vec4f(); }`;
  const build = () => {
    const module = device.createShaderModule({ code });
    const fragment = { module, targets: [{ format: "rgba8unorm" }] };
    device.createRenderPipeline({ layout: "auto", vertex: { module }, fragment });
  };
  expect(calls).toHaveLength(all.match(/^fn /gm).length);
  expect(await refusal(device, build)).toBeUndefined();
});
