// The exact sRGB transfer functions. From webgpu-std (MIT).
//
// Both map 0..1 to 0..1 and do not clamp: the curve goes on above 1, and the straight part below 0.
// Alpha is never encoded. An -srgb texture or target already does this for you.

fn srgbFromLinear(c: vec3f) -> vec3f {
  let knee = vec3f(0.0031308);
  return select(1.055 * pow(max(c, knee), vec3f(1.0 / 2.4)) - 0.055, 12.92 * c, c <= knee);
}

fn linearFromSrgb(c: vec3f) -> vec3f {
  let knee = vec3f(0.04045);
  return select(pow((max(c, knee) + 0.055) / 1.055, vec3f(2.4)), c / 12.92, c <= knee);
}
