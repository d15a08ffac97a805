// Texture formats
export { textureFormats } from "./texture/textureFormats";
export { isTextureFormat } from "./texture/isTextureFormat";
export { bitsPerTexel } from "./texture/bitsPerTexel";
export { channelCount } from "./texture/channelCount";
export { componentByteSize } from "./texture/componentByteSize";
export { textureFormatInfo } from "./texture/textureFormatInfo";
export { texelArrayType } from "./texture/texelArrayType";
export { textureFormatGamma } from "./texture/textureFormatGamma";
export { toSrgbFormat } from "./texture/toSrgbFormat";
export { toLinearFormat } from "./texture/toLinearFormat";
export { supportedSampleType } from "./texture/supportedSampleType";
export { textureFormatCapabilities } from "./texture/textureFormatCapabilities";
export { colorAttachmentBytesPerSample } from "./texture/colorAttachmentBytesPerSample";

// Sizes and copies
export {
  maxMipLevelCount,
  maxMipLevelCount1D,
  maxMipLevelCount2D,
  maxMipLevelCount3D,
} from "./extent/maxMipLevelCount";
export { mipLevelSize } from "./extent/mipLevelSize";
export { physicalMipLevelSize } from "./copy/physicalMipLevelSize";
export { textureByteSize } from "./copy/textureByteSize";
export { texelCopyLayout } from "./copy/texelCopyLayout";
export { unpadRows } from "./copy/unpadRows";
export { padRows } from "./copy/padRows";
export { convertTexels } from "./texel/convertTexels";
export { alignTo } from "./copy/alignTo";

// Vertices
export { vertexFormats } from "./vertex/vertexFormats";
export { isVertexFormat } from "./vertex/isVertexFormat";
export { vertexFormatByteSize } from "./vertex/vertexFormatByteSize";
export { vertexFormatInfo } from "./vertex/vertexFormatInfo";
export { vertexBufferLayout } from "./vertex/vertexBufferLayout";
export { writeVertices } from "./vertex/writeVertices";

// WGSL types and values
export { wgslTypeLayout } from "./struct/wgslTypeLayout";
export { wgslStruct } from "./struct/wgslStruct";
export { wgslArray } from "./struct/wgslArray";
export { uniformLayoutErrors } from "./struct/uniformLayoutErrors";
export { structLayoutMismatches } from "./struct/structLayoutMismatches";
export { wgslBufferSize } from "./value/wgslBufferSize";
export { writeWgslValue } from "./value/writeWgslValue";
export { readWgslValue } from "./value/readWgslValue";

// Shaders
export { wgslTextureType } from "./shader/wgslTextureType";
export { workgroupCount } from "./shader/workgroupCount";
export { linearWorkgroupCount } from "./shader/linearWorkgroupCount";
export { injectWgsl } from "./shader/injectWgsl";

export type { ByteSource } from "./base/bytes";
export type { RowOptions } from "./copy/copyRows";
export type { Texture } from "./copy/readTexture";
export type { TexelCopyLayout, TexelCopyOptions } from "./copy/texelCopyLayout";
export type { Extent3D, Size, TextureDimension } from "./extent/readExtent";
export type { HostStructLayout } from "./struct/structLayoutMismatches";
export type {
  WgslArray,
  WgslAttributedMember,
  WgslLayout,
  WgslMember,
  WgslMemberLayout,
  WgslStruct,
  WgslType,
} from "./struct/wgslType";
export type { WgslInput, WgslValue } from "./value/wgslValue";
export type { WriteOptions } from "./value/writeWgslValue";
export type { StorageTextureAccess, TextureViewDimension } from "./shader/textureKinds";
export type { WgslTextureOptions } from "./shader/wgslTextureType";
export type { WorkgroupCount } from "./shader/workgroupCount";
export type { TexelArrayOf } from "./texel/convertTexels";
export type { TexelFormat } from "./texel/texelLayout";
export type { TextureAspect } from "./texture/aspects";
export type { TextureFeatureName } from "./texture/capabilityTable";
export type { Features } from "./texture/features";
export type { TextureComponentType, TextureFormat } from "./texture/formatTable";
export type { SampleTypeOptions, TextureSampleType } from "./texture/supportedSampleType";
export type { TexelArray, TexelArrayConstructor } from "./texture/texelArrayType";
export type {
  CapabilityOptions,
  TextureFormatCapabilities,
} from "./texture/textureFormatCapabilities";
export type { TextureFormatInfo } from "./texture/textureFormatInfo";
export type { LinearFormat } from "./texture/toLinearFormat";
export type { SrgbFormat } from "./texture/toSrgbFormat";
export type { VertexData, VertexTuples } from "./vertex/attributeSource";
export type { VertexLayout } from "./vertex/readVertexLayout";
export type { VertexBufferLayout, VertexLayoutOptions } from "./vertex/vertexBufferLayout";
export type { VertexEntry, WgslVertexFormat } from "./vertex/vertexEntry";
export type { VertexFormatInfo } from "./vertex/vertexFormatInfo";
export type { VertexComponentType, VertexFormat } from "./vertex/vertexTable";
