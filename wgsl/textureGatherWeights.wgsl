// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT
//
// Bilinear filtering by hand through a sampler: with textureGather in 2d, and four samples on a cube.
//
// Near a texel's centre, the shader and the texture unit may round to different 2x2 blocks, and the
// result is then a whole texel off. A footprint is one such block, chosen by the shader: gather at
// its `coords`, the corner that the four texels share, and mix with its `weights`.
//
// Warning, for gathers that you write yourself: textureGather is wrong for cubes on some Intel GPUs,
// and for integers on AMD Macs. For those textures, use the snippet textureLoadBilinear.

struct TextureGatherFootprint2d {
  coords: vec2f,  // Texture coordinates to gather at.
  weights: vec2f, // 0..1, towards +u and +v.
}

struct TextureGatherFootprintCube {
  coords: vec3f,  // Direction to gather at, not of unit length.
  weights: vec2f, // 0..1, towards the face's +u and +v.
}

// `size` is that of level 0, in texels. `coords` may leave 0..1: the sampler's address mode applies.
fn textureGatherFootprint_2d(size: vec2u, coords: vec2f) -> TextureGatherFootprint2d {
  let texels = vec2f(size);
  let position = coords * texels - 0.5;
  let first = floor(position);
  return TextureGatherFootprint2d((first + 1.0) / texels, position - first);
}

// `size` is that of a face at level 0, in texels. `coords` is a direction of any length but 0.
// Ties between axes go to Z, then Y, then X. At a corner of the cube only three texels meet, and
// the fourth is implementation-defined.
fn textureGatherFootprint_cube(size: vec2u, coords: vec3f) -> TextureGatherFootprintCube {
  let extent = abs(coords);
  let side = select(vec3f(1.0), vec3f(-1.0), coords < vec3f(0.0));
  // Columns: the face's +u, its +v, and its outward normal.
  var face = mat3x3f(0.0, 0.0, -side.x, 0.0, -1.0, 0.0, side.x, 0.0, 0.0);
  if extent.z >= max(extent.x, extent.y) {
    face = mat3x3f(side.z, 0.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, side.z);
  } else if extent.y >= extent.x {
    face = mat3x3f(1.0, 0.0, 0.0, 0.0, 0.0, side.y, 0.0, side.y, 0.0);
  }
  let onFace = coords * face;
  let footprint = textureGatherFootprint_2d(size, onFace.xy / onFace.z * 0.5 + 0.5);
  // A corner on the face's edge could select the next face, whose axes differ. A quarter of a texel
  // inside gathers the same four texels.
  let margin = 0.25 / vec2f(size);
  let uv = clamp(footprint.coords, margin, 1.0 - margin);
  return TextureGatherFootprintCube(face * vec3f(uv * 2.0 - 1.0, 1.0), footprint.weights);
}

// The weights alone. They can disagree with a gather at `coords` near a texel's centre.
fn textureGatherWeights_2df(t: texture_2d<f32>, coords: vec2f) -> vec2f {
  return textureGatherFootprint_2d(textureDimensions(t), coords).weights;
}

// The weights alone. They can disagree with a gather at `coords` near a texel's centre or a tie.
fn textureGatherWeights_cubef(t: texture_cube<f32>, coords: vec3f) -> vec2f {
  return textureGatherFootprint_cube(textureDimensions(t), coords).weights;
}

// Mixes the four values of one textureGather or textureGatherCompare. Their order is x at (least u,
// greatest v), y at (greatest u, greatest v), z at (greatest u, least v) and w at (least u, least v).
// Four equal values give exactly that value.
fn textureGatherMix(texels: vec4f, weights: vec2f) -> f32 {
  let mixed = mix(mix(texels.w, texels.z, weights.x), mix(texels.x, texels.y, weights.x), weights.y);
  // A GPU may work out mix as a * (1 - t) + b * t, which rounds even where a equals b.
  return select(mixed, texels.x, all(texels == texels.xxxx));
}

// Level 0, filtered by hand, so `t` may be unfilterable and `s` non-filtering.
fn textureSampleBilinear_2df(t: texture_2d<f32>, s: sampler, coords: vec2f) -> vec4f {
  let footprint = textureGatherFootprint_2d(textureDimensions(t), coords);
  return vec4f(
    textureGatherMix(textureGather(0, t, s, footprint.coords), footprint.weights),
    textureGatherMix(textureGather(1, t, s, footprint.coords), footprint.weights),
    textureGatherMix(textureGather(2, t, s, footprint.coords), footprint.weights),
    textureGatherMix(textureGather(3, t, s, footprint.coords), footprint.weights),
  );
}

// The same for a cube map, with no seam at its edges or corners. It uses no gather, but samples
// each texel at its centre. Prefer a nearest sampler: a linear one may blend in a trace of others.
// The sampler's lodMinClamp must be 0, which is the default, or it reads a smaller mip level.
fn textureSampleBilinear_cubef(t: texture_cube<f32>, s: sampler, coords: vec3f) -> vec4f {
  // Picture a cube around the origin, measured in texels. Its faces and edges are `edge` away.
  let edge = f32(textureDimensions(t).x) * 0.5;

  // The face that `coords` points at. The columns are two axes along it, and its outward normal.
  // The filter is symmetric, so those need not be the face's own u and v.
  let extent = abs(coords);
  let isZ = extent.z >= max(extent.x, extent.y);
  let isY = !isZ & (extent.y >= extent.x);
  let axis = vec3f(vec3(!isZ & !isY, isY, isZ));
  let face = mat3x3f(axis.yzx, axis.zxy, axis * sign(coords));
  let onFace = coords * face;
  let position = onFace.xy / onFace.z * edge;

  // The centre of the texel that holds the point, and that of its nearest diagonal neighbour.
  let own = clamp(floor(position + edge) + 0.5 - edge, vec2f(0.5 - edge), vec2f(edge - 0.5));
  let other = select(own + 1.0, own - 1.0, position < own);

  // The neighbour's centre A may hang half a texel over an edge. Pull it back to the edge, and drop
  // it half a texel to B, which is the centre of an outermost texel on the next face:
  //
  //     face ---o---o-+ A
  //                   B
  //                   |
  //                   o  next face
  let hangsOver = abs(other) > vec2f(edge);
  let otherAt = clamp(other, vec2f(-edge), vec2f(edge));
  let height = select(vec2f(edge), vec2f(edge - 0.5), hangsOver);

  let here = textureSampleLevel(t, s, face * vec3f(own, edge), 0.0);
  let alongX = textureSampleLevel(t, s, face * vec3f(otherAt.x, own.y, height.x), 0.0);
  let alongY = textureSampleLevel(t, s, face * vec3f(own.x, otherAt.y, height.y), 0.0);
  var diagonal = textureSampleLevel(t, s, face * vec3f(otherAt, min(height.x, height.y)), 0.0);
  if all(hangsOver) {
    // Only three texels meet at a corner of the cube. Their mean stands in for the fourth.
    let mean = here / 3.0 + alongX / 3.0 + alongY / 3.0;
    diagonal = select(mean, here, (here == alongX) & (here == alongY));
  }

  let channels = transpose(mat4x4f(alongY, diagonal, alongX, here));
  let weights = abs(position - own);
  return vec4f(
    textureGatherMix(channels[0], weights),
    textureGatherMix(channels[1], weights),
    textureGatherMix(channels[2], weights),
    textureGatherMix(channels[3], weights),
  );
}
