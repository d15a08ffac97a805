// From webgpu-std 0.6.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// The exact sRGB transfer functions.
//
// Both map 0..1 to 0..1 and do not clamp: as in WebGPU's extended range, the curve goes on above 1 and
// is mirrored below 0. Alpha is never encoded. An -srgb texture or target already does this for you.

fn srgbFromLinear(c: vec3f) -> vec3f {
  let knee = vec3f(0.0031308);
  let curve = 1.055 * pow(max(abs(c), knee), vec3f(1.0 / 2.4)) - 0.055;
  return select(sign(c) * curve, 12.92 * c, abs(c) <= knee);
}

fn linearFromSrgb(c: vec3f) -> vec3f {
  let knee = vec3f(0.04045);
  let curve = pow((max(abs(c), knee) + 0.055) / 1.055, vec3f(2.4));
  return select(sign(c) * curve, c / 12.92, abs(c) <= knee);
}
