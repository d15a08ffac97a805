import { checkChoice } from "../base/check";
import type { TextureDimension } from "./readExtent";

const dimensions: TextureDimension[] = ["1d", "2d", "3d"];

/** The dimension of `texture` if it has one, else `"2d"`. It is yet to be checked. */
export function dimensionOf(texture: object): TextureDimension {
  return (texture as { dimension?: TextureDimension } | undefined)?.dimension ?? "2d";
}

export function checkDimension(dimension: TextureDimension): TextureDimension {
  return checkChoice("dimension", dimension, dimensions);
}
