// https://www.w3.org/TR/WGSL/#syntax-hex_float_literal
const hexFloat = /^0x(?<whole>[\da-f]*)(?:\.(?<fraction>[\da-f]*))?(?:p(?<power>[+-]?\d+)[fh]?)?$/i;

export function readHexFloat(text: string): number | undefined {
  const parts = hexFloat.exec(text)?.groups;
  if (!parts) return undefined;
  const { whole, fraction = "", power = 0 } = parts;
  return Number(`0x${whole}${fraction}`) * 2 ** (Number(power) - 4 * fraction.length);
}
