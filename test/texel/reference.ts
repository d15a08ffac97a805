// Texels from first principles, one at a time. Nothing here reads src.
import { decodeSrgb, encodeSrgb } from "../gpu/reference";
import { times } from "../random";
import { nearestSmallFloat, smallFloatValue } from "../smallFloats";
import {
  channelsInName,
  componentBytesInName,
  formatNames,
  specFormats,
  typeInName,
} from "../spec";

const packedWidths = {
  rgb10a2uint: [10, 10, 10, 2],
  rgb10a2unorm: [10, 10, 10, 2],
  rg11b10ufloat: [11, 11, 10],
  rgb9e5ufloat: [9, 9, 9, 5],
};

function describeFormat(name, like = name) {
  const type = typeInName(like);
  const count = name === like ? channelsInName(name) : 3;
  const widths = packedWidths[name] ?? times(count, () => componentBytesInName(like) * 8);
  const wordBits = packedWidths[name] ? 32 : widths[0];
  const kind =
    type === "float" && wordBits === 32 ? "Float" : type.startsWith("s") ? "Int" : "Uint";
  return {
    name,
    type,
    widths,
    channels: name.startsWith("bgra") ? [2, 1, 0, 3] : times(count, (i) => i),
    srgb: name.endsWith("-srgb"),
    isInteger: type.endsWith("int"),
    byteSize: widths.reduce((a, b) => a + b) / 8,
    ArrayType: globalThis[`${kind}${wordBits}Array`],
  };
}

const isPlain = (name) => specFormats[name].blockWidth === 1 && !/depth24plus|-stencil8/.test(name);

export const texelFormats = [
  ...formatNames.filter(isPlain).map((name) => describeFormat(name)),
  ...formatNames
    .filter((name) => name.startsWith("rgba"))
    .map((name) => describeFormat(name.replace("a", ""), name)),
];

export const formatNamed = (name) => texelFormats.find((format) => format.name === name);

/** The name of a format that holds every value of this one. */
export const wideOf = ({ type, isInteger }) => (isInteger ? `rgba32${type}` : "rgba32float");

export const bytesOf = (view) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** The bits of each component of each texel, in the order stored. */
export function fieldsOf({ widths, byteSize }, data) {
  const bytes = bytesOf(data);
  return times(bytes.length / byteSize, (texel) => {
    let bit = texel * byteSize * 8;
    return widths.map((width) => {
      let field = 0;
      for (let i = 0; i < width; i++, bit++) field |= ((bytes[bit >> 3] >> (bit & 7)) & 1) << i;
      return field >>> 0;
    });
  });
}

export function packFields({ widths, byteSize }, texels) {
  const bytes = new Uint8Array(texels.length * byteSize);
  let bit = 0;
  for (const fields of texels) {
    widths.forEach((width, c) => {
      for (let i = 0; i < width; i++, bit++)
        bytes[bit >> 3] |= ((fields[c] >>> i) & 1) << (bit & 7);
    });
  }
  return bytes;
}

const word = new Uint32Array(1);
const wordAsFloat = new Float32Array(word.buffer);

function decode({ type, srgb }, bits, width, channel) {
  const signed = bits >= 2 ** (width - 1) ? bits - 2 ** width : bits;
  if (type === "uint") return bits;
  if (type === "sint") return signed;
  if (type === "snorm") return Math.max(signed / (2 ** (width - 1) - 1), -1);
  if (type === "unorm")
    return srgb && channel < 3 ? decodeSrgb(bits / 255) : bits / (2 ** width - 1);
  if (width < 32) return smallFloatValue(bits, type === "float" ? 10 : width - 5);
  word[0] = bits;
  return wordAsFloat[0];
}

/** The red, green, blue and alpha of each texel. */
export function coloursOf(format, data) {
  return fieldsOf(format, data).map((fields) => {
    const colour = [0, 0, 0, 1];
    format.channels.forEach((channel, i) => {
      colour[channel] =
        format.name === "rgb9e5ufloat"
          ? fields[i] * 2 ** (fields[3] - 15 - 9)
          : decode(format, fields[i], format.widths[i], channel);
    });
    return colour;
  });
}

const within = (value, least, most) =>
  value > most ? most : value >= least ? value + 0 : value < least ? least : 0;

function nearestWhole(value) {
  const below = Math.floor(value);
  return (value - below === 0.5 ? below + Math.abs(below % 2) : Math.round(value)) + 0;
}

function nearest({ type, srgb }, value, width, channel) {
  const [most, mostSigned] = [2 ** width - 1, 2 ** (width - 1) - 1];
  if (type === "uint") return within(value, 0, most);
  if (type === "sint") return within(value, -mostSigned - 1, mostSigned);
  if (type === "snorm") return nearestWhole(within(value, -1, 1) * mostSigned) / mostSigned;
  if (srgb && channel < 3)
    return decodeSrgb(Math.round(encodeSrgb(within(value, 0, 1)) * 255) / 255);
  if (type === "unorm") return nearestWhole(within(value, 0, 1) * most) / most;
  if (type === "ufloat") {
    const greatest = value === Infinity ? Infinity : 2 ** 15 * (2 - 2 ** (5 - width));
    return value <= 0 ? 0 : nearestSmallFloat(Math.min(value, greatest), width - 5);
  }
  return width === 32 ? Math.fround(value) : nearestSmallFloat(value, 10);
}

/** What `colour` reads back as, once it has been stored in the format. */
export function storedAs(format, colour) {
  if (format.name === "rgb9e5ufloat") {
    const rgb = colour.slice(0, 3).map((value) => within(value, 0, 511 * 2 ** 7));
    const fits = (step) => rgb.every((value) => nearestWhole(value / step) < 512);
    const step = times(32, (exponent) => 2 ** (exponent - 24)).find(fits);
    return [...rgb.map((value) => nearestWhole(value / step) * step), 1];
  }
  const stored = [0, 0, 0, 1];
  format.channels.forEach((channel, i) => {
    stored[channel] = nearest(format, colour[channel], format.widths[i], channel);
  });
  return stored;
}

/** Texels with every pattern in each component of up to 16 bits, and random ones in the rest. */
export function everyPattern(format, random) {
  const count = format.widths[0] === 8 ? 256 : 65536;
  const field = (i, width, c) =>
    width === 8 || width === 16 ? (i + c * 85) % count : random.whole(0, 2 ** width - 1);
  return packFields(
    format,
    times(count, (i) => format.widths.map((width, c) => field(i, width, c))),
  );
}

/** The first place at which two lists of colours differ by `isClose`, for a test to expect none. */
export function firstMismatch(actual, expected, isClose = Object.is) {
  if (actual.length !== expected.length) return { length: actual.length };
  const at = expected.findIndex((colour, i) =>
    colour.some((value, c) => !isClose(actual[i][c], value, c)),
  );
  return at < 0 ? undefined : { at, actual: actual[at], expected: expected[at] };
}
