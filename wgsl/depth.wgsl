// From webgpu-std 0.9.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// From a depth buffer back to the scene.

// The distance along the view axis, from `near` to `far`, for a perspective `depth` in 0..1.
// For reversed Z, swap `near` and `far`. For an infinite far plane, use positionFromDepth.
fn linearizeDepth(depth: f32, near: f32, far: f32) -> f32 {
  // The division below may round, and the two planes should come back exactly.
  if depth == 0.0 || depth == 1.0 {
    return select(near, far, depth == 1.0);
  }
  // The max keeps a compiler with fast math from rewriting the sum as far - depth * (far - near),
  // which loses all of its digits as depth nears 1.
  return near * far / (far * max(1.0 - depth, 0.0) + near * depth);
}

// The view-space position of a pixel, for a perspective or an orthographic camera.
//
// - `uv` runs from 0 to 1, from the top left of the picture. If yours runs upwards, pass 1 - v.
// - `depth` is the depth buffer's own value, and not a linear or logarithmic one.
// - `inverseProjection` inverts the matrix that drew the scene, whose clip depths run from 0 to 1.
//   If those of yours run from -1 to 1, as in OpenGL, pass depth * 2 - 1.
//
// Always test for the cleared depth first: where nothing was drawn, the result may be infinite.
// For world space, multiply the result by the camera's matrix. The inverse of a view-projection
// matrix would do both at once, but is centimetres off a few kilometres from the origin.
fn positionFromDepth(uv: vec2f, depth: f32, inverseProjection: mat4x4f) -> vec3f {
  let position = inverseProjection * vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0);
  return position.xyz / position.w;
}
