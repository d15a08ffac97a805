// Two programs, outside the checkout, by each of the three ways to use the library.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { basicFunctions } from "../../scripts/basicFunctions";
import { emptyFolder } from "../emptyFolder";
import { coastline } from "../gpu/heightMap";
import { bilinearOnCube, cubePoint, distance, encodeSrgb } from "../gpu/reference";
import { manualFunction } from "../gpu/run";
import { seeded, times } from "../random";
import { compilers, emptyProject, node, projectFromTarball, write } from "./outside";

const withPackage = projectFromTarball();
const packed = (path) => readFileSync(join(withPackage, "node_modules/webgpu-std", path), "utf8");

const sides = [20, 10, 5, 2, 1];
const random = seeded(1);
const faces = Float32Array.from(times(6 * 20 * 20 * 4, () => random.between(0, 1)));

const coast = coastline();

/** Compiles and runs the programs, and gives the bytes that they read back. */
function runPrograms(project, files) {
  write(project, {
    ...emptyProject,
    ...files,
    "main.ts": readFileSync("test/integration/cubeMipChain.ts"),
    "faces.bin": faces,
    "knownHeights.js": readFileSync("test/integration/knownHeights.js"),
    "heights.bin": coast.heights,
    "job.json": JSON.stringify({
      size: coast.size,
      points: coast.points,
      knownHeight: manualFunction("knownHeight"),
    }),
  });
  mkdirSync(join(project, "node_modules"), { recursive: true });
  for (const name of ["webgpu", "@webgpu", "@types"]) {
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name));
  }
  const flags = "--strict --skipLibCheck --module nodenext --types node,@webgpu/types";
  node(project, compilers[5.9], ...flags.split(" "), "main.ts");
  const read = (name) => Uint8Array.from(readFileSync(join(project, name)));
  const runWith = (filter) => {
    node(project, "main.js", filter);
    return { levels: read("levels.bin"), swatches: read("swatches.bin") };
  };
  node(project, "knownHeights.js");
  return { samples: runWith("samples"), loads: runWith("loads"), heights: read("results.bin") };
}

/** A project that has no package: only copies of `names`, and the snippets as pasted text. */
function runWithCopies(names) {
  const pasted = (name) =>
    JSON.stringify(packed(`wgsl/${name}.wgsl`) + packed("wgsl/cubeMap.wgsl"));
  return runPrograms(emptyFolder(), {
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, packed(`standalone/${name}.ts`)])),
    "library.ts": `
      ${names.map((name) => `export ${names.length > 1 ? `{ ${name} }` : "*"} from "./${name}.js";`).join("")}
      export const withGatherSnippets = (code: string) => code + ${pasted("textureGatherWeights")};
      export const withLoadSnippets = (code: string) => code + ${pasted("textureLoadBilinear")};`,
  });
}

let imported;
beforeAll(() => {
  imported = runPrograms(withPackage, {
    "library.ts": `import { injectWgsl } from "webgpu-std";
      import { cubeMap, textureGatherWeights, textureLoadBilinear } from "webgpu-std/wgsl";
      export * from "webgpu-std";
      export const withGatherSnippets = (code: string) => injectWgsl(code, textureGatherWeights, cubeMap);
      export const withLoadSnippets = (code: string) => injectWgsl(code, textureLoadBilinear, cubeMap);`,
  });
});

const tapsInTexel = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

test.each(["samples", "loads"])(
  "with the package and %s, the result matches a calculation in doubles",
  (filter) => {
    const sample = (texels, n, face, u, v) => {
      const at = (x, y, layer) => texels[(layer * n + y) * n + x];
      return bilinearOnCube(at, n, cubePoint(face, u, v), { fillsCorners: true });
    };
    const shrink = (texels, from, n) =>
      times(6 * n * n, (i) => {
        const [x, y, face] = [i % n, Math.floor(i / n) % n, Math.floor(i / n / n)];
        const tap = ([dx, dy]) => sample(texels, from, face, (x + dx) / n, (y + dy) / n);
        const taps = tapsInTexel.map(tap);
        return times(4, (channel) => taps.reduce((sum, colour) => sum + colour[channel] / 4, 0));
      });
    const levels = [times(faces.length / 4, (i) => [...faces.subarray(4 * i, 4 * i + 4)])];
    for (const [i, n] of sides.slice(1).entries()) levels.push(shrink(levels[i], sides[i], n));
    expect(distance(new Float32Array(imported[filter].levels.buffer), levels)).toBeLessThan(1e-4);

    const swatches = levels.map((texels, i) =>
      times(6, (face) => {
        const rgb = sample(texels, sides[i], face, 0.5, 0.5).slice(0, 3);
        return [...rgb.map((value) => 255 * encodeSrgb(value ** 2.2)), 255];
      }),
    );
    expect(distance(imported[filter].swatches, swatches)).toBeLessThan(1.5);
  },
);

test("with the package, the manual's knownHeight keeps a sea flat and spreads no hole", () => {
  coast.expectHeights(new Float32Array(imported.heights.buffer));
});

test.each([
  ["the six copied files", basicFunctions],
  ["webgpuStd.ts", ["webgpuStd"]],
])("with %s and pasted snippets, the bytes are the same", (_, names) => {
  expect(runWithCopies(names)).toEqual(imported);
});
