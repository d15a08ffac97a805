import { expect, test } from "vitest";
import { cubeMap as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice } from "../../device";
import { unit } from "../../linearAlgebra";
import { cubeFace, cubeLandmarks, cubePoint, distance } from "../../reference";
import { evaluate, forCubeView, sampledAs, textureWith } from "../../run";

const device = await executingDevice();
const random = seeded(1);
const body = "let face = cubeFaceFromDirection(get3()); put1(f32(face.layer)); put2(face.uv);";
const facesOf = (rows) => evaluate(device, { library, body, rows, outputs: 3 });

test("faces are not mirrored, and a tie is finite", async () => {
  const faces = await facesOf([
    [0.5, 0, 1],
    [1, 1, 0],
  ]);
  expect(
    distance(faces, [
      [4, 0.75, 0.5],
      [2, 1, 0.5],
    ]),
  ).toBeLessThan(1e-6);
});

test("random directions, and every axis, edge and corner", async () => {
  const rows = [...times(2000, () => random.vector(3, 100)), ...cubeLandmarks];
  expect(distance(await facesOf(rows), rows.map(cubeFace))).toBeLessThan(1e-6);
});

test("directionFromCubeFace gives the unit direction, in a cube array too", async () => {
  const rows = times(1200, (i) => [i % 12, ...random.vector(2).map(Math.abs)]);
  const body = "put3(directionFromCubeFace(u32(get1()), get2()));";
  const expected = rows.map(([layer, u, v]) => unit(cubePoint(layer % 6, u, v)));
  expect(
    distance(await evaluate(device, { library, body, rows, outputs: 3 }), expected),
  ).toBeLessThan(1e-6);
});

test("the hardware samples the same face and texel", async () => {
  const n = 8;
  const texels = times(6 * n * n, (i) => [Math.floor(i / n / n), i % n, Math.floor(i / n) % n, 0]);
  const data = Float32Array.from(texels.flat());
  const texture = textureWith(device, "rgba32float", [n, n, 6], data, forCubeView);
  const results = await evaluate(device, {
    library,
    body: `let direction = get3();
      let face = cubeFaceFromDirection(direction);
      put3(vec3f(f32(face.layer), face.uv * ${n} - 0.5) - textureSampleLevel(t, s, direction, 0).xyz);`,
    rows: times(5000, () => random.vector(3)),
    outputs: 3,
    bindings: sampledAs(device, texture, "cube"),
  });
  // Ours lies within the texel that was sampled, give or take the texture unit's rounding.
  expect(
    distance(
      results,
      times(5000, () => [0, 0, 0]),
    ),
  ).toBeLessThan(0.5 + 1 / 256);
});
