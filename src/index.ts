export { bitsPerTexel } from "./texture/bitsPerTexel";
export { channelCount } from "./texture/channelCount";
export { textureFormatGamma } from "./texture/textureFormatGamma";
export { supportedSampleType } from "./texture/supportedSampleType";
export {
  maxMipLevelCount,
  maxMipLevelCount1D,
  maxMipLevelCount2D,
  maxMipLevelCount3D,
} from "./extent/maxMipLevelCount";
export { vertexFormatByteSize } from "./vertex/vertexFormatByteSize";
export { injectWgsl } from "./shader/injectWgsl";

export type { Size, TextureDimension } from "./extent/readExtent";
export type { TextureAspect } from "./texture/aspectTable";
export type { Features } from "./texture/features";
export type { TextureFormat } from "./texture/formatTable";
export type { SampleTypeOptions, TextureSampleType } from "./texture/supportedSampleType";
export type { VertexFormat } from "./vertex/vertexTable";
