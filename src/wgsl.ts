import billboardText from "../wgsl/billboard.wgsl?raw";
import cubeMapText from "../wgsl/cubeMap.wgsl?raw";
import depthText from "../wgsl/depth.wgsl?raw";
import matrixInverseText from "../wgsl/matrixInverse.wgsl?raw";
import sphereDepthText from "../wgsl/sphereDepth.wgsl?raw";
import srgbText from "../wgsl/srgb.wgsl?raw";
import textureGatherWeightsText from "../wgsl/textureGatherWeights.wgsl?raw";
import textureLoadBilinearText from "../wgsl/textureLoadBilinear.wgsl?raw";

/**
 * Use it to read a mip level of a map that wraps from east to west, and stops at the poles:
 *
 * ```wgsl
 * fn worldHeight(map: texture_2d<f32>, uv: vec2f, level: u32) -> f32 {
 *   return textureLoadBilinear_2df(map, uv, vec2(true, false), level).r;
 * }
 * ```
 */
export const textureLoadBilinear: string = textureLoadBilinearText;

/**
 * These functions need a sampler, so `layout: "auto"` refuses an unfilterable texture.
 * [The recipe](recipes.md#filter-an-unfilterable-texture) shows the layout to write.
 *
 * Use it to filter a layer of an array, with the address modes of the sampler:
 *
 * ```wgsl
 * fn terrainHeight(tiles: texture_2d_array<f32>, s: sampler, uv: vec2f, layer: u32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(tiles), uv);
 *   let heights = textureGather(0, tiles, s, footprint.coords, layer);
 *   return textureGatherMix(heights, footprint.weights);
 * }
 * ```
 *
 * To read the four depths of a shadow map, such as to give each its own bias, lay the binding out with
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
 * A footprint serves `textureGatherCompare` too. As it stands, this example equals the built-in
 * `textureSampleCompareLevel` with a linear sampler, so start from it only if you need `lit` itself:
 *
 * ```wgsl
 * fn softShadow(map: texture_depth_2d, s: sampler_comparison, uv: vec2f, reference: f32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(map), uv);
 *   let lit = textureGatherCompare(map, s, footprint.coords, reference);
 *   return textureGatherMix(lit, footprint.weights);
 * }
 * ```
 *
 * - **Offsets.** Arm's Mali GPUs get some texel offsets wrong. So in place of the gather's argument
 *   `vec2i(1, 0)`, add `vec2f(1, 0) / vec2f(textureDimensions(map))` to `uv`.
 * - **Mip levels.** A gather reads the first level of its view. To gather from level 2, bind
 *   `texture.createView({ baseMipLevel: 2 })`. `textureDimensions` then gives that level's size.
 * - **3d textures** have no gather.
 */
export const textureGatherWeights: string = textureGatherWeightsText;

/**
 * Use it to fill a cube map from a compute shader, a face to each `id.z`:
 *
 * ```wgsl
 * fn skyColour(id: vec3u, faceSize: f32) -> vec3f {
 *   let direction = directionFromCubeFace(id.z, (vec2f(id.xy) + 0.5) / faceSize);
 *   return mix(vec3f(0.9), vec3f(0.2, 0.4, 0.9), max(direction.y, 0.0));
 * }
 * ```
 */
export const cubeMap: string = cubeMapText;

/**
 * Use it to write linear light to a storage texture, which cannot be `-srgb`:
 *
 * ```wgsl
 * @group(0) @binding(0) var image: texture_storage_2d<rgba8unorm, write>;
 *
 * fn store(at: vec2u, colour: vec4f) {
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
 * [Each engine](engines.md) needs other arguments. Babylon.js and PlayCanvas have a `linearizeDepth` of their own,
 * so you may need to [rename this one](#add-a-snippet).
 *
 * Use it to find what a pixel shows, from its `position` built-in. Bind the depths with
 * `comparison: false`, which compatibility mode needs:
 *
 * ```wgsl
 * fn viewPosition(depths: texture_2d<f32>, pixel: vec2f, inverseProjection: mat4x4f) -> vec3f {
 *   let depth = textureLoad(depths, vec2u(pixel), 0).r;
 *   // Test for the value that the depths were cleared to. With reversed Z, that is usually 0.
 *   if depth == 1.0 {
 *     return vec3f(); // Nothing was drawn here, so give the eye's own position.
 *   }
 *   let uv = pixel / vec2f(textureDimensions(depths));
 *   return positionFromDepth(uv, depth, inverseProjection);
 * }
 * ```
 */
export const depth: string = depthText;

/**
 * Use it to give a quad the outline and the depth of a sphere.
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
