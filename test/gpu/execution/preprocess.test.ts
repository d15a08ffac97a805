import { expect, test } from "vitest";
import { preprocessWgsl } from "../../../src/preprocess";
import * as snippets from "../../../src/wgsl";
import { compilationMessages, executingDevice } from "../device";
import { distance, encodeSrgb } from "../reference";
import { evaluate } from "../run";

const device = await executingDevice();

const main = `#include "./lib/light.wgsl"
#include "./lib/colour.wgsl"
#param GAIN
fn shade(direction: vec3f) -> vec3f { return encode(light(direction) * GAIN); }`;
const files = {
  "lib/light.wgsl": `#include <cubeMap>
    diagnostic(off, derivative_uniformity);
    /* A comment
       on two lines. */
    #include "./colour.wgsl"
    fn light(direction: vec3f) -> vec3f {
      return vec3f(cubeFaceFromDirection(direction).uv, BLUE);
    }`,
  "lib/colour.wgsl": `#define BLUE 0.25
    #if SRGB
      #include <srgb>
      fn encode(c: vec3f) -> vec3f { return srgbFromLinear(c); }
    #else
      fn encode(c: vec3f) -> vec3f { return c; }
    #endif`,
};
const compose = (files, SRGB) =>
  preprocessWgsl(main, { includes: { ...snippets, ...files }, params: { GAIN: 0.5, SRGB } });

test.each([true, false])(
  "several files and two snippets compute the right values, SRGB %s",
  async (srgb) => {
    const library = compose(files, srgb).code;
    const [colour] = await evaluate(device, {
      library,
      body: "put3(shade(get3()));",
      rows: [[0.5, 0, 1]],
      outputs: 3,
    });
    expect(distance(colour, [0.375, 0.25, 0.125].map(srgb ? encodeSrgb : Number))).toBeLessThan(
      1e-5,
    );
  },
);

test("an error in an included file is traced to its file and line", async () => {
  const broken = files["lib/light.wgsl"].replace("BLUE", "misspelt");
  const { code, locate } = compose({ ...files, "lib/light.wgsl": broken }, true);
  const [{ message, lineNum }] = await compilationMessages(device, code);
  expect(message).toContain("misspelt");
  expect(locate(lineNum)).toEqual({ file: "lib/light.wgsl", line: 7 });
});
