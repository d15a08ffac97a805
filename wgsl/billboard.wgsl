// From webgpu-std 0.9.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Rotations that turn a quad towards the eye. The quad lies in the XY plane, and its front faces +Z.
//
// All arguments are in one space, and none need be of unit length. The result is orthonormal and
// right-handed. Where the arguments leave the turn open, it is one of the valid ones.
// Lengths and distances must be below 1e19, so that their squares fit an f32.
// For an orthographic camera, pass vec3f() as `position`, and minus the view direction as `eye`.

// +Z faces the eye, and +Y is as near to `up` as that allows.
fn billboardBasis(position: vec3f, eye: vec3f, up: vec3f) -> mat3x3f {
  let z = billboardUnit(eye - position, vec3f(0.0, 0.0, 1.0));
  let x = billboardAcross(z, -up);
  return mat3x3f(x, cross(z, x), z);
}

// +Y is `axis`, and +Z is as near to the eye as turning about it allows.
fn billboardBasisAxial(position: vec3f, eye: vec3f, axis: vec3f) -> mat3x3f {
  let y = billboardUnit(axis, vec3f(0.0, 1.0, 0.0));
  let x = billboardAcross(y, eye - position);
  return mat3x3f(x, y, cross(x, y));
}

// Helper: `v` at unit length, or `fallback` if it has none.
fn billboardUnit(v: vec3f, fallback: vec3f) -> vec3f {
  if dot(v, v) < 1e-30 {
    return fallback;
  }
  return normalize(v);
}

// Helper: cross(unit, v) at unit length, or some perpendicular to `unit` if the two are parallel.
fn billboardAcross(unit: vec3f, v: vec3f) -> vec3f {
  var across = cross(unit, billboardUnit(v, unit));
  if dot(across, across) < 1e-12 {
    across = cross(unit, select(vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), abs(unit.x) > 0.5));
  }
  // Rounding tilts the cross product of nearly parallel vectors.
  return normalize(across - unit * dot(across, unit));
}
