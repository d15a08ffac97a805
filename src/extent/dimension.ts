import { fail } from "../base/fail";
import type { TextureDimension } from "./readExtent";

/** The dimension of `texture` if it has one, else `"2d"`. It is yet to be checked. */
export function dimensionOf(texture: object): TextureDimension {
  return (texture as { dimension?: TextureDimension } | undefined)?.dimension ?? "2d";
}

export function checkDimension(dimension: TextureDimension): TextureDimension {
  // Comparing is several times as quick as searching a list.
  if (dimension === "2d" || dimension === "3d" || dimension === "1d") return dimension;
  return fail(TypeError, "dimension", dimension, "1d, 2d, 3d");
}
