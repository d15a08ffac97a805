import billboardText from "../wgsl/billboard.wgsl?raw";
import cubeMapText from "../wgsl/cubeMap.wgsl?raw";
import depthText from "../wgsl/depth.wgsl?raw";
import matrixInverseText from "../wgsl/matrixInverse.wgsl?raw";
import sphereDepthText from "../wgsl/sphereDepth.wgsl?raw";
import srgbText from "../wgsl/srgb.wgsl?raw";
import textureGatherWeightsText from "../wgsl/textureGatherWeights.wgsl?raw";

/** WGSL for rotations that turn a quad towards the eye. */
export const billboard: string = billboardText;

/** WGSL for going between directions and the faces of a cube map. */
export const cubeMap: string = cubeMapText;

/** WGSL for going from a depth buffer back to distances and positions. */
export const depth: string = depthText;

/** WGSL for matrix inverses and the normal matrix. */
export const matrixInverse: string = matrixInverseText;

/** WGSL for exact spheres, drawn as quads. */
export const sphereDepth: string = sphereDepthText;

/** WGSL for the exact sRGB transfer functions. */
export const srgb: string = srgbText;

/** WGSL for bilinear filtering by hand with `textureGather`, on 2d and cube textures. */
export const textureGatherWeights: string = textureGatherWeightsText;
