// From webgpu-std 0.9.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// The exact sRGB transfer functions.
//
// Both map 0..1 to 0..1 and do not clamp: as in WebGPU's extended range, the curve goes on above 1 and
// is mirrored below 0. 0, 1 and -1 give exactly themselves. Alpha is never encoded. An -srgb texture or
// target already does this for you.

fn srgbFromLinear(c: vec3f) -> vec3f {
  let knee = vec3f(0.0031308);
  let curve = 1.055 * pow(max(abs(c), knee), vec3f(1.0 / 2.4)) - 0.055;
  let encoded = select(sign(c) * curve, 12.92 * c, abs(c) <= knee);
  // The curve would round white down to 0.99999994.
  return select(encoded, c, abs(c) == vec3f(1.0));
}

fn linearFromSrgb(c: vec3f) -> vec3f {
  let knee = vec3f(0.04045);
  let curve = pow((max(abs(c), knee) + 0.055) / 1.055, vec3f(2.4));
  let decoded = select(sign(c) * curve, c / 12.92, abs(c) <= knee);
  // A GPU's division and pow need not keep white at exactly 1.
  return select(decoded, c, abs(c) == vec3f(1.0));
}
