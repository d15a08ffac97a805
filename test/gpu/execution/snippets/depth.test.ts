import { describe, expect, test } from "vitest";
import { depth as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { depthCases, wrongDistances } from "../../depthCases";
import { executingDevice } from "../../device";
import { inverse, perspective, project, scale, wgslMatrix } from "../../linearAlgebra";
import { distance } from "../../reference";
import { evaluate, manualFunction, renderDepths, sampledAs, textureWith } from "../../run";

const device = await executingDevice();

describe.each([
  ["standard", 0.5, 100],
  ["reversed", 100, 0.5],
])("%s Z", (name, atZero, atOne) => {
  const projection = perspective(atZero, atOne);
  const recover = (rows) =>
    evaluate(device, {
      library,
      body: `let uv = get2(); let depth = get1();
        put3(positionFromDepth(uv, depth, ${wgslMatrix(inverse(projection))}));
        put1(linearizeDepth(depth, ${atZero}, ${atOne}));`,
      rows,
      outputs: 4,
    });
  /** As a share of each point's distance. */
  const errorIn = (results, points) =>
    distance(
      results.map((result, i) => scale(result, -1 / points[i][2])),
      points.map((point) => scale([...point, -point[2]], -1 / point[2])),
    );

  test("projected points come back, from the near and far planes too", async () => {
    const random = seeded(1);
    const points = [0.5, 100, ...times(1000, () => random.between(0.5, 100))].map((z) => [
      ...random.vector(2, z / 2),
      -z,
    ]);
    const rows = points
      .map((point) => project(projection, point))
      .map(([x, y, z]) => [(x + 1) / 2, (1 - y) / 2, z]);
    expect(errorIn(await recover(rows), points)).toBeLessThan(5e-5);
  });

  test("a rendered depth buffer gives back the tilted plane that was drawn", async () => {
    const code = `@vertex fn vs(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
      let corner = vec2f(f32(i / 2), f32(i % 2)) * 16.4 - 8.2;
      return ${wgslMatrix(projection)} * vec4f(corner, -10 + 0.25 * corner.x + 0.5 * corner.y, 1);
    }`;
    const options = { reversedZ: name === "reversed", vertices: 4, topology: "triangle-strip" };
    const depths = await renderDepths(device, [64, 64], code, options);
    const rows = times(64 * 64, (i) => [((i % 64) + 0.5) / 64, ((i >> 6) + 0.5) / 64, depths[i]]);
    const points = rows.map(([u, v]) => {
      const [x, y] = [u - 0.5, 0.5 - v];
      return scale([x, y, -1], 10 / (1 + 0.25 * x + 0.5 * y));
    });
    // The rasteriser snaps the corners to a grid.
    expect(errorIn(await recover(rows), points)).toBeLessThan(2e-3);
  });
});

test("linearizeDepth is right for far planes up to 1e7, and exact at both planes", async () => {
  const body = "put1(linearizeDepth(get1(), get1(), get1()));";
  const distances = await evaluate(device, { library, body, rows: depthCases, outputs: 1 });
  expect(wrongDistances(distances.flat())).toEqual([]);
});

test("the manual's viewPosition is finite where nothing was drawn", async () => {
  const projection = perspective(0.01, 1e6);
  const [, , depth] = project(projection, [0, 0, -2]);
  const depths = textureWith(device, "r32float", [2, 1], Float32Array.of(depth, 1));
  const positions = await evaluate(device, {
    library: library + manualFunction("viewPosition"),
    body: `put3(viewPosition(t, get2(), ${wgslMatrix(inverse(projection))}));`,
    rows: [
      [0.5, 0.5],
      [1.5, 0.5],
    ],
    outputs: 3,
    bindings: sampledAs(device, depths, "2d"),
  });
  expect(
    distance(positions, [
      [-0.5, 0, -2],
      [0, 0, 0],
    ]),
  ).toBeLessThan(1e-3);
});
