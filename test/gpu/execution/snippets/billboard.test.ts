import { describe, expect, test } from "vitest";
import { billboard as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice } from "../../device";
import { add, cross, dot, identity, scale, subtract, unit } from "../../linearAlgebra";
import { distance } from "../../reference";
import { evaluate } from "../../run";

const device = await executingDevice();
const random = seeded(1);

/** The part of `v` at right angles to the unit vector `to`, at unit length. */
const squared = (v, to) => unit(subtract(v, scale(to, dot(v, to))));

describe.each([
  ["billboardBasis", 2, (toEye, up) => [squared(up, unit(toEye)), unit(toEye)]],
  ["billboardBasisAxial", 1, (toEye, axis) => [unit(axis), squared(toEye, unit(axis))]],
])("%s", (name, exactColumn, yAndZ) => {
  async function basesOf(inputs) {
    const body = `let m = ${name}(get3(), get3(), get3()); put3(m[0]); put3(m[1]); put3(m[2]);`;
    const results = await evaluate(device, {
      library,
      body,
      rows: inputs.map((row) => row.flat()),
      outputs: 9,
    });
    return results.map((values) => times(3, (i) => values.slice(3 * i, 3 * i + 3)));
  }
  function expected([position, eye, up]) {
    const [y, z] = yAndZ(subtract(eye, position), up);
    return [cross(y, z), y, z];
  }

  test("faces the eye", async () => {
    const inputs = times(2000, () => [
      random.vector(3, 50),
      random.vector(3, 50),
      random.vector(3, 3),
    ]);
    expect(distance(await basesOf(inputs), inputs.map(expected))).toBeLessThan(1e-4);
  });

  test("is right at the greatest distance that its comment allows", async () => {
    const far = () => scale(unit(random.vector(3)), 0.99e19).map(Math.fround);
    const inputs = times(100, () => [[0, 0, 0], far(), far()]);
    expect(distance(await basesOf(inputs), inputs.map(expected))).toBeLessThan(1e-4);
  });

  test("is still a rotation with the eye on the axis, near it, or at the position", async () => {
    const position = [1, 2, 3];
    const onAxis = [...identity(3), ...times(200, () => random.vector(3))].flatMap((axis) =>
      [0, 1e-6, 1e-5, 1e-4].flatMap((off) =>
        [7, -7].map((along) => [
          position,
          add(position, add(scale(axis, along), random.vector(3, off))),
          axis,
        ]),
      ),
    );
    const bases = await basesOf([
      ...onAxis,
      [position, position, [0, 1, 0]],
      [position, [0, 0, 0], [0, 0, 0]],
    ]);
    for (const [x, y, z] of bases) {
      const products = [x, y, z].map((a) => [x, y, z].map((b) => dot(a, b)));
      expect(distance([...products, cross(x, y)], [...identity(3), z])).toBeLessThan(1e-5);
    }
    const kept = onAxis.map((input, i) =>
      distance(bases[i][exactColumn], expected(input)[exactColumn]),
    );
    expect(Math.max(...kept)).toBeLessThan(1e-5);
  });
});
