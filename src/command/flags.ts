import type { Params } from "webgpu-std/preprocess";

/** All that decides what a module holds, besides its files. */
export interface Flags {
  defines: Params;
}
