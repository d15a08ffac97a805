// The stages of a conversion: unpack, recode each component, arrange, and pack.
import { arrange, type Arrangement } from "./arrangement";
import { encodeOne, type ComponentType } from "./encodings";
import { pack, unpack } from "./packing";
import type { Recoder } from "./recoders";
import { applyExponents, extractExponents } from "./sharedExponent";
import { alphaChannel, type TexelLayout } from "./texelLayout";
import type { Workspace } from "./workspace";

export interface Conversion extends Arrangement {
  from: TexelLayout;
  to: TexelLayout;
  /** For each component that is kept and changes its encoding. The others keep every bit. */
  recodings: { place: number; recode: Recoder }[];
}

export function planConversion(
  from: TexelLayout,
  to: TexelLayout,
  chooseRecoder: (from: ComponentType, to: ComponentType) => Recoder,
): Conversion {
  const unpackedCount = from.components.length;
  const conversion: Conversion = {
    from,
    to,
    recodings: [],
    unpackedCount,
    places: [],
    fillers: [],
  };
  for (const component of to.components) {
    const place = from.components.findIndex(({ channel }) => channel === component.channel);
    conversion.places.push(place);
    conversion.fillers.push(component.channel === alphaChannel ? encodeOne(component) : 0);
    const origin = from.components[place];
    if (
      origin &&
      (origin.encoding !== component.encoding || origin.bitCount !== component.bitCount)
    ) {
      conversion.recodings.push({ place, recode: chooseRecoder(origin, component) });
    }
  }
  return conversion;
}

/** Converts the `count` texels in `space.packed`, and leaves the result there. It serves any pair. */
export function convertBatch(space: Workspace, conversion: Conversion, count: number): void {
  const { from, to, recodings, unpackedCount: step } = conversion;
  unpack(space.packed, from.bitCounts, count, space.unpacked);
  if (from.hasSharedExponent) applyExponents(space.unpacked, count);
  for (const { place, recode } of recodings) {
    recode(space.unpacked, { start: place, step, end: count * step });
  }
  const arranged = arrange(space, conversion, count);
  if (to.hasSharedExponent) extractExponents(arranged, count);
  pack(arranged, to.bitCounts, count, space.packed);
}
