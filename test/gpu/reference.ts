// Calculations in doubles, from first principles, for the snippets to be held against.
import { times } from "../random";
import { dot, subtract } from "./linearAlgebra";

/** The largest difference between two lists; infinite if either has a NaN. */
export function distance(actual, expected) {
  const [a, b] = [actual, expected].map((list) => [...list].flat(2));
  if (a.length !== b.length) return Infinity;
  const largest = a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
  return Number.isNaN(largest) ? Infinity : largest;
}

/** Layers in the order +X, -X, +Y, -Y, +Z, -Z, with the axes of the spec's cube map figure. */
export function cubeFace([x, y, z]) {
  const major = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const layer = [4, 5, 2, 3, 0, 1][[z, -z, y, -y, x, -x].indexOf(major)];
  const u = [-z, z, x, x, x, -x][layer];
  const v = [-y, -y, z, -z, -y, -y][layer];
  return [layer, (u / major + 1) / 2, (v / major + 1) / 2];
}

/** The point of the cube's face plane at `u`, `v`. */
export function cubePoint(layer, u, v) {
  const [s, t] = [2 * u - 1, 2 * v - 1];
  return [
    [1, -1, s, s, s, -s][layer],
    [-t, -t, 1, -1, -t, -t][layer],
    [-s, s, t, -t, 1, -1][layer],
  ];
}

/** Filters `texel(x, y)`, a colour; undefined if a texel that counts is undefined. */
export function bilinear(texel, [width, height], u, v) {
  const [x, y] = [u * width - 0.5, v * height - 0.5];
  const colour = [0, 0, 0, 0];
  for (const i of [Math.floor(x), Math.floor(x) + 1]) {
    for (const j of [Math.floor(y), Math.floor(y) + 1]) {
      const weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
      if (!weight) continue;
      const value = texel(i, j);
      if (!value) return undefined;
      times(4, (c) => (colour[c] += weight * value[c]));
    }
  }
  return colour;
}

/**
 * Filters `at(x, y, face)` across the edges of faces `n` wide. Where three faces meet, WebGPU leaves
 * the fourth texel open, so the result is undefined. With `fillsCorners`, it is the mean of the three.
 */
export function bilinearOnCube(at, n, direction, { fillsCorners = false } = {}) {
  const [layer, u, v] = cubeFace(direction);
  const inside = (i) => Math.min(Math.max(i, 0), n - 1);
  const texel = (x, y) => {
    if (inside(x) !== x && inside(y) !== y) {
      if (!fillsCorners) return undefined;
      const three = [texel(x, inside(y)), texel(inside(x), y), texel(inside(x), inside(y))];
      return times(4, (c) => three.reduce((sum, colour) => sum + colour[c] / 3, 0));
    }
    const [face, s, t] = cubeFace(cubePoint(layer, (x + 0.5) / n, (y + 0.5) / n));
    return at(Math.floor(s * n), Math.floor(t * n), face);
  };
  return bilinear(texel, [n, n], u, v);
}

/** The directions of a cube's 6 faces, 12 edges and 8 corners. */
export const cubeLandmarks = times(27, (i) =>
  [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9)].map((x) => x - 1),
).filter((direction) => direction.some(Boolean));

/** How far along a ray a sphere is, or -1. It is the textbook quadratic, which doubles can afford. */
export function firstHit(origin, direction, center, radius) {
  const from = subtract(origin, center);
  const [a, b] = [dot(direction, direction), dot(from, direction)];
  const root = Math.sqrt(b * b - a * (dot(from, from) - radius ** 2));
  return [(-b - root) / a, (-b + root) / a].find((t) => t >= 0) ?? -1;
}

// CSS Color 4, to which WebGPU defers, reflects both curves through the origin.
const odd = (curve) => (c) => (c < 0 ? -curve(-c) : curve(c));
export const encodeSrgb = odd((c) => (c <= 0.0031308 ? 12.92 * c : 1.055 * c ** (1 / 2.4) - 0.055));
export const decodeSrgb = odd((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
