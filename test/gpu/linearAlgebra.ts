// Vectors, and matrices as lists of columns, in doubles.
import { times } from "../random";

export const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
export const scale = (a, factor) => a.map((x) => x * factor);
export const add = (a, b) => a.map((x, i) => x + b[i]);
export const subtract = (a, b) => add(a, scale(b, -1));
export const unit = (a) => scale(a, 1 / Math.hypot(...a));
export const cross = ([x, y, z], [u, v, w]) => [y * w - z * v, z * u - x * w, x * v - y * u];
const transform = (matrix, v) => matrix.map((column, i) => scale(column, v[i])).reduce(add);
export const identity = (n) => times(n, (i) => times(n, (j) => +(i === j)));

export function project(matrix, point) {
  const clip = transform(matrix, [...point, 1]);
  return scale(clip.slice(0, 3), 1 / clip[3]);
}

/** Gauss-Jordan elimination with pivoting. */
export function inverse(matrix) {
  const n = matrix.length;
  const lines = matrix.map((line, i) => [...line, ...identity(n)[i]]);
  for (let i = 0; i < n; i++) {
    lines.push(...lines.splice(i).sort((a, b) => Math.abs(b[i]) - Math.abs(a[i])));
    lines[i] = scale(lines[i], 1 / lines[i][i]);
    times(n, (j) => j !== i && (lines[j] = subtract(lines[j], scale(lines[i], lines[j][i]))));
  }
  return lines.map((line) => line.slice(n));
}

/** Looks down -Z with a focal length of 2, and puts depth 0 and 1 at these distances. */
export const perspective = (atZero, atOne) => [
  [2, 0, 0, 0],
  [0, 2, 0, 0],
  [0, 0, atOne / (atZero - atOne), -1],
  [0, 0, (atZero * atOne) / (atZero - atOne), 0],
];

export const wgslMatrix = (matrix) => `mat4x4f(${matrix.flat()})`;
