import textureGatherWeightsText from "../wgsl/textureGatherWeights.wgsl?raw";

/** WGSL for bilinear filtering by hand with `textureGather`, on 2d and cube textures. */
export const textureGatherWeights: string = textureGatherWeightsText;
