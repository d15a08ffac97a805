import { decodeRun, encodeRun, type Run } from "./encodings";
import { applyExponents, extractExponents, type Channels } from "./sharedExponent";
import {
  alphaChannel,
  componentOf,
  shareEncoding,
  type BitField,
  type TexelLayout,
} from "./texelLayout";

/** Tightly packed texels. */
export interface Texels {
  view: DataView;
  layout: TexelLayout;
}

/** The texels at hand, from `first` on. */
interface Batch extends Run {
  first: number;
  channels: Channels;
}

/** Small enough to stay in the processor's cache. */
const batchSize = 1024;

/** Converts any pair, a batch at a time and one component at a time. `target` starts as zeros. */
export function convertGenerally(source: Texels, target: Texels): void {
  const texelCount = source.view.byteLength / source.layout.byteSize;
  const batch = createBatch(Math.min(texelCount, batchSize));
  const convert = shareEncoding(source.layout, target.layout) ? moveBits : convertNumbers;
  for (; batch.first < texelCount; batch.first += batchSize) {
    batch.count = Math.min(texelCount - batch.first, batchSize);
    convert(source, target, batch);
  }
}

function createBatch(count: number): Batch {
  const bits = new Uint32Array(count);
  const channel = (): Float64Array => new Float64Array(count);
  const channels: Channels = [channel(), channel(), channel(), channel()];
  // A channel that the source lacks keeps its first value.
  channels[alphaChannel].fill(1);
  return { first: 0, count, bits, floats: new Float32Array(bits.buffer), channels };
}

function convertNumbers(source: Texels, target: Texels, batch: Batch): void {
  const { channels } = batch;
  for (const component of source.layout.components) {
    loadBits(source, component, batch);
    decodeRun(component, batch, channels[component.channel]!);
  }
  if (source.layout.sharedExponent) {
    loadBits(source, source.layout.sharedExponent, batch);
    applyExponents(channels, batch);
  }
  if (target.layout.sharedExponent) {
    extractExponents(channels, batch);
    storeBits(target, target.layout.sharedExponent, batch);
  }
  for (const component of target.layout.components) {
    encodeRun(component, channels[component.channel]!, batch);
    storeBits(target, component, batch);
  }
}

/** A number would lose what only the bits tell, such as a NaN's payload. */
function moveBits(source: Texels, target: Texels, batch: Batch): void {
  for (const component of target.layout.components) {
    const origin = componentOf(source.layout, component.channel);
    if (origin) loadBits(source, origin, batch);
    else encodeRun(component, batch.channels[component.channel]!, batch);
    storeBits(target, component, batch);
  }
  if (source.layout.sharedExponent && target.layout.sharedExponent) {
    loadBits(source, source.layout.sharedExponent, batch);
    storeBits(target, target.layout.sharedExponent, batch);
  }
}

function loadBits({ view, layout }: Texels, field: BitField, { first, count, bits }: Batch): void {
  const { byteSize, wordBytes } = layout;
  const { shift, mask } = field;
  let at = first * byteSize + field.byteOffset;
  for (let i = 0; i < count; i++, at += byteSize) {
    if (wordBytes === 1) bits[i] = view.getUint8(at);
    else if (wordBytes === 2) bits[i] = view.getUint16(at, true);
    else bits[i] = (view.getUint32(at, true) >>> shift) & mask;
  }
}

function storeBits({ view, layout }: Texels, field: BitField, { first, count, bits }: Batch): void {
  const { byteSize, wordBytes } = layout;
  const { shift } = field;
  let at = first * byteSize + field.byteOffset;
  for (let i = 0; i < count; i++, at += byteSize) {
    if (wordBytes === 1) view.setUint8(at, bits[i]!);
    else if (wordBytes === 2) view.setUint16(at, bits[i]!, true);
    else view.setUint32(at, view.getUint32(at, true) | (bits[i]! << shift), true);
  }
}
