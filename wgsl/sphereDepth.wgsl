// From webgpu-std 0.9.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Exact spheres, drawn as quads.

// How far along the unit `direction` the ray first meets the surface; from inside, where it leaves.
// Negative on a miss. All arguments are in one space.
fn raySphereDistance(origin: vec3f, direction: vec3f, center: vec3f, radius: f32) -> f32 {
  let toCenter = center - origin;
  // The textbook discriminant subtracts two squares of the distance, and loses a small, far sphere.
  let across = cross(toCenter, direction);
  let halfChordSquared = radius * radius - dot(across, across);
  if halfChordSquared < 0.0 {
    return -1.0;
  }
  let along = dot(toCenter, direction);
  let halfChord = sqrt(halfChordSquared);
  return select(along - halfChord, along + halfChord, along < halfChord);
}

// The frag_depth of that point. Negative on a miss. Discard outside 0..1: the point is then missed,
// or past the near or far plane. `viewProjection` is the matrix that draws the scene, from the ray's
// space to clip space. Its clip depths must run from 0 to 1, and the depth buffer must hold them as
// they are, and not as logarithms.
fn sphereFragDepth(
  origin: vec3f,
  direction: vec3f,
  center: vec3f,
  radius: f32,
  viewProjection: mat4x4f,
) -> f32 {
  let along = raySphereDistance(origin, direction, center, radius);
  if along < 0.0 {
    return -1.0;
  }
  let clip = viewProjection * vec4f(origin + along * direction, 1.0);
  return clip.z / clip.w;
}
