import billboardText from "../wgsl/billboard.wgsl?raw";
import cubeMapText from "../wgsl/cubeMap.wgsl?raw";
import depthText from "../wgsl/depth.wgsl?raw";
import matrixInverseText from "../wgsl/matrixInverse.wgsl?raw";
import sphereDepthText from "../wgsl/sphereDepth.wgsl?raw";
import srgbText from "../wgsl/srgb.wgsl?raw";
import textureGatherWeightsText from "../wgsl/textureGatherWeights.wgsl?raw";
import textureLoadBilinearText from "../wgsl/textureLoadBilinear.wgsl?raw";

/**
 * There are three ways to filter a texture. Take the first that fits:
 *
 * | You have | Use |
 * | --- | --- |
 * | A format that can be filtered | A linear sampler, with `textureSampleLevel`, which works in any shader stage. You need no snippet |
 * | Level 0 of a 2d texture or array, of floats or depths | This snippet |
 * | A cube, integers, or another mip level | [`textureLoadBilinear`](#textureloadbilinear) |
 *
 * Filter by hand when a sampler cannot filter the format, as with `r32float` on a device without
 * `float32-filterable`, or when you want to treat each of the four texels on its own. This snippet
 * follows the spec for cubes and integers too, but [some GPUs do not](verification.md#gathers).
 *
 * ---
 *
 * A gather needs a sampler, so `layout: "auto"` refuses an unfilterable texture.
 * [The recipe](recipes.md#filter-an-unfilterable-texture) shows the layout to write.
 *
 * Use it to leave texels out, which a sampler cannot do. In this height map, -9999 means "no data",
 * and would drag down the heights around it:
 *
 * ```wgsl
 * fn knownHeight(map: texture_2d<f32>, s: sampler, uv: vec2f) -> f32 {
 *   const noData = -9999.0;
 *   let footprint = textureGatherFootprint_2d(textureDimensions(map), uv);
 *   let heights = textureGather(0, map, s, footprint.coords);
 *   let isKnown = vec4f(heights != vec4f(noData)); // 1 or 0 for each texel.
 *   let knownWeight = textureGatherMix(isKnown, footprint.weights);
 *   if knownWeight < 0.001 { return noData; }
 *   return textureGatherMix(heights * isKnown, footprint.weights) / knownWeight;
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
 * For a layer of an array, pass the layer to the gather:
 *
 * ```wgsl
 * fn terrainHeight(tiles: texture_2d_array<f32>, s: sampler, uv: vec2f, layer: u32) -> f32 {
 *   let footprint = textureGatherFootprint_2d(textureDimensions(tiles), uv);
 *   let heights = textureGather(0, tiles, s, footprint.coords, layer);
 *   return textureGatherMix(heights, footprint.weights);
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
 * It works with `layout: "auto"`, even for `r32float`. Loads have fewer known faults than gathers, but
 * [they have some](verification.md#loads).
 *
 * Use it to read a mip level of a map that wraps from east to west, and stops at the poles:
 *
 * ```wgsl
 * fn worldHeight(map: texture_2d<f32>, uv: vec2f, level: u32) -> f32 {
 *   return textureLoadBilinear_2df(map, uv, vec2(true, false), level).r;
 * }
 * ```
 *
 * For a cube map, bind `texture.createView({ dimension: "2d-array" })`:
 *
 * ```wgsl
 * fn skyLight(faces: texture_2d_array<f32>, direction: vec3f) -> vec3f {
 *   return textureLoadBilinear_cubef(faces, direction, 0).rgb;
 * }
 * ```
 *
 * - In compatibility mode, a texture has only one kind of view. One that was made with
 *   `textureBindingViewDimension: "cube"` cannot be bound as an array, so leave that option out.
 * - wgpu's OpenGL back end takes any square texture of six layers for a cube, and cannot view it as an array.
 *
 * A footprint needs only a size, so it also serves layers, cube arrays, integers, depths and storage
 * textures. Load its four texels yourself, as for these heights in `r16uint`. An `f32` holds every
 * integer up to 2^24, and rounds larger ones.
 *
 * ```wgsl
 * fn integerHeight(map: texture_2d<u32>, uv: vec2f, level: u32) -> f32 {
 *   // textureDimensions(map, level) gives 0 in vertex shaders on some AMD GPUs.
 *   let size = max(textureDimensions(map) >> vec2u(level), vec2u(1));
 *   let footprint = textureLoadFootprint_2d(size, uv, vec2(false));
 *   var height = 0.0;
 *   for (var i = 0; i < 4; i++) {
 *     height += f32(textureLoad(map, footprint.texels[i], level).r) * footprint.weights[i];
 *   }
 *   return height;
 * }
 * ```
 *
 * In a cube array, each cube has six layers. These are the shadow maps of point lights, laid out with
 * `supportedSampleType(format, { comparison: false })`:
 *
 * ```wgsl
 * fn pointShadow(maps: texture_2d_array<f32>, fromLight: vec3f, light: u32, reference: f32) -> f32 {
 *   let footprint = textureLoadFootprint_cube(textureDimensions(maps), fromLight);
 *   var lit = 0.0;
 *   for (var i = 0; i < 4; i++) {
 *     let texel = footprint.texels[i];
 *     let depth = textureLoad(maps, texel.xy, 6 * light + texel.z, 0).r;
 *     lit += f32(reference < depth) * footprint.weights[i];
 *   }
 *   return lit;
 * }
 * ```
 */
export const textureLoadBilinear: string = textureLoadBilinearText;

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
 *
 * If your shader already has one of the snippet's names, the compiler reports a redeclaration. A snippet
 * is only text, so rename the function in it:
 *
 * ```ts
 * import { injectWgsl } from "webgpu-std";
 * import { matrixInverse } from "webgpu-std/wgsl";
 *
 * const shader = "@group(0) @binding(0) var<uniform> normalMatrix: mat3x3f;";
 * const renamed = matrixInverse.replace(/\bnormalMatrix\b/g, "normalMatrixOf");
 * device.createShaderModule({ code: injectWgsl(shader, renamed) });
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
