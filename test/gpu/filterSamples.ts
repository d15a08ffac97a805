// Places to sample a texture at, each with the colour that filtering in doubles gives there.
import { times } from "../random";
import { bilinear, bilinearOnCube, cubeLandmarks, cubePoint } from "./reference";

const modulo = (a, n) => ((a % n) + n) % n;
export const addressModes = {
  "clamp-to-edge": (i, n) => Math.min(Math.max(i, 0), n - 1),
  repeat: modulo,
  "mirror-repeat": (i, n) => Math.min(modulo(i, 2 * n), 2 * n - 1 - modulo(i, 2 * n)),
};

/** Anywhere, or at a texel's centre, or 1/1024 of a texel either side of one. */
const coordinate = (random, texels, first, last) =>
  (random.whole(first, last) +
    0.5 +
    random.pick([random.between(-0.5, 0.5), 0, 1 / 1024, -1 / 1024])) /
  texels;

/** `at(x, y)` for any whole x and y, under one address mode or a list of one for each axis. */
export function addressed(at, size, addressMode) {
  const [modeU, modeV = modeU] = [addressMode].flat();
  return (x, y) => at(addressModes[modeU](x, size[0]), addressModes[modeV](y, size[1]));
}

/** `count` of [uv, colour], where `at(x, y)` is a texel's colour. */
export function samplesIn2d(random, count, at, size, addressMode, [offsetX, offsetY] = [0, 0]) {
  const wrapped = addressed(at, size, addressMode);
  const texel = (x, y) => wrapped(x + offsetX, y + offsetY);
  return times(count, () => {
    const point = size.map((n) => Math.fround(coordinate(random, n, -2 * n, 3 * n)));
    return [point, bilinear(texel, size, ...point)];
  });
}

/** `count` of [direction, colour], where `at(x, y, face)` is a texel's colour, and a face is `n` wide. */
export function samplesOnCube(random, count, at, n, options) {
  const samples = [];
  while (samples.length < count) {
    const uv = times(2, () => coordinate(random, n, 0, n - 1));
    // Half of them lie exactly on an edge, or within half a texel of one.
    if (samples.length % 2) {
      uv[random.whole(0, 1)] = random.whole(0, 1) + random.pick([0, random.between(-0.5, 0.5) / n]);
    }
    const length = random.pick([1, random.between(0.01, 100)]);
    const point = cubePoint(random.whole(0, 5), ...uv).map((x) => Math.fround(x * length));
    const expected = bilinearOnCube(at, n, point, options);
    if (expected) samples.push([point, expected]);
  }
  return samples;
}

/** Directions within a texel of each face's centre, edge and corner, and exactly at each. */
export const nearLandmarks = (random, n) =>
  cubeLandmarks.flatMap((landmark) => [
    landmark,
    ...times(40, () =>
      landmark.map((x) =>
        Math.fround(x ? x * (1 - random.between(0, 1) / n) : random.between(-1, 1)),
      ),
    ),
  ]);

/** [direction, colour] anywhere and at every edge and corner, with very long and short directions too. */
export function samplesOnWholeCube(random, at, n) {
  const options = { fillsCorners: true };
  const near = nearLandmarks(random, n).map((point) => [
    point,
    bilinearOnCube(at, n, point, options),
  ]);
  const scaled = near.map(([point, colour], i) => [
    point.map((x) => x * 2 ** (i % 2 ? 100 : -80)),
    colour,
  ]);
  return [...near, ...scaled, ...samplesOnCube(random, 1000, at, n, options)];
}
