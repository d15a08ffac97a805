import { checkChoice } from "../base/check";
import type { TextureDimension } from "./readExtent";

const dimensions: TextureDimension[] = ["1d", "2d", "3d"];

/** The dimension given, else that of `texture` if it has one, else `"2d"`. */
export function readDimension(
  texture: object,
  dimension = (texture as { dimension?: TextureDimension }).dimension ?? "2d",
): TextureDimension {
  return checkChoice("dimension", dimension, dimensions);
}
