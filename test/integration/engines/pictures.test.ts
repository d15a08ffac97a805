// docs/engines.md in the real engines, by the pixels on the screen.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run, sceneFor, wrongPixels } from "./inEngine";
import { packages, partFor } from "./parts";

const read = (path) => readFileSync(path, "utf8");

/** For each convention on the page: the scene, the words that follow it, and the obvious mistake. */
const mistakes = {
  "three.js": [
    [
      "position",
      "TSL.uniform(camera.projectionMatrixInverse)",
      "TSL.cameraProjectionMatrixInverse",
    ],
  ],
  "Babylon.js": [
    ["position", "1 - input.vUV.y", "input.vUV.y"],
    ["flatPosition", "[true, true]", "[false, true]"],
    ["sphere", "billboardBasis(uniforms.eye, center,", "billboardBasis(center, uniforms.eye,"],
  ],
  PlayCanvas: [
    ["position", "depth * 2 - 1", "depth"],
    ["sphere", "input.position.x, -input.position.z", "input.position.x, input.position.z"],
  ],
};

describe.each(Object.entries(packages))("%s", (engine, name) => {
  const { setUp, terrain, position, functions } = partFor(engine);
  const programs = {
    terrain: setUp + terrain,
    position: setUp + terrain + position + functions,
    sphere: setUp + sceneFor("sphere", engine),
  };
  if (engine === "Babylon.js") {
    // With no material of ours, the depth renderer draws the ground as it would any mesh: flat.
    programs.flatPosition = programs.position.replace(/^depthRenderer.setMaterial.*/m, "");
  }

  test("the page names the version that is tested", () => {
    const { version } = JSON.parse(read(`test/integration/node_modules/${name}/package.json`));
    expect(read("docs/engines.md")).toContain(`${name} ${version}`);
  });

  test.each(Object.keys(programs))("%s matches a calculation with rays", async (scene) => {
    expect((await wrongPixels(engine, scene, programs[scene])).slice(0, 5)).toEqual([]);
  });

  test.each(mistakes[engine])("%s is wrong without `%s`", async (scene, advice, mistake) => {
    expect(programs[scene]).toContain(advice);
    const wrong = await wrongPixels(engine, scene, programs[scene].replace(advice, mistake));
    expect(wrong.length).toBeGreaterThan(500);
  });

  test("the six functions give the values shown", async () => {
    const shown = [...functions.matchAll(/; \/\/ => (.*)/g)].map(([, value]) => JSON.parse(value));
    const noted = functions.replace(/^(.*); \/\/ => .*/gm, "results.push($1);");
    const page = await run(engine, `${setUp}${terrain}globalThis.results = [];${noted}`);
    expect(shown).toHaveLength(3);
    expect(await page.evaluate("results")).toEqual(shown);
  });

  test("the features that it passes tell a device that can filter floats", async () => {
    const noted = functions.replace(/^supportedSampleType/m, "globalThis.result = $&");
    const page = await run(engine, setUp + terrain + noted, { canFilterFloats: true });
    expect(await page.evaluate("result")).toBe("float");
  });
});
