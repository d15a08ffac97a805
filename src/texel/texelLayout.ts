import { fail } from "../base/fail";
import { exponentBits } from "../base/smallFloat";
import { formatFacts, type FormatEncoding, type TextureFormat } from "../texture/formatTable";
import { isTextureFormat } from "../texture/isTextureFormat";
import { texelArrayType, type TexelArrayConstructor } from "../texture/texelArrayType";

/** A texture format, or a layout of three channels that files have, such as `"rgb32float"`. */
export type TexelFormat = TextureFormat | WithoutAlpha<TextureFormat>;

type WithoutAlpha<Format> = Format extends `rgba${infer Rest}` ? `rgb${Rest}` : never;

export type ComponentEncoding = Exclude<FormatEncoding, "opaque">;

export interface BitField {
  /** Where its word lies in the texel. The components of a packed format share one. */
  byteOffset: number;
  /** Where it lies in its word. */
  shift: number;
  bitCount: number;
  /** All of its bits set. */
  mask: number;
}

export interface Component extends BitField {
  /** 0 to 3, for red, green, blue and alpha. */
  channel: number;
  encoding: ComponentEncoding;
}

export interface TexelLayout {
  byteSize: number;
  /** A word is one element of `ArrayType`. */
  wordBytes: number;
  ArrayType: TexelArrayConstructor;
  encoding: ComponentEncoding;
  /** The channels in the order in which they are stored, as in "bgra". */
  order: string;
  components: Component[];
  /** Where there is one, the components are whole numbers that it scales. */
  sharedExponent: BitField | undefined;
}

const channelLetters = "rgba";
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
  const { encoding, componentBytes } = facts;
  const isPacked = componentBytes === undefined;
  const hasSharedExponent = format === "rgb9e5ufloat";
  const encodingOf = (channel: number): ComponentEncoding => {
    if (hasSharedExponent) return "uint";
    return encoding === "srgb" && channel === alphaChannel ? "unorm" : encoding;
  };
  let bitOffset = 0;
  const nextField = (bitCount: number): BitField => {
    const byteOffset = isPacked ? 0 : bitOffset / 8;
    const shift = isPacked ? bitOffset : 0;
    bitOffset += bitCount;
    return { byteOffset, shift, bitCount, mask: 2 ** bitCount - 1 };
  };
  const components = componentsInName(format).map(({ letter, bitCount }): Component => {
    const channel = channelLetters.indexOf(letter);
    return { channel, encoding: encodingOf(channel), ...nextField(bitCount) };
  });
  const sharedExponent = hasSharedExponent ? nextField(exponentBits) : undefined;
  return {
    byteSize: bitOffset / 8,
    wordBytes: componentBytes ?? facts.blockBytes,
    ArrayType: texelArrayType(textureFormat),
    encoding,
    order: components.map(({ channel }) => channelLetters[channel]).join(""),
    components,
    sharedExponent,
  };
}

/** Whether a component means the same in both, bit for bit. */
export function shareEncoding(a: TexelLayout, b: TexelLayout): boolean {
  return a.encoding === b.encoding && redBitCount(a) === redBitCount(b);
}

function redBitCount(layout: TexelLayout): number | undefined {
  return componentOf(layout, 0)?.bitCount;
}

export function componentOf(layout: TexelLayout, channel: number): Component | undefined {
  return layout.components.find((component) => component.channel === channel);
}

/** The format itself, or the one that has alpha as well. */
function textureFormatOf(format: unknown): TextureFormat | undefined {
  if (typeof format !== "string") return undefined;
  return [format, format.replace(/^rgb/, "rgba")].find(isTextureFormat);
}

/** A name lists its components from the lowest bits up, as `rgb10a2` does. Depth and stencil are red. */
function componentsInName(format: TexelFormat): { letter: string; bitCount: number }[] {
  const name = format.replace(/^(depth|stencil)/, "r");
  return [...name.matchAll(/(?<letters>[rgba]+)(?<bits>\d+)/g)].flatMap(({ groups }) => {
    const { letters = "", bits } = groups!;
    return [...letters].map((letter) => ({ letter, bitCount: Number(bits) }));
  });
}
