import { checkByteCount, checkChoice, checkDictionary, checkList, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import type { WgslType } from "../struct/wgslType";
import { shaderLocations } from "./shaderLocations";
import {
  maxLocation,
  readVertexEntry,
  type VertexEntry,
  type WgslVertexFormat,
} from "./vertexEntry";
import { vertexFormatByteSize } from "./vertexFormatByteSize";
import type { VertexFormat } from "./vertexTable";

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
 * An entry may be an entry point's input or a struct's member. With no `format`, its WGSL `type` picks
 * the format that holds it as it is, and `float16x4` for `vec3h`. A matrix is an attribute for each
 * column, at WGSL's column stride and on consecutive locations. For members, pass their struct's `size`
 * as `arrayStride`. A `@builtin` member becomes an attribute too: leave it out, or pass the `inputs`.
 *
 * Reflected members keep their `@location`s, unless one cannot be worked out, two attributes would share
 * one, or the first entry is a member whose location is below `firstLocation`. Then they count on as
 * formats do, if that leaves no location used twice. The locations of `inputs`, and those that you give,
 * always stay. A spread of a member has no location and no `type`, so give it what it needs.
 *
 * WebGPU has no 8- or 16-bit formats of three components. glTF pads its own to four, so read them as
 * `x4` into a `vec3f`. In a `vec4f`, the alpha of an RGB colour would be the padding, not 1: for that,
 * repack it with `writeVertices` and `{data, components: 3, stride: 4}`.
 *
 * @throws `TypeError` for an unknown format or step mode, or a `type` that is an array, struct or atomic.
 * `RangeError` for a number that is negative or not whole, a misaligned offset or stride, an attribute
 * past the stride, or a location used twice.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gpuvertexbufferlayout
 * @example
 * const layout = vertexBufferLayout(["unorm8x2", "float32x3"]);
 * layout.attributes[1]; // => { format: "float32x3", offset: 4, shaderLocation: 1 }
 * layout.arrayStride; // => 16
 * vertexBufferLayout([{ format: "float32x3", offset: 16 }], { arrayStride: 48 }).arrayStride; // => 48
 * vertexBufferLayout([{ type: "vec2u", location: 3 }]).attributes; // => [{ format: "uint32x2", offset: 0, shaderLocation: 3 }]
 */
export function vertexBufferLayout<
  // With no format in the list, TypeScript infers the entries themselves.
  Format extends VertexFormat | VertexEntry,
  Type extends WgslType = never,
  List = unknown,
>(
  // The second accepts nothing, but infers `List`.
  formats: Iterable<Format | VertexEntry<Format, Type>> | ([List] extends [never] ? List : never),
  options: VertexLayoutOptions = {},
): VertexBufferLayout<Extract<Format, VertexFormat> | WgslVertexFormat<Type, List>> {
  checkDictionary("options", options);
  const { stepMode = "vertex", firstLocation = 0, arrayStride } = options;
  checkChoice("stepMode", stepMode, ["vertex", "instance"]);
  checkWhole("firstLocation", firstLocation, 0, maxLocation);

  const entries = Array.from(checkList("formats", formats as Iterable<unknown>), (given, index) =>
    readVertexEntry(`formats[${index}]`, given as VertexFormat | VertexEntry),
  );
  const locations = shaderLocations(entries, firstLocation);

  const attributes: VertexBufferLayout["attributes"] = [];
  let previousEnd = 0;
  let furthestEnd = 0;
  for (const [index, entry] of entries.entries()) {
    const byteSize = vertexFormatByteSize(entry.format);
    const alignment = Math.min(byteSize, 4);
    const { name, given, format, offset: firstOffset = roundUp(previousEnd, alignment) } = entry;
    checkMultiple(`${name}.offset`, firstOffset, alignment);
    for (let column = 0; column < entry.columns; column++) {
      const offset = firstOffset + column * entry.columnStride;
      attributes.push({ format, offset, shaderLocation: locations[index]! + column });
      previousEnd = offset + byteSize;
    }
    furthestEnd = Math.max(furthestEnd, checkByteCount(previousEnd, name, given));
  }
  const layout = { arrayStride: readArrayStride(arrayStride, furthestEnd), stepMode, attributes };
  return layout as VertexBufferLayout<Extract<Format, VertexFormat>>;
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
