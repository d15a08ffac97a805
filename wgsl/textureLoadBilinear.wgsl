// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Bilinear filtering by hand with four textureLoads. It needs no gather, sampler or cube view.
//
// A footprint is the four texels around a point, and the weight of each: `weights[i]` belongs to
// `texels[i]`. Their order is top left, top right, bottom left, bottom right. The weights are not
// negative, and sum to 1. Every texel is in range, even one whose weight is 0.

struct TextureLoadFootprint2d {
  texels: array<vec2u, 4>,
  weights: vec4f,
}

struct TextureLoadFootprintCube {
  texels: array<vec3u, 4>, // x, y, and the face from 0 to 5: +X, -X, +Y, -Y, +Z, -Z.
  weights: vec4f,
}

// `size` is that of the level to be read, in texels. `coords` may be far outside 0..1: an axis
// repeats where `repeats` is true, and otherwise clamps to the edge.
fn textureLoadFootprint_2d(
  size: vec2u,
  coords: vec2f,
  repeats: vec2<bool>,
) -> TextureLoadFootprint2d {
  // This wraps with fract, since % of a negative integer is wrong in older wgpu on NVIDIA GPUs.
  let uv = clamp(select(coords, fract(coords), repeats), vec2f(0.0), vec2f(1.0));
  let position = uv * vec2f(size) - 0.5;
  let before = vec2i(floor(position));
  let after = before + 1;
  // Either may be one texel outside. Clamp it, and if the axis repeats, move it to the other end.
  // This uses no select, which wgpu cannot do with integer vectors on WebGL2.
  let first = vec2i(0);
  let last = vec2i(size) - 1;
  let low = vec2u(max(before, first) + last * vec2i(repeats & (before < first)));
  let high = vec2u(min(after, last) - last * vec2i(repeats & (after > last)));
  let texels = array(low, vec2u(high.x, low.y), vec2u(low.x, high.y), high);
  return TextureLoadFootprint2d(texels, textureLoadWeights(position - floor(position)));
}

// `size` is that of a face at the level to be read, in texels. `coords` is a direction of any length
// but 0. Ties between axes go to Z, then Y, then X. A texel past an edge comes from the next face.
// At a corner of the cube only three texels meet, and each takes a third of the fourth's weight.
fn textureLoadFootprint_cube(size: vec2u, coords: vec3f) -> TextureLoadFootprintCube {
  let width = f32(size.x);
  let face = textureLoadCubeFace(coords);
  let onFace = coords * face;
  let uv = onFace.xy / onFace.z * 0.5 + 0.5;
  let position = uv * width - 0.5;
  let low = floor(position);
  let high = low + 1.0;
  let texels = array(
    textureLoadCubeTexel(width, face, low),
    textureLoadCubeTexel(width, face, vec2f(high.x, low.y)),
    textureLoadCubeTexel(width, face, vec2f(low.x, high.y)),
    textureLoadCubeTexel(width, face, high),
  );
  // A texel that is past two edges at once does not exist.
  let lowIsOut = low < vec2f(0.0);
  let highIsOut = high >= vec2f(width);
  let isMissing = vec4(
    lowIsOut.x & lowIsOut.y,
    highIsOut.x & lowIsOut.y,
    lowIsOut.x & highIsOut.y,
    highIsOut.x & highIsOut.y,
  );
  let weights = textureLoadWeights(position - low);
  let share = dot(weights, vec4f(isMissing)) / 3.0;
  return TextureLoadFootprintCube(texels, select(weights + share, vec4f(0.0), isMissing));
}

// Mixes one channel of a footprint's four texels. Four equal values give exactly that value.
fn textureLoadMix(texels: vec4f, weights: vec4f) -> f32 {
  // The sum alone would round a flat 255 down to 254.99998. To clamp it would hide a NaN.
  return select(dot(texels, weights), texels.x, all(texels == texels.xxxx));
}

// One mip level, filtered by hand, so `t` may be unfilterable. The view must have that level.
fn textureLoadBilinear_2df(
  t: texture_2d<f32>,
  coords: vec2f,
  repeats: vec2<bool>,
  level: u32,
) -> vec4f {
  // textureDimensions(t, level) gives 0 in vertex shaders on some AMD GPUs.
  let size = max(textureDimensions(t) >> vec2u(level), vec2u(1));
  let footprint = textureLoadFootprint_2d(size, coords, repeats);
  let texels = footprint.texels;
  // On wgpu's OpenGL back end, a load compiles only if its level is an i32.
  let channels = transpose(mat4x4f(
    textureLoad(t, texels[0], i32(level)),
    textureLoad(t, texels[1], i32(level)),
    textureLoad(t, texels[2], i32(level)),
    textureLoad(t, texels[3], i32(level)),
  ));
  return vec4f(
    textureLoadMix(channels[0], footprint.weights),
    textureLoadMix(channels[1], footprint.weights),
    textureLoadMix(channels[2], footprint.weights),
    textureLoadMix(channels[3], footprint.weights),
  );
}

