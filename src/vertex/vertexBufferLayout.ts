import {
  checkByteCount,
  checkChoice,
  checkDictionary,
  checkList,
  checkWhole,
  isDictionary,
} from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { vertexFormatByteSize } from "./vertexFormatByteSize";
import type { VertexFormat } from "./vertexTable";

/** A `GPUVertexAttribute` fits this type. What is left out follows on from the entry before. */
interface VertexEntry<Format extends VertexFormat> {
  readonly format: Format;
  readonly offset?: number | undefined;
  readonly shaderLocation?: number | undefined;
}

export interface VertexLayoutOptions {
  /** Default `"vertex"`. */
  readonly stepMode?: "vertex" | "instance" | undefined;
  /** The `shaderLocation` of the first attribute; the rest count up. Default 0. */
  readonly firstLocation?: number | undefined;
  /** Default: the least that holds every attribute. With 0, every vertex reads the same bytes. */
  readonly arrayStride?: number | undefined;
}

/** Serves as a `GPUVertexBufferLayout`. */
export interface VertexBufferLayout<Format extends VertexFormat = VertexFormat> {
  arrayStride: number;
  stepMode: "vertex" | "instance";
  attributes: { format: Format; offset: number; shaderLocation: number }[];
}

/**
 * An interleaved layout of these attributes, in the order given and as tight as WebGPU allows: each
 * offset is a multiple of the format's size or of 4, whichever is less, and the stride a multiple of 4.
 * To match data that you have, give offsets and a stride. A device's limits are not checked.
 *
 * WebGPU has no 8- or 16-bit formats of three components. glTF pads its own to four: read them as `x4`.
 *
 * @throws `TypeError` for an unknown format or step mode. `RangeError` for a number that is negative or
 * not whole, a misaligned offset or stride, an attribute past the stride, or a location used twice.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gpuvertexbufferlayout
 * @example
 * const layout = vertexBufferLayout(["unorm8x2", "float32x3"]);
 * layout.attributes[1]; // => { format: "float32x3", offset: 4, shaderLocation: 1 }
 * layout.arrayStride; // => 16
 * vertexBufferLayout([{ format: "float32x3", offset: 16 }], { arrayStride: 48 }).arrayStride; // => 48
 */
export function vertexBufferLayout<Format extends VertexFormat>(
  formats: Iterable<Format | VertexEntry<Format>>,
  options: VertexLayoutOptions = {},
): VertexBufferLayout<Format> {
  checkDictionary("options", options);
  const { stepMode = "vertex", firstLocation = 0, arrayStride } = options;
  checkChoice("stepMode", stepMode, ["vertex", "instance"]);
  checkWhole("firstLocation", firstLocation, 0, maxLocation);

  const attributes: VertexBufferLayout<Format>["attributes"] = [];
  const locations = new Set<number>();
  let nextLocation = firstLocation;
  let previousEnd = 0;
  let furthestEnd = 0;
  for (const given of checkList("formats", formats)) {
    const name = `formats[${attributes.length}]`;
    const entry = readVertexEntry(name, given);
    const byteSize = vertexFormatByteSize(entry.format);
    const alignment = Math.min(byteSize, 4);
    const {
      format,
      offset = roundUp(previousEnd, alignment),
      shaderLocation = nextLocation,
    } = entry;
    checkMultiple(`${name}.offset`, offset, alignment);
    if (locations.has(shaderLocation)) {
      fail(RangeError, name, given, `a shaderLocation of its own, and ${shaderLocation} is taken`);
    }
    attributes.push({ format, offset, shaderLocation });
    locations.add(shaderLocation);
    nextLocation = shaderLocation + 1;
    previousEnd = offset + byteSize;
    furthestEnd = Math.max(furthestEnd, checkByteCount(previousEnd, name, given));
  }
  return { arrayStride: readArrayStride(arrayStride, furthestEnd), stepMode, attributes };
}

const maxLocation = 0xffffffff;

function readVertexEntry<Format extends VertexFormat>(
  name: string,
  given: Format | VertexEntry<Format>,
): VertexEntry<Format> {
  if (typeof given === "string") return { format: given };
  if (!isDictionary(given) || given.format === undefined) {
    fail(TypeError, name, given, "a GPUVertexFormat, or {format, offset?, shaderLocation?}");
  }
  if (given.shaderLocation !== undefined) {
    checkWhole(`${name}.shaderLocation`, given.shaderLocation, 0, maxLocation);
  }
  return given;
}

function readArrayStride(arrayStride: number | undefined, furthestEnd: number): number {
  const least = roundUp(furthestEnd, 4);
  if (arrayStride === undefined) return least;
  checkMultiple("arrayStride", arrayStride, 4);
  if (arrayStride !== 0 && arrayStride < least) {
    const apart = "give each a layout, bound at its offset by setVertexBuffer";
    const expected = `0, or at least ${least} to hold every attribute. Or ${apart}`;
    fail(RangeError, "arrayStride", arrayStride, expected);
  }
  return arrayStride;
}

function checkMultiple(name: string, value: number, alignment: number): void {
  checkWhole(name, value);
  if (value % alignment !== 0) fail(RangeError, name, value, `a multiple of ${alignment}`);
}
