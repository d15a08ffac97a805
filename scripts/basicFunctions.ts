/** The six functions whose .ts files in standalone/ are written by hand. */
export const basicFunctions = [
  "maxMipLevelCount",
  "textureFormatGamma",
  "bitsPerTexel",
  "channelCount",
  "supportedSampleType",
  "vertexFormatByteSize",
] as const;
