// Our unions are WebGPU's, name for name.
import type * as std from "webgpu-std";

type Same<A, B> = [A, B] extends [B, A] ? true : false;

export const same: true[] = [
  true satisfies Same<std.TextureFormat, GPUTextureFormat>,
  true satisfies Same<std.VertexFormat, GPUVertexFormat>,
  true satisfies Same<std.TextureAspect, GPUTextureAspect>,
  true satisfies Same<std.TextureDimension, GPUTextureDimension>,
  true satisfies Same<std.TextureViewDimension, GPUTextureViewDimension>,
  true satisfies Same<std.TextureSampleType, GPUTextureSampleType>,
  true satisfies Same<std.StorageTextureAccess, GPUStorageTextureAccess>,
];
