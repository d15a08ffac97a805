import { expect, test } from "vitest";
import { matrixInverse as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice, onKnownRasteriser } from "../../device";
import { inverse } from "../../linearAlgebra";
import { distance } from "../../reference";
import { evaluate } from "../../run";

const device = await executingDevice();
const random = seeded(1);

/** Not symmetric, half of them mirrored, and far enough from singular for f32. */
const matrices = (n) =>
  times(1000, () => times(n, () => random.vector(n, 2))).filter((matrix) =>
    inverse(matrix)
      .flat()
      .every((x) => Math.abs(x) < 4),
  );

test.each([2, 3, 4])("inverse%ix", async (n) => {
  const inputs = matrices(n);
  const body = `let m = inverse${n}x${n}f(mat${n}x${n}f(${times(n, () => `get${n}()`)}));
    ${times(n, (i) => `put${n}(m[${i}]);`).join("")}`;
  const results = await evaluate(device, {
    library,
    body,
    rows: inputs.map((m) => m.flat()),
    outputs: n * n,
  });
  expect(distance(results, inputs.map(inverse))).toBeLessThan(1e-4);
});

async function invertsScales(scales) {
  const results = await evaluate(device, {
    library,
    body: "let s = get1(); put1(s * inverse3x3f(mat3x3f(s, 0, 0, 0, s, 0, 0, 0, s))[0].x);",
    rows: scales.map((scale) => [scale]),
    outputs: 1,
  });
  return results.map(([one]) => Math.abs(one - 1) < 1e-4);
}

test("a scale has its inverse from 1e-12 to 1e12", async () => {
  expect(await invertsScales([1e-12, 1e12])).toEqual([true, true]);
});

// Another compiler may reassociate, and so get these right.
if (onKnownRasteriser) {
  test("a scale has no inverse far past those", async () => {
    expect(await invertsScales([1e-16, 1e16])).toEqual([false, false]);
  });
}

test("normalMatrix is the inverse transpose, whatever the translation or the mirror", async () => {
  const mirror = [
    [-2, 0, 0],
    [0, 1, 0],
    [0, 0, 4],
  ];
  const inputs = [mirror, ...matrices(3)];
  const results = await evaluate(device, {
    library,
    body: "let m = transpose(normalMatrix(getMatrix())); put3(m[0]); put3(m[1]); put3(m[2]);",
    rows: inputs.map((m) => [...m.flatMap((column) => [...column, 0]), 5, 6, 7, 1]),
    outputs: 9,
  });
  expect(distance(results, inputs.map(inverse))).toBeLessThan(1e-4);
  // The +X side of a mirrored box faces -X.
  expect(results[0][0]).toBeCloseTo(-0.5, 6);
});

test("normalMatrix of a flattened model still gives the plane's normal", async () => {
  // Three columns, a normal, and where the normal ends up.
  const cases = [
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 0],
      [0, 0, 1],
      [0, 0, 1],
    ],
    [
      [0, 0, 0],
      [0, 2, 0],
      [0, 0, 3],
      [-1, 0, 0],
      [-1, 0, 0],
    ],
    [
      [0, 5, 0],
      [0, 0, 0],
      [0, 0, 5],
      [0, 1, 0],
      [-1, 0, 0],
    ],
  ];
  const results = await evaluate(device, {
    library,
    body: "put3(normalize(normalMatrix(getMatrix()) * get3()));",
    rows: cases.map(([x, y, z, normal]) => [...x, 0, ...y, 0, ...z, 0, 5, 6, 7, 1, ...normal]),
    outputs: 3,
  });
  expect(
    distance(
      results,
      cases.map((row) => row.at(-1)),
    ),
  ).toBeLessThan(1e-5);
});