// The same for a cube map, with no seam at its edges or corners. Bind it as a "2d-array" view.
fn textureLoadBilinear_cubef(faces: texture_2d_array<f32>, coords: vec3f, level: u32) -> vec4f {
  // textureDimensions(faces, level) gives 0 in vertex shaders on some AMD GPUs.
  let size = max(textureDimensions(faces) >> vec2u(level), vec2u(1));
  let footprint = textureLoadFootprint_cube(size, coords);
  let texels = footprint.texels;
  // On wgpu's OpenGL back end, a load compiles only if its level is an i32.
  let channels = transpose(mat4x4f(
    textureLoad(faces, texels[0].xy, texels[0].z, i32(level)),
    textureLoad(faces, texels[1].xy, texels[1].z, i32(level)),
    textureLoad(faces, texels[2].xy, texels[2].z, i32(level)),
    textureLoad(faces, texels[3].xy, texels[3].z, i32(level)),
  ));
  return vec4f(
    textureLoadMix(channels[0], footprint.weights),
    textureLoadMix(channels[1], footprint.weights),
    textureLoadMix(channels[2], footprint.weights),
    textureLoadMix(channels[3], footprint.weights),
  );
}

// Helper: the four weights of a point that is `offset` texels from the top left texel's centre.
fn textureLoadWeights(offset: vec2f) -> vec4f {
  // A compiler may round the offset to just outside 0..1.
  let high = clamp(offset, vec2f(0.0), vec2f(1.0));
  let low = 1.0 - high;
  return vec4f(low.x * low.y, high.x * low.y, low.x * high.y, high.x * high.y);
}

// Helper: the face that `direction` points at. Its columns are the face's +u, its +v and its normal,
// so `face * point` goes from the face's space to the cube's, and `point * face` goes back.
//
//     normal  +X  -X  +Y  -Y  +Z  -Z
//     +u      -Z  +Z  +X  +X  +X  -X
//     +v      -Y  -Y  +Z  -Z  -Y  -Y
fn textureLoadCubeFace(direction: vec3f) -> mat3x3f {
  let extent = abs(direction);
  let isZ = extent.z >= max(extent.x, extent.y);
  let isY = !isZ & (extent.y >= extent.x);
  let isX = !isZ & !isY;
  let normal = select(vec3f(0.0), sign(direction), vec3(isX, isY, isZ));
  let v = select(vec3f(0.0, -1.0, 0.0), vec3f(0.0, 0.0, normal.y), isY);
  return mat3x3f(cross(normal, v), v, normal);
}

// Helper: the x, y and layer of `texel`, which may be one texel past an edge of `face`.
//
// Picture a cube that is `width` texels wide, around the origin. The centre A of such a texel hangs
// half a texel over the edge. Fold it down to B, which is the centre of a texel on the next face:
//
//     face ---o---o-+ A
//                   B
//                   |
//                   o  next face
//
// Every number here is a multiple of 0.5, so the fold is exact at any size.
fn textureLoadCubeTexel(width: f32, face: mat3x3f, texel: vec2f) -> vec3u {
  let edge = width * 0.5;
  let a = texel + 0.5 - edge;
  // Half a texel back to the edge, then half a texel down. A texel on the face stays where it is.
  let pulledBack = clamp(a, vec2f(-edge), vec2f(edge));
  let drop = select(0.0, 0.5, any(pulledBack != a));
  let b = face * vec3f(pulledBack, edge - drop);
  let faceOfB = textureLoadCubeFace(b);
  let position = (b * faceOfB).xy + edge;
  let normal = faceOfB[2];
  let layer = u32(dot(abs(normal), vec3f(0.0, 2.0, 4.0))) + u32(any(normal < vec3f(0.0)));
  // Past two edges, B lies on an edge of the cube. This then repeats one of the corner's three
  // texels, so that textureLoadMix finds four equal values where those three are equal.
  return vec3u(min(vec2u(position), vec2u(u32(width) - 1u)), layer);
}
