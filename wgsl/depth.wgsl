// From webgpu-std 0.6.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// From a depth buffer back to the scene.

// The distance along the view axis, from `near` to `far`, for a perspective `depth` in 0..1.
// For reversed Z, swap `near` and `far`. For an infinite far plane, use positionFromDepth.
fn linearizeDepth(depth: f32, near: f32, far: f32) -> f32 {
  // Not far - depth * (far - near), which cancels as depth nears 1.
  return near * far / (far * (1.0 - depth) + near * depth);
}

// The view-space position seen at `uv` (0..1, from the top left) with `depth` (0..1), under any
// projection. The inverse of a view-projection matrix gives world space instead.
// Under an infinite far plane the sky is infinitely far: test for the cleared depth first.
fn positionFromDepth(uv: vec2f, depth: f32, inverseProjection: mat4x4f) -> vec3f {
  let position = inverseProjection * vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0);
  return position.xyz / position.w;
}
