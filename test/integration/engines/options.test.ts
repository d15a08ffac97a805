// Each row of the tables of options in docs/engines.md: wrong without its advice, and right with it.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run, sceneFor, wrongPixels } from "./inEngine";
import { packages, partFor } from "./parts";
import { height, width } from "./rayCast";

/** `program` with each [old, new] of `edits` made. */
const edited = (program, edits = []) =>
  edits.reduce((text, [old, replacement]) => {
    expect(text).toContain(old);
    return text.replace(old, replacement);
  }, program);

const afterFrames = (count) =>
  `for (let i = 0; i < ${count}; i++) await new Promise(requestAnimationFrame);`;

const flippedTarget = `
  const [colorBuffer, depthBuffer] = [pc.PIXELFORMAT_RGBA8, pc.PIXELFORMAT_DEPTH].map(
    (format) => new pc.Texture(graphicsDevice, { width: ${width}, height: ${height}, format, mipmaps: false }),
  );
  camera.renderTarget = new pc.RenderTarget({ colorBuffer, depthBuffer, origin: pc.RENDERTARGET_ORIGIN_BOTTOM });`;

/**
 * By the first words of each row. `option` edits the page's program to turn the option on. Then `mend`
 * edits it as the row says, or if the page needs no edit, `spoil` makes the mistake that the row names.
 */
const rows = {
  "three.js": {
    "`reversedDepthBuffer": {
      option: [["antialias: true", "$&, reversedDepthBuffer: true"]],
      mend: [["depth == 1.0", "depth == 0.0"]],
    },
    "`logarithmicDepthBuffer": { spoil: [["antialias: true", "logarithmicDepthBuffer: true"]] },
    "A `clone()`": { spoil: [["camera.projectionMatrixInverse", "$&.clone()"]] },
  },
  "Babylon.js": {
    "`engine.useReverseDepthBuffer": {
      option: [["const scene =", "engine.useReverseDepthBuffer = true; $&"]],
      spoil: [["depth < 1.0", "depth > 0.0"]],
    },
    "A canvas that is resized": {
      option: [
        ["const scene =", "engine.setSize(24, 16); $&"],
        ["const [uniforms, samplers]", `${afterFrames(5)} engine.setSize(${width}, ${height}); $&`],
      ],
      spoil: [["engine.onResizeObservable.add(", "Boolean("]],
    },
    "`useLargeWorldRendering": {
      scene: "sphere",
      option: [["enableAllFeatures: true", "$&, useLargeWorldRendering: true"]],
      mend: [
        ["vec3f(1, 0, 0)", "vec3f(1, 0, 0) - vec3f(${camera.position.asArray()})"],
        ["  camera.position,", "BABYLON.Vector3.Zero()"],
      ],
    },
    "Shadows of terrain": { scene: "shadow", spoil: [["material.shadowDepthWrapper =", "//"]] },
  },
  PlayCanvas: {
    "`linearizeDepth": {
      scene: "fog",
      option: [["world.xyz / 8 + 0.5", "vec3f(distanceFromDepth(depth, 1, 50) / 20)"]],
      spoil: [["distanceFromDepth(depth,", "distanceFromDepth(depth * 2 - 1,"]],
    },
    "A camera's target": {
      option: [["camera.requestSceneDepthMap", `${flippedTarget} $&`]],
      mend: [
        [
          "vec2u(input.position.xy)",
          "vec2u(vec2f(input.uv0.x, 1 - input.uv0.y) * vec2f(textureDimensions(uSceneDepthMap)))",
        ],
      ],
    },
    "A `CameraFrame`": {
      spoil: [
        [
          "camera.requestSceneDepthMap(true);",
          `const frame = new pc.CameraFrame(app, camera);
          frame.rendering.sceneDepthMap = true;
          frame.update();`,
        ],
      ],
    },
  },
};

describe.each(Object.keys(packages))("%s", (engine) => {
  const { setUp, terrain, position } = partFor(engine);

  test("each row of its table is tested", () => {
    const [, section] = readFileSync("docs/engines.md", "utf8").split(`### Options in ${engine}\n`);
    const [, , ...lines] = section.split("\n#")[0].trim().split("\n");
    const tested = [...Object.keys(rows[engine]), ...(engine === "three.js" ? ["A `Cube"] : [])];
    expect(lines).toEqual(tested.map((words) => expect.stringContaining(`| ${words}`)));
  });

  test.each(Object.entries(rows[engine]))("%s", async (_, { scene = "position", ...edits }) => {
    const isOwnScene = scene === "sphere" || scene === "shadow";
    const onPage = setUp + (isOwnScene ? sceneFor(scene, engine) : terrain + position);
    const program = edited(onPage, edits.option);
    const wrongAfter = (edit) => wrongPixels(engine, scene, edited(program, edit));
    expect((await wrongAfter(edits.mend)).slice(0, 5)).toEqual([]);
    expect((await wrongAfter(edits.spoil)).length).toBeGreaterThan(200);
  });
});

describe("three.js", () => {
  const { setUp, terrain } = partFor("three.js");

  test("a cube texture is no size, and one of its images is", async () => {
    const program = `${setUp}
      import { maxMipLevelCount } from "webgpu-std";
      const cube = new THREE.CubeTexture(Array.from({ length: 6 }, () => new ImageData(16, 16)));
      globalThis.results = [maxMipLevelCount(cube.images[0])];
      try { maxMipLevelCount(cube); } catch (error) { results.push(error.name); }`;
    const page = await run("three.js", program);
    expect(await page.evaluate("results")).toEqual([5, "RangeError"]);
  });

  test.each([
    ["LinearFilter", true, true],
    ["LinearFilter", false, false],
    ["NearestFilter", true, false],
  ])("floats with %s, on a device that filters: %s, get a sampler: %s", async (...row) => {
    const [filter, canFilterFloats, hasSampler] = row;
    const program = `${setUp}${terrain}
      map.minFilter = map.magFilter = THREE.${filter};
      material.colorNode = TSL.texture(map);`;
    const page = await run("three.js", program, { canFilterFloats });
    const shaders = await page.evaluate("seen.shaders");
    const ofTerrain = shaders.filter((code) => /DiffuseColor/.test(code)).join();
    expect(/: sampler;/.test(ofTerrain)).toBe(hasSampler);
  });
});
