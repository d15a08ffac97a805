import { decodeHalf, narrowFloatBits } from "../base/smallFloat";
import type { TexelLayout } from "./texelLayout";

type FastPath = (source: DataView, target: DataView) => void;

/** A loop of its own for each of the commonest pairs. It gives the bytes that the general path does. */
export function findFastPath(
  from: TexelLayout,
  to: TexelLayout,
  byteOffset: number,
): FastPath | undefined {
  const isAligned = byteOffset % from.wordBytes === 0;
  if (!isAligned || from.encoding !== to.encoding) return undefined;
  if (from.encoding === "float" && from.order === to.order) {
    if (from.wordBytes === 2 && to.wordBytes === 4) return halvesToFloats;
    const isInPairs = from.components.length % 2 === 0;
    if (from.wordBytes === 4 && to.wordBytes === 2 && isInPairs) return floatsToHalves;
  }
  const isColourBytes = from.encoding === "unorm" || from.encoding === "srgb";
  if (isColourBytes && from.wordBytes === 1 && to.wordBytes === 1) {
    const orders = `${from.order} to ${to.order}`;
    if (orders === "bgra to rgba" || orders === "rgba to bgra") return swapRedAndBlue;
    if (orders === "rgb to rgba") return addOpaqueAlpha;
  }
  return undefined;
}

// Every half's value. Filled on first use, so that importing runs nothing.
let halfTable: Float32Array | undefined;

function halvesToFloats(source: DataView, target: DataView): void {
  halfTable ??= new Float32Array(2 ** 16).map((_, bits) => decodeHalf(bits));
  const table = halfTable;
  const floats = new Float32Array(target.buffer);
  const halves = new Uint16Array(source.buffer, source.byteOffset, floats.length);
  for (let i = 0; i < floats.length; i++) floats[i] = table[halves[i]!]!;
}

function floatsToHalves(source: DataView, target: DataView): void {
  const mantissaBits = 10;
  // Two at a time, which halves the loop's own cost.
  const pairs = new Int32Array(target.buffer);
  const floatBits = new Int32Array(source.buffer, source.byteOffset, pairs.length * 2);
  for (let i = 0; i < pairs.length; i++) {
    const first = narrowFloatBits(floatBits[i * 2]!, mantissaBits);
    const second = narrowFloatBits(floatBits[i * 2 + 1]!, mantissaBits);
    pairs[i] = (second << 16) | first;
  }
}

function swapRedAndBlue(source: DataView, target: DataView): void {
  const end = source.byteLength;
  for (let at = 0; at < end; at += 4) {
    const texel = source.getUint32(at, true);
    const greenAndAlpha = texel & 0xff00ff00;
    const first = texel & 0xff;
    const third = (texel >>> 16) & 0xff;
    target.setUint32(at, greenAndAlpha | (first << 16) | third, true);
  }
}

function addOpaqueAlpha(source: DataView, target: DataView): void {
  const count = source.byteLength / 3;
  for (let i = 0; i < count; i++) {
    const redAndGreen = source.getUint16(i * 3, true);
    const blue = source.getUint8(i * 3 + 2);
    target.setUint32(i * 4, 0xff000000 | (blue << 16) | redAndGreen, true);
  }
}
