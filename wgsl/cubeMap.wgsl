// From webgpu-std 0.6.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Between directions and the faces of a cube map.

struct CubeFace {
  layer: u32, // 0..5: +X, -X, +Y, -Y, +Z, -Z.
  uv: vec2f,  // 0..1, from the face's top left.
}

// Where a sampler looks for `direction`, of any length but 0. Ties go to Z, then Y, then X.
fn cubeFaceFromDirection(direction: vec3f) -> CubeFace {
  let extent = abs(direction);
  let negative = direction < vec3f(0.0);
  let side = select(vec3f(1.0), vec3f(-1.0), negative);
  var layer = u32(negative.x);
  var onFace = vec3f(-side.x * direction.z, -direction.y, extent.x);
  if extent.z >= max(extent.x, extent.y) {
    layer = 4u + u32(negative.z);
    onFace = vec3f(side.z * direction.x, -direction.y, extent.z);
  } else if extent.y >= extent.x {
    layer = 2u + u32(negative.y);
    onFace = vec3f(direction.x, side.y * direction.z, extent.y);
  }
  return CubeFace(layer, onFace.xy / onFace.z * 0.5 + 0.5);
}

// The unit direction through `uv` on a face. In a cube array, `layer` may count on past 5.
fn directionFromCubeFace(layer: u32, uv: vec2f) -> vec3f {
  let p = uv * 2.0 - 1.0;
  let side = select(1.0, -1.0, layer % 2u == 1u);
  switch layer / 2u % 3u {
    case 0u: { return normalize(vec3f(side, -p.y, -side * p.x)); }
    case 1u: { return normalize(vec3f(p.x, side, side * p.y)); }
    default: { return normalize(vec3f(side * p.x, -p.y, side)); }
  }
}
