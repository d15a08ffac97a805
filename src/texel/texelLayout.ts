import { classTag } from "../base/bytes";
import { fail } from "../base/fail";
import { exponentBits } from "../base/smallFloat";
import { formatFacts, type TextureFormat } from "../texture/formatTable";
import { isTextureFormat } from "../texture/isTextureFormat";
import { texelArrayType, type TexelArrayConstructor } from "../texture/texelArrayType";
import type { ComponentType } from "./encodings";
import type { BitCounts } from "./packing";

/** A texture format, or a layout of three channels that files have, such as `"rgb32float"`. */
export type TexelFormat = TextureFormat | WithoutAlpha<TextureFormat>;

type WithoutAlpha<Format> = Format extends `rgba${infer Rest}` ? `rgb${Rest}` : never;

export interface Component extends ComponentType {
  /** 0 to 3, for red, green, blue and alpha. */
  channel: number;
}

export interface TexelLayout {
  byteSize: number;
  ArrayType: TexelArrayConstructor;
  /** The typed arrays that may hold it, by class. */
  ownClasses: string[];
  /** In the order in which they are stored. */
  components: Component[];
  bitCounts: BitCounts;
  isInteger: boolean;
  /** If so, `components` are the 32-bit floats that hold its values exactly. */
  hasSharedExponent: boolean;
}

export const alphaChannel = 3;

// https://www.w3.org/TR/webgpu/#texture-formats
/** `name` is what an error calls the format. */
export function readTexelLayout(name: string, format: TexelFormat): TexelLayout {
  const textureFormat = textureFormatOf(format);
  const facts = textureFormat && formatFacts(textureFormat);
  if (!facts || facts.blockWidth > 1 || facts.encoding === "opaque") {
    const kinds = "depth16unorm, depth32float, stencil8, or a name such as rgb32float";
    return fail(TypeError, name, format, `an uncompressed colour format, ${kinds}`);
  }
  const { encoding } = facts;
  const hasSharedExponent = format === "rgb9e5ufloat";
  const named = componentsInName(format);
  const bitCounts = named.map(({ bitCount }) => bitCount);
  if (hasSharedExponent) bitCounts.push(exponentBits);
  const components = named.map(({ channel, bitCount }): Component => {
    if (hasSharedExponent) return { channel, encoding: "float", bitCount: 32, roundsToOdd: true };
    const isLinearAlpha = encoding === "srgb" && channel === alphaChannel;
    return { channel, encoding: isLinearAlpha ? "unorm" : encoding, bitCount };
  });
  const ArrayType = texelArrayType(textureFormat);
  const ownClass = classTag(new ArrayType(0))!;
  const isHalves = encoding === "float" && facts.componentBytes === 2;
  return {
    byteSize: bitCounts.reduce((sum, bitCount) => sum + bitCount) / 8,
    ArrayType,
    ownClasses: isHalves ? [ownClass, "Float16Array"] : [ownClass],
    components,
    bitCounts,
    isInteger: encoding === "uint" || encoding === "sint",
    hasSharedExponent,
  };
}

/** The format itself, or the one that has alpha as well. */
function textureFormatOf(format: unknown): TextureFormat | undefined {
  if (typeof format !== "string") return undefined;
  return [format, format.replace(/^rgb/, "rgba")].find(isTextureFormat);
}

/** A name lists its components from the lowest bits up, as `rgb10a2` does. Depth and stencil are red. */
function componentsInName(format: TexelFormat): { channel: number; bitCount: number }[] {
  const name = format.replace(/^(depth|stencil)/, "r");
  return [...name.matchAll(/(?<letters>[rgba]+)(?<bits>\d+)/g)].flatMap(({ groups }) => {
    const { letters = "", bits } = groups!;
    return [...letters].map((letter) => ({
      channel: "rgba".indexOf(letter),
      bitCount: Number(bits),
    }));
  });
}
