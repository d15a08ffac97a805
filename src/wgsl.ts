import billboardText from "../wgsl/billboard.wgsl?raw";
import cubeMapText from "../wgsl/cubeMap.wgsl?raw";
import depthText from "../wgsl/depth.wgsl?raw";
import matrixInverseText from "../wgsl/matrixInverse.wgsl?raw";
import sphereDepthText from "../wgsl/sphereDepth.wgsl?raw";
import srgbText from "../wgsl/srgb.wgsl?raw";
import textureGatherWeightsText from "../wgsl/textureGatherWeights.wgsl?raw";

/**
 * An unfilterable texture needs a layout of its own: [the recipe](recipes.md#filter-an-unfilterable-texture)
 * shows the whole job.
 *
 * Use it for soft shadows, by mixing four comparisons:
 *
 * ```wgsl
 * fn softShadow(map: texture_depth_2d, s: sampler_comparison, uv: vec2f, reference: f32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(map), uv);
 *   let lit = textureGatherCompare(map, s, footprint.coords, reference);
 *   return textureGatherMix(lit, footprint.weights);
 * }
 * ```
 *
 * To read the four depths themselves, such as to give each its own bias, lay the binding out with
 * `supportedSampleType(format, { comparison: false })`, and declare it as `texture_2d<f32>`:
 *
 * ```wgsl
 * fn shadow(map: texture_2d<f32>, s: sampler, uv: vec2f, reference: f32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(map), uv);
 *   let depths = textureGather(0, map, s, footprint.coords);
 *   return textureGatherMix(step(vec4f(reference), depths), footprint.weights);
 * }
 * ```
 *
 * A footprint needs only the texture's size, so it serves every type of texture that has a gather:
 * 2d and cube, alone or in an array, of floats, integers or depths. A 3d texture has no gather.
 *
 * For a layer of an array, pass the layer to the gather. In a 2d texture or array, a texel offset
 * such as `vec2i(1, 0)` can follow as the last argument, and the weights stay the same.
 *
 * ```wgsl
 * fn terrainHeight(tiles: texture_2d_array<f32>, s: sampler, uv: vec2f, layer: u32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(tiles), uv);
 *   let heights = textureGather(0, tiles, s, footprint.coords, layer);
 *   return textureGatherMix(heights, footprint.weights);
 * }
 * ```
 *
 * For the shadows of point lights in a depth cube array, use the cube's footprint. Compatibility
 * mode has no cube arrays.
 *
 * ```wgsl
 * fn pointShadow(
 *   maps: texture_depth_cube_array,
 *   s: sampler_comparison,
 *   fromLight: vec3f,
 *   light: u32,
 *   reference: f32,
 * ) -> f32 {
 *   let footprint = textureGatherFootprint_cube(textureDimensions(maps), fromLight);
 *   let lit = textureGatherCompare(maps, s, footprint.coords, light, reference);
 *   return textureGatherMix(lit, footprint.weights);
 * }
 * ```
 *
 * For an integer texture, such as heights in `r16uint`, convert the four texels to floats. The
 * sampler must not filter. An `f32` holds every integer up to 2^24, and rounds larger ones.
 *
 * ```wgsl
 * fn integerHeight(map: texture_2d<u32>, s: sampler, uv: vec2f) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(map), uv);
 *   let heights = vec4f(textureGather(0, map, s, footprint.coords));
 *   return textureGatherMix(heights, footprint.weights);
 * }
 * ```
 */
export const textureGatherWeights: string = textureGatherWeightsText;

/**
 * Use it to fill a cube map from a compute shader, a face to each `id.z`:
 *
 * ```wgsl
 * fn skyColour(id: vec3u, faceSize: f32) -> vec3f {
 *   let direction = directionFromCubeFace(id.z, (vec2f(id.xy) + 0.5) / faceSize);
 *   return mix(vec3f(0.9), vec3f(0.2, 0.4, 0.9), saturate(direction.y));
 * }
 * ```
 */
export const cubeMap: string = cubeMapText;

/**
 * Use it to write linear light to a storage texture, which cannot be `-srgb`:
 *
 * ```wgsl
 * fn store(image: texture_storage_2d<rgba8unorm, write>, at: vec2u, colour: vec4f) {
 *   textureStore(image, at, vec4f(srgbFromLinear(colour.rgb), colour.a));
 * }
 * ```
 */
export const srgb: string = srgbText;

/**
 * The determinant must also fit an `f32`. For a 3x3 or an affine matrix, that fails for scales past about
 * 1e-12 or 1e12, and sooner where all four axes are scaled.
 *
 * Use it to take a normal to world space:
 *
 * ```wgsl
 * fn worldNormal(model: mat4x4f, normal: vec3f) -> vec3f {
 *   return normalize(normalMatrix(model) * normal);
 * }
 * ```
 */
export const matrixInverse: string = matrixInverseText;

/**
 * Use it to find what a pixel shows, from its `position` built-in. Bind the depths with
 * `comparison: false`, which compatibility mode needs:
 *
 * ```wgsl
 * fn viewPosition(depths: texture_2d<f32>, pixel: vec2f, inverseProjection: mat4x4f) -> vec3f {
 *   let uv = pixel / vec2f(textureDimensions(depths));
 *   return positionFromDepth(uv, textureLoad(depths, vec2u(pixel), 0).r, inverseProjection);
 * }
 * ```
 */
export const depth: string = depthText;

/**
 * Use it to give a quad the depth of a sphere, in view space:
 *
 * ```wgsl
 * @group(0) @binding(0) var<uniform> projection: mat4x4f;
 *
 * @fragment
 * fn ball(@location(0) onQuad: vec3f, @location(1) sphere: vec4f) -> @builtin(frag_depth) f32 {
 *   let z = sphereFragDepth(vec3f(), normalize(onQuad), sphere.xyz, sphere.w, projection);
 *   if z < 0.0 || z > 1.0 { discard; }
 *   return z;
 * }
 * ```
 */
export const sphereDepth: string = sphereDepthText;

/**
 * Use it to place a corner of a sprite in world space:
 *
 * ```wgsl
 * fn spriteCorner(center: vec3f, eye: vec3f, corner: vec2f) -> vec3f {
 *   return center + billboardBasis(center, eye, vec3f(0.0, 1.0, 0.0)) * vec3f(corner, 0.0);
 * }
 * ```
 */
export const billboard: string = billboardText;
