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
 *
 * To address a texture as `"mirror-repeat"` does, fold the coordinates into 0..1 first:
 *
 * ```wgsl
 * fn mirrored(map: texture_2d<f32>, uv: vec2f) -> vec4f {
 *   let folded = abs(uv - 2.0 * round(uv * 0.5)); // How far it is to the nearest even number.
 *   return textureLoadBilinear_2df(map, folded, vec2(false), 0);
 * }
 * ```
 *
 * ### Cubes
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
 * - wgpu's OpenGL back end takes any square texture of six layers for a cube, and cannot view it as an array. Give it a seventh layer.
 *
 * If you can bind it only as a cube, use `textureSampleBilinear_cubef`, from [the other snippet](#texturegatherweights).
 *
 * ### Missing data
 *
 * A filter spreads a hole: one NaN among the four texels makes the result NaN, and a "no data" value of -9999
 * drags down the heights around it. This leaves out texels that are -9999, NaN or infinite, and gives -9999
 * where none is left. Test for that value before you use it: as a vertex's height, it would make each hole a deep shaft.
 *
 * ```wgsl
 * fn knownHeight(map: texture_2d<f32>, uv: vec2f) -> f32 {
 *   const noData = -9999.0;
 *   let footprint = textureLoadFootprint_2d(textureDimensions(map), uv, vec2(false));
 *   let heights = vec4f(
 *     textureLoad(map, footprint.texels[0], 0).r,
 *     textureLoad(map, footprint.texels[1], 0).r,
 *     textureLoad(map, footprint.texels[2], 0).r,
 *     textureLoad(map, footprint.texels[3], 0).r,
 *   );
 *   // A compiler may assume that there is no NaN or infinity, so test the exponent's bits.
 *   let exponent = vec4u(0x7f800000);
 *   let isFinite = (bitcast<vec4u>(heights) & exponent) != exponent;
 *   let isKnown = isFinite & (heights != vec4f(noData));
 *   let weights = select(vec4f(), footprint.weights, isKnown);
 *   let knownWeight = dot(weights, vec4f(1.0));
 *   // At the centre of a hole, rounding can leave a neighbour a trace of weight.
 *   if knownWeight < 0.001 {
 *     return noData;
 *   }
 *   // NaN times 0 is NaN, so fill the holes with a known height. That keeps a flat sea exact, too.
 *   var filler = 0.0;
 *   for (var i = 0; i < 4; i++) {
 *     filler = select(filler, heights[i], isKnown[i]);
 *   }
 *   return textureLoadMix(select(vec4f(filler), heights, isKnown), weights / knownWeight);
 * }
 * ```
 *
 * WGSL lets a GPU turn a NaN or an infinity into any value, even as it is loaded. This example has run only on the software
 * rasterisers SwiftShader, lavapipe and Mesa's OpenGL. To be safe on every GPU, change those texels to -9999 before you upload them.
 *
 * ### Other kinds of texture
 *
 * A footprint needs only a size, so it also serves layers, cube arrays, integers, depths and storage
 * textures. Load its four texels yourself, and pass them to `textureLoadMix`, as for these heights in `r16uint`.
 * An `f32` holds every integer up to 2^24, and rounds larger ones. Write out the four loads, since Direct3D's FXC may refuse a loop that fills a vector.
 *
 * ```wgsl
 * fn integerHeight(map: texture_2d<u32>, uv: vec2f, level: u32) -> f32 {
 *   // textureDimensions(map, level) gives 0 in vertex shaders on some AMD GPUs.
 *   let size = max(textureDimensions(map) >> vec2u(level), vec2u(1));
 *   let footprint = textureLoadFootprint_2d(size, uv, vec2(false));
 *   let heights = vec4u(
 *     textureLoad(map, footprint.texels[0], i32(level)).r,
 *     textureLoad(map, footprint.texels[1], i32(level)).r,
 *     textureLoad(map, footprint.texels[2], i32(level)).r,
 *     textureLoad(map, footprint.texels[3], i32(level)).r,
 *   );
 *   return textureLoadMix(vec4f(heights), footprint.weights);
 * }
 * ```
 *
 * In a cube array, each cube has six layers. These are the shadow maps of point lights, laid out with
 * `supportedSampleType(format, { comparison: false })`:
 *
 * ```wgsl
 * fn pointShadow(maps: texture_2d_array<f32>, fromLight: vec3f, light: u32, reference: f32) -> f32 {
 *   let footprint = textureLoadFootprint_cube(textureDimensions(maps), fromLight);
 *   let texels = footprint.texels;
 *   let depths = vec4f(
 *     textureLoad(maps, texels[0].xy, 6 * light + texels[0].z, 0).r,
 *     textureLoad(maps, texels[1].xy, 6 * light + texels[1].z, 0).r,
 *     textureLoad(maps, texels[2].xy, 6 * light + texels[2].z, 0).r,
 *     textureLoad(maps, texels[3].xy, 6 * light + texels[3].z, 0).r,
 *   );
 *   return textureLoadMix(step(vec4f(reference), depths), footprint.weights);
 * }
 * ```
 *
 * A 3d table of colours needs eight texels. Its first and last texels stand for 0 and 1, so find them without a
 * footprint. Colours outside that range are clamped.
 *
 * ```wgsl
 * fn graded(lut: texture_3d<f32>, rgb: vec3f) -> vec3f {
 *   let last = textureDimensions(lut) - 1;
 *   let position = clamp(rgb, vec3f(0.0), vec3f(1.0)) * vec3f(last);
 *   let low = vec3u(position);
 *   let high = min(low + 1, last);
 *   let t = fract(position);
 *   let weights = vec2f(1.0 - t.x, t.x).xyxy * vec2f(1.0 - t.y, t.y).xxyy;
 *   // Mix along red and green in each of two slices, and then along blue.
 *   let lower = transpose(mat4x3f(
 *     textureLoad(lut, vec3u(low.x, low.y, low.z), 0).rgb,
 *     textureLoad(lut, vec3u(high.x, low.y, low.z), 0).rgb,
 *     textureLoad(lut, vec3u(low.x, high.y, low.z), 0).rgb,
 *     textureLoad(lut, vec3u(high.x, high.y, low.z), 0).rgb,
 *   ));
 *   let upper = transpose(mat4x3f(
 *     textureLoad(lut, vec3u(low.x, low.y, high.z), 0).rgb,
 *     textureLoad(lut, vec3u(high.x, low.y, high.z), 0).rgb,
 *     textureLoad(lut, vec3u(low.x, high.y, high.z), 0).rgb,
 *     textureLoad(lut, vec3u(high.x, high.y, high.z), 0).rgb,
 *   ));
 *   let below = vec3f(textureLoadMix(lower[0], weights), textureLoadMix(lower[1], weights), textureLoadMix(lower[2], weights));
 *   let above = vec3f(textureLoadMix(upper[0], weights), textureLoadMix(upper[1], weights), textureLoadMix(upper[2], weights));
 *   return select(mix(below, above, t.z), below, below == above);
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
 * This whole shader draws spheres under either kind of camera, which looks down -Z. Inject it with `sphereDepth` and
 * [`billboard`](#billboard). Give the pipeline a depth buffer, the topology `"triangle-strip"` and the vertex buffer
 * `vertexBufferLayout(["float32x4"], { stepMode: "instance" })`. Each instance is a sphere's centre in view space, and its
 * radius. Then call `draw(4, sphereCount)`.
 *
 * ```wgsl
 * @group(0) @binding(0) var<uniform> projection: mat4x4f;
 *
 * struct Corner {
 *   @builtin(position) position: vec4f,
 *   @location(0) onQuad: vec3f,
 *   @location(1) sphere: vec4f,
 * }
 *
 * struct Pixel {
 *   @builtin(frag_depth) depth: f32,
 *   @location(0) colour: vec4f,
 * }
 *
 * fn isPerspective() -> bool {
 *   return projection[2].w != 0.0;
 * }
 *
 * @vertex
 * fn quad(@builtin(vertex_index) i: u32, @location(0) sphere: vec4f) -> Corner {
 *   let corner = vec3f(vec2f(vec2u(i % 2, i / 2)) * 2.0 - 1.0, 0.0);
 *   var onQuad = sphere.xyz + corner * sphere.w;
 *   if isPerspective() {
 *     let turn = billboardBasis(sphere.xyz, vec3f(), vec3f(0.0, 1.0, 0.0));
 *     onQuad = sphere.xyz + turn * corner * sphereQuadHalfSize(length(sphere.xyz), sphere.w);
 *   }
 *   let clip = projection * vec4f(onQuad, 1.0);
 *   // Any depth in range will do. The near and far planes must cut the sphere, and not its quad.
 *   return Corner(vec4f(clip.xy, 0.5 * clip.w, clip.w), onQuad, sphere);
 * }
 *
 * @fragment
 * fn ball(@location(0) onQuad: vec3f, @location(1) sphere: vec4f) -> Pixel {
 *   var origin = onQuad + vec3f(0.0, 0.0, 2.0 * sphere.w);
 *   var direction = vec3f(0.0, 0.0, -1.0);
 *   if isPerspective() {
 *     origin = vec3f();
 *     direction = normalize(onQuad);
 *   }
 *   let depth = sphereFragDepth(origin, direction, sphere.xyz, sphere.w, projection);
 *   if depth < 0.0 || depth > 1.0 { discard; }
 *   let hit = origin + direction * raySphereDistance(origin, direction, sphere.xyz, sphere.w);
 *   let normal = (hit - sphere.xyz) / sphere.w;
 *   return Pixel(depth, vec4f(normal * 0.5 + 0.5, 1.0));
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
