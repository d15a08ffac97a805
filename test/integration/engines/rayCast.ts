// The pictures that the engines should draw, from rays in doubles. It uses no engine and no snippet.
import { addressed } from "../../gpu/filterSamples";
import { add, cross, dot, scale, subtract, unit } from "../../gpu/linearAlgebra";
import { bilinear, distance, encodeSrgb } from "../../gpu/reference";
import { times } from "../../random";

export const [width, height] = [192, 128];

/** The camera of each part of the page. `near` is the sign of z on its side of the scene. */
const views = {
  "three.js": { near: 1, fieldOfView: Math.PI / 4, encode: encodeSrgb },
  "Babylon.js": { near: -1, fieldOfView: 0.8, encode: (c) => c },
  PlayCanvas: { near: 1, fieldOfView: Math.PI / 4, encode: (c) => c },
};

const isOverGround = ([x, , z]) => Math.max(Math.abs(x), Math.abs(z)) < 4;

const rowsFromNear = [
  [0, 1, 0.5, 0],
  [2, 0.5, 1, 0],
  [0, 0, 1.5, 1],
];
const texel = addressed((x, y) => [rowsFromNear[y][x], 0, 0, 0], [4, 3], "clamp-to-edge");

/** Where a ray first crosses the terrain, from either side. */
function hitTerrain(along, near) {
  const isAbove = (t) => {
    const [x, y, z] = along(t);
    return y > bilinear(texel, [4, 3], x / 8 + 0.5, 0.5 - (near * z) / 8)[0];
  };
  const step = 0.05;
  for (let t = 5; t < 18; t += step) {
    if (!isOverGround(along(t)) || isAbove(t) === isAbove(t + step)) continue;
    let [before, after] = [t, t + step];
    while (after - before > 1e-4) {
      const middle = (before + after) / 2;
      [before, after] = isAbove(middle) === isAbove(t) ? [middle, after] : [before, middle];
    }
    return isOverGround(along(before)) ? along(before) : undefined;
  }
}

/** Each gives the colour that a ray sees, or undefined for the engine's own background. */
export const scenes = {
  terrain(along, near) {
    const point = hitTerrain(along, near);
    return point && [point[1] * 0.5, 0.5, 0.25];
  },
  position: (along, near) => hitTerrain(along, near)?.map((x) => x / 8 + 0.5) ?? [0, 0, 0],
  flatPosition(along) {
    const point = along(along(0)[1] / (along(0)[1] - along(1)[1]));
    return isOverGround(point) ? point.map((x) => x / 8 + 0.5) : [0, 0, 0];
  },
  // The distance along the view axis, over 20.
  fog(along, near) {
    const point = hitTerrain(along, near);
    const far = point ? dot(subtract(point, along(0)), unit(scale(along(0), -1))) : 0;
    return [far / 20, far / 20, far / 20];
  },
  // A green plate at a height of 2, under a sun that shines down along +x.
  shadow(along) {
    const atHeight = (y) => along((along(0)[1] - y) / (along(0)[1] - along(1)[1]));
    const isOnPlate = ([x, , z]) => Math.max(Math.abs(x), Math.abs(z)) < 1.5;
    if (isOnPlate(atHeight(2))) return [0, 1, 0];
    if (!isOverGround(atHeight(0))) return undefined;
    return times(3, () => (isOnPlate(add(atHeight(0), [-2, 2, 0])) ? 0 : Math.SQRT1_2));
  },
  // A sphere that shows its normals, half sunk in grey ground.
  sphere(along) {
    const [center, radius] = [[1, 0, 0], 2];
    const [from, direction] = [subtract(along(0), center), subtract(along(1), along(0))];
    const b = dot(from, direction);
    const toSphere = -b - Math.sqrt(b * b - dot(from, from) + radius ** 2);
    const toGround = -along(0)[1] / direction[1];
    if (toSphere < toGround)
      return subtract(along(toSphere), center).map((x) => x / radius / 2 + 0.5);
    return isOverGround(along(toGround)) ? [0.25, 0.25, 0.25] : undefined;
  },
};

/**
 * Gives a function that lists the pixels of a picture that differ from `scene`. It leaves out those on
 * an outline, which engines smooth.
 */
export function judgeFor(engine, scene) {
  const { near, fieldOfView, encode } = views[engine];
  const eye = [2, 7, 9 * near];
  const forward = unit(scale(eye, -1));
  // Babylon.js is left-handed.
  const right = scale(unit(cross(forward, [0, 1, 0])), near);
  const up = scale(cross(right, forward), near);
  const pixelSize = (2 * Math.tan(fieldOfView / 2)) / height;
  const expected = times(height, (y) =>
    times(width, (x) => {
      const across = scale(right, (x + 0.5 - width / 2) * pixelSize);
      const upwards = scale(up, (height / 2 - y - 0.5) * pixelSize);
      const direction = unit(add(forward, add(across, upwards)));
      return scene((t) => add(eye, scale(direction, t)), near)?.map((c) => 255 * encode(c));
    }),
  );

  const gap = (a, b) => (a && b ? distance(a, b) : a === b ? 0 : Infinity);
  const pixels = expected
    .flatMap((row, y) =>
      row.map((colour, x) => {
        const around = times(9, (i) => expected[y - 1 + Math.floor(i / 3)]?.[x - 1 + (i % 3)]);
        return { x, y, colour, slope: Math.max(...around.map((other) => gap(colour, other))) };
      }),
    )
    .filter(({ slope }) => slope < 12);
  if (pixels.length < 0.85 * width * height) throw new Error(`Only ${pixels.length} pixels count`);

  // With antialiasing, a depth comes from up to half a pixel beside the centre.
  return (at) =>
    pixels
      .map((pixel) => ({ ...pixel, found: at(pixel.x, pixel.y) }))
      .filter(({ colour = at(0, 0), found, slope }) => distance(found, colour) > 2 + slope / 2);
}
