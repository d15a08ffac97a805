import { expect, test } from "vitest";
import { sphereDepth as library } from "../../../../src/wgsl";
import { seeded, times } from "../../../random";
import { executingDevice } from "../../device";
import {
  add,
  dot,
  perspective,
  project,
  scale,
  subtract,
  unit,
  wgslMatrix,
} from "../../linearAlgebra";
import { distance, firstHit } from "../../reference";
import { evaluate, fullScreenVertex, renderDepths } from "../../run";

const device = await executingDevice();

/** Every negative answer, which means a miss, as -1. */
async function run(call, rays) {
  const body = `put1(${call.replace("RAY", "get3(), get3(), get3(), get1()")});`;
  const results = await evaluate(device, {
    library,
    body,
    rows: rays.map((ray) => ray.flat()),
    outputs: 1,
  });
  return results.map(([value]) => (value < 0 ? -1 : value));
}

const random = seeded(1);
const ray = (origin, towards, center, radius) => [
  origin,
  unit(towards).map(Math.fround),
  center,
  radius,
];

test("from outside, from inside, past the side and with the sphere behind", async () => {
  const rays = [
    ray([1, 2, 3], [0, 1, 0], [1, 2, 3], 2),
    ray([0, 0, 0], [0, 0, 1], [0, 0, -5], 1),
    ...times(3000, () => ray(random.vector(3, 2), random.vector(3), random.vector(3, 2), 2)),
  ];
  const expected = rays.map((ray) => firstHit(...ray));
  expect(expected.slice(0, 2)).toEqual([2, -1]);
  expect(distance(await run("raySphereDistance(RAY)", rays), expected)).toBeLessThan(1e-4);
});

test("sphereQuadHalfSize is the radius of the cone of grazing rays, and 0 from inside", async () => {
  const outside = [
    [1.45, 0.8],
    [1.0001, 1],
    [10_000, 1],
    [5e-3, 1e-3],
  ].map((row) => row.map(Math.fround));
  const inside = [
    [1, 1],
    [0.5, 1],
    [0, 1],
    [0, 0],
  ];
  const body = "put1(sphereQuadHalfSize(get1(), get1()));";
  const sizesOf = async (rows) =>
    (await evaluate(device, { library, body, rows, outputs: 1 })).flat();
  const expected = outside.map(([far, radius]) => far * Math.tan(Math.asin(radius / far)));
  const ratios = (await sizesOf(outside)).map((size, i) => size / expected[i]);
  expect(distance(ratios, [1, 1, 1, 1])).toBeLessThan(1e-4);
  expect(expected[0]).toBeCloseTo(0.959, 3);
  expect(await sizesOf(inside)).toEqual([0, 0, 0, 0]);
});

test("a radius of 1 at a distance of 10,000", async () => {
  const rays = times(2000, (i) => {
    const center = scale(unit(random.vector(3)), 10_000).map(Math.fround);
    const drift = random.vector(3);
    const sideways = unit(subtract(drift, scale(center, dot(drift, center) / 1e8)));
    const passesAt = i % 2 ? random.between(0, 0.95) : random.between(1.05, 2);
    return ray([0, 0, 0], add(center, scale(sideways, passesAt)), center, 1);
  });
  // Ten steps of an f32 at that distance.
  expect(
    distance(
      await run("raySphereDistance(RAY)", rays),
      rays.map((ray) => firstHit(...ray)),
    ),
  ).toBeLessThan(0.01);
});

test.each([
  ["standard", perspective(1, 10)],
  ["reversed", perspective(10, 1)],
])(
  "%s Z: sphereFragDepth is the depth of the hit, and of a finely meshed sphere",
  async (name, projection) => {
    const [center, radius, matrix] = [[0.5, -0.25, -5], 1.5, wgslMatrix(projection)];
    const rays = times(64 * 64, (i) =>
      ray([0, 0, 0], [((i % 64) - 31.5) / 64, (31.5 - (i >> 6)) / 64, -1], center, radius),
    );
    const hits = rays.map((ray) => firstHit(...ray));
    const expected = hits.map((t, i) =>
      t < 0 ? -1 : project(projection, scale(rays[i][1], t))[2],
    );
    expect(distance(await run(`sphereFragDepth(RAY, ${matrix})`, rays), expected)).toBeLessThan(
      1e-4,
    );

    const quad = `${library}${fullScreenVertex}
    @fragment fn fs(@builtin(position) at: vec4f) -> @builtin(frag_depth) f32 {
      let direction = normalize(vec3f(at.x - 32, 32 - at.y, -64));
      let depth = sphereFragDepth(vec3f(), direction, vec3f(${center}), ${radius}, ${matrix});
      if depth < 0 { discard; }
      return depth;
    }`;
    const mesh = `@vertex fn vs(@builtin(vertex_index) i: u32, @builtin(instance_index) band: u32) -> @builtin(position) vec4f {
    let angles = vec2f(f32(i / 2), f32(band + i % 2)) * radians(180.0) / 128;
    let normal = vec3f(vec2f(cos(angles.x), sin(angles.x)) * sin(angles.y), cos(angles.y));
    return ${matrix} * vec4f(vec3f(${center}) + ${radius} * normal, 1);
  }`;
    const depthsOf = (code, options) =>
      renderDepths(device, [64, 64], code, { reversedZ: name === "reversed", ...options });
    const ours = await depthsOf(quad);
    const meshed = await depthsOf(mesh, {
      topology: "triangle-strip",
      vertices: 514,
      instances: 128,
    });
    // At the very outline, a mesh is neither in nor out.
    const clear = (_, i) =>
      firstHit(...rays[i].with(3, radius * 0.98)) < 0 ===
      firstHit(...rays[i].with(3, radius * 1.02)) < 0;
    expect(ours.filter((depth) => depth > 0 && depth < 1).length).toBe(
      hits.filter((t) => t >= 0).length,
    );
    expect(distance(ours.filter(clear), meshed.filter(clear))).toBeLessThan(2e-3);
  },
);
