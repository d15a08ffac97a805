// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Exact spheres, drawn as quads.
//
// In perspective, each ray runs from the eye through its pixel's point on the quad. The quad must be
// larger than the sphere: see sphereQuadHalfSize.
//
// Under an orthographic camera, each ray runs along the view direction, and not from the eye. Start it
// at its pixel's point on the quad, moved back towards the camera until it is outside the sphere. The
// quad faces against the view direction, and its half-size is the radius.

// Half the side of the smallest quad that covers a sphere in perspective. The quad goes through the
// sphere's centre and faces the eye, which is `distance` from that centre. From inside the sphere no
// quad can cover it, and the result is 0.
fn sphereQuadHalfSize(distance: f32, radius: f32) -> f32 {
  if distance <= radius {
    return 0.0;
  }
  // The rays that graze the sphere make a cone, and this is the cone's radius at the quad.
  return radius * distance / sqrt((distance - radius) * (distance + radius));
}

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
