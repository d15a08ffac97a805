/** The same union as `GPUTextureViewDimension`. */
export type TextureViewDimension = "1d" | "2d" | "2d-array" | "cube" | "cube-array" | "3d";

/** The same union as `GPUStorageTextureAccess`. */
export type StorageTextureAccess = "write-only" | "read-only" | "read-write";

export type TextureKind = "sampled" | "depth" | "multisampled" | "storage";

// https://www.w3.org/TR/WGSL/#texture-types
export const viewDimensionsByKind: Record<TextureKind, TextureViewDimension[]> = {
  sampled: ["1d", "2d", "2d-array", "cube", "cube-array", "3d"],
  depth: ["2d", "2d-array", "cube", "cube-array"],
  multisampled: ["2d"],
  storage: ["1d", "2d", "2d-array", "3d"],
};

/** How WGSL spells each access. */
export const accessModes = {
  "write-only": "write",
  "read-only": "read",
  "read-write": "read_write",
};
