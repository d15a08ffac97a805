// All the snippets and the manual's functions, unedited, wherever each engine takes WGSL.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { blocks } from "../../docs/blocks";
import { distance } from "../../gpu/reference";
import { pictureOf, run, sceneFor } from "./inEngine";
import { partFor } from "./parts";
import { height, width } from "./rayCast";

const examples = blocks
  .filter(({ where, language }) => /^docs\/(snippets|colour)/.test(where) && language === "wgsl")
  .map(({ code }) => code)
  .filter((code) => !code.includes("@"));

// Green, but only if the snippets ran.
const probe = `fn probe() -> vec3f {
  let weights = textureLoadFootprint_2d(vec2u(2), vec2f(0.5), vec2(false)).weights;
  let one = textureGatherMix(vec4f(2, 0, 2, 0), vec2f(0.5)) * textureLoadMix(vec4f(4, 0, 0, 0), weights);
  return srgbFromLinear(vec3f(0, one, 0));
}`;
const ownWgsl = JSON.stringify([...examples, probe].join("\n"));

describe.each([
  ["three.js", ["material", "postProcess"]],
  [
    "Babylon.js",
    ["pbrMaterial", "openPbrMaterial", "standardMaterial", "shaderMaterial", "postProcess"],
  ],
  ["PlayCanvas", ["material", "postProcess"]],
])("%s", (engine, places) => {
  const program = (call) => `${partFor(engine).setUp}
    const wgsl = Object.values(snippets).join("") + ${ownWgsl};
    ${sceneFor("everySnippet", engine)}
    globalThis.result = await ${call}();`;

  /** How many of the shaders that the device got have every function. */
  async function countWhole(page) {
    const names = readFileSync("docs/snippets.md", "utf8").match(
      /^fn (?!(ball|quad|isPerspective|store|linearizeDepth)\b)\w+/gm,
    );
    const shaders = await page.evaluate("seen.shaders");
    return shaders.filter((code) => names.every((name) => code.includes(name))).length;
  }

  test.each(places)("in a %s", async (place) => {
    const page = await run(engine, program(place));
    const at = await pictureOf(page);
    expect(distance(at(width / 2, height / 2), [0, 255, 0])).toBeLessThanOrEqual(1);
    // A material has them in both stages.
    expect(await countWhole(page)).toBeGreaterThanOrEqual(place === "postProcess" ? 1 : 2);
  });

  test("in a compute shader", async () => {
    const page = await run(engine, program("compute"));
    expect(await page.evaluate("result")).toEqual([0, 1, 0, 1]);
    expect(await countWhole(page)).toBeGreaterThanOrEqual(1);
  });
});
