// From webgpu-std 0.6.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Matrix inverses, which WGSL lacks.
//
// A singular matrix has no inverse, and the result is then indeterminate.

fn inverse2x2f(m: mat2x2f) -> mat2x2f {
  return mat2x2f(m[1].y, -m[0].y, -m[1].x, m[0].x) * (1.0 / determinant(m));
}

fn inverse3x3f(m: mat3x3f) -> mat3x3f {
  let cofactors = mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  return transpose(cofactors) * (1.0 / dot(m[0], cofactors[0]));
}

fn inverse4x4f(m: mat4x4f) -> mat4x4f {
  // The six 2x2 minors of the left two columns, and of the right two.
  let left = cross(m[0].xyz, m[1].xyz);
  let leftW = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  let right = cross(m[2].xyz, m[3].xyz);
  let rightW = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
  let cofactors = mat4x4f(
    vec4f(cross(m[1].xyz, rightW) + right * m[1].w, -dot(m[1].xyz, right)),
    vec4f(cross(rightW, m[0].xyz) - right * m[0].w, dot(m[0].xyz, right)),
    vec4f(cross(m[3].xyz, leftW) + left * m[3].w, -dot(m[3].xyz, left)),
    vec4f(cross(leftW, m[2].xyz) - left * m[2].w, dot(m[2].xyz, left)),
  );
  return transpose(cofactors) * (1.0 / dot(m[0], cofactors[0]));
}

// Takes normals where the affine `model` takes positions; normalize the result. Outward normals
// stay outward under uneven scale and under a mirror. A flattened model (determinant 0) gives its
// cofactors, which point across its plane.
fn normalMatrix(model: mat4x4f) -> mat3x3f {
  let m = mat3x3f(model[0].xyz, model[1].xyz, model[2].xyz);
  let cofactors = mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  let volume = dot(m[0], cofactors[0]);
  return cofactors * (1.0 / select(volume, 1.0, volume == 0.0));
}
