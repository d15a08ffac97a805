import { checkByteCount, checkChoice, checkDictionary, checkList, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import type { OwnMember, StructNode } from "../struct/typeNode";
import type { WgslLayout, WgslType } from "../struct/wgslType";
import {
  maxLocation,
  readVertexEntry,
  type EntryColumns,
  type VertexEntry,
  type WgslVertexFormat,
} from "./vertexEntry";
import { vertexFormatByteSize } from "./vertexFormatByteSize";
import type { VertexFormat } from "./vertexTable";

export interface VertexLayoutOptions {
  /** Default `"vertex"`. */
  readonly stepMode?: "vertex" | "instance" | undefined;
  /** The location of the first entry, unless it has one of its own. Default 0. */
  readonly firstLocation?: number | undefined;
  /**
   * Default: the least that holds every attribute, or for a struct's members, that struct's size.
   * With 0, every vertex reads the same bytes.
   */
  readonly arrayStride?: number | undefined;
}

/** Serves as a `GPUVertexBufferLayout`. */
export interface VertexBufferLayout<Format extends VertexFormat = VertexFormat> {
  arrayStride: number;
  stepMode: "vertex" | "instance";
  attributes: { format: Format; offset: number; shaderLocation: number }[];
}

/**
 * The layout of a buffer that interleaves these attributes, in the order given. It is as tight as
 * WebGPU allows: each offset is a multiple of the format's size or of 4, whichever is less, and the
 * stride is a multiple of 4. To match data that you already have, give offsets and a stride. A
 * device's limits are not checked.
 *
 * An entry's location is its own `shaderLocation`, or else the shader's `@location`, or else the one
 * after the entry before, counting from `firstLocation`.
 *
 * To match a shader, pass a vertex entry point's `inputs` from `reflectWgsl`. An entry with no `format`
 * gets the one that holds its WGSL `type` unchanged, such as `float32x3` for `vec3f`, and `float16x4` for
 * `vec3h`. A matrix becomes one attribute for each column, on consecutive locations and at WGSL's
 * column stride.
 *
 * You can also pass all or some of a struct's members. They keep their offsets, the stride is that
 * struct's size, and a `@builtin` is left out. With other entries beside them, or with a copy such as
 * `{ ...member, format }`, the data may be laid out either way, so you must give `arrayStride`. A copy
 * also loses the member's `type` and `location`, so add them back.
 *
 * WebGPU has no 8- or 16-bit formats of three components. glTF pads its own to four, so read them as
 * `x4` into a `vec3f`. In a `vec4f`, the alpha of an RGB colour would be the padding, not 1: for that,
 * repack it with `writeVertices` and `{data, components: 3, stride: 4}`.
 *
 * @throws `TypeError` for an unknown format or step mode, a `type` that is an array, struct or atomic,
 * a `location` that is no number, or a missing `arrayStride` as above. `RangeError` for a number that is
 * negative or not whole, a misaligned offset or stride, an attribute past the stride, a location used
 * twice, or a `@location` that reflection could not work out.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gpuvertexbufferlayout
 * @example
 * const layout = vertexBufferLayout(["unorm8x2", "float32x3"]);
 * layout.attributes[1]; // => { format: "float32x3", offset: 4, shaderLocation: 1 }
 * layout.arrayStride; // => 16
 * vertexBufferLayout([{ format: "float32x3", offset: 16 }], { arrayStride: 48 }).arrayStride; // => 48
 * vertexBufferLayout([{ type: "vec2u", location: 3 }]).attributes; // => [{ format: "uint32x2", offset: 0, shaderLocation: 3 }]
 * const code = "@vertex fn vs(@location(5) at: vec4f) -> @builtin(position) vec4f { return at; }";
 * const inputs = reflectWgsl(code).entryPoints.vs?.inputs ?? [];
 * vertexBufferLayout(inputs).attributes; // => [{ format: "float32x4", offset: 0, shaderLocation: 5 }]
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

  const all: unknown[] = [];
  const entries: EntryColumns[] = [];
  for (const given of checkList("formats", formats as Iterable<VertexFormat | VertexEntry>)) {
    const name = `formats[${all.length}]`;
    all.push(given);
    if (!(given as OwnMember | undefined)?.isBuiltIn) entries.push(readVertexEntry(name, given));
  }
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
  const least = roundUp(furthestEnd, 4);
  const stride = arrayStride === undefined ? defaultStride(all, least) : arrayStride;
  const layout = { arrayStride: checkArrayStride(stride, least), stepMode, attributes };
  return layout as VertexBufferLayout<Extract<Format, VertexFormat>>;
}

/** The location of each entry's first column. */
function shaderLocations(entries: EntryColumns[], firstLocation: number): number[] {
  const used = new Set<number>();
  let next = firstLocation;
  return entries.map(({ name, given, columns, shaderLocation = next }) => {
    for (next = shaderLocation; next < shaderLocation + columns; next++) {
      if (used.has(next)) {
        fail(RangeError, name, given, `a shaderLocation of its own, and ${next} is taken`);
      }
      used.add(next);
    }
    return shaderLocation;
  });
}

/** That of the struct whose members are `given`, or else the `least`. It refuses where either may be meant. */
function defaultStride(given: unknown[], least: number): number {
  const struct = given.map(structOf).find((found) => found !== undefined);
  for (const [index, entry] of given.entries()) {
    const isCopy = !structOf(entry) && (entry as Partial<WgslLayout>).align !== undefined;
    if (!isCopy && structOf(entry) === struct) continue;
    const cause = `formats[${index}] is ${isCopy ? "a copy of a member" : "not of the others' struct"}`;
    const expected = `a number, since ${cause}. Pass the struct's size, or ${least} for packed data`;
    fail(TypeError, "arrayStride", undefined, expected);
  }
  if (!struct) return least;
  if (struct.size % 4 !== 0) {
    const expected =
      "a multiple of 4, as a stride is: pad the struct with @size, or pass arrayStride";
    fail(RangeError, `size of ${struct.name}`, struct.size, expected);
  }
  return struct.size;
}

function structOf(entry: unknown): StructNode | undefined {
  return Object.hasOwn(entry as object, "parentNode")
    ? (entry as OwnMember).parentNode?.()
    : undefined;
}

function checkArrayStride(arrayStride: number, least: number): number {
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
