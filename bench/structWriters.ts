/** Each library's way to write a struct, and the warm-up that they all get. */
import * as std from "../dist/index.js";
import { each, importWebgpuUtils, ours, type Contender, type Job } from "./task";

const numberCounts = {
  f32: 1,
  u32: 1,
  i32: 1,
  vec2f: 2,
  vec3f: 3,
  vec4f: 4,
  vec4u: 4,
  mat3x3f: 12,
  mat4x4f: 16,
};
type PlainName = keyof typeof numberCounts;

type Members = Record<string, PlainName>;

export const lightMembers = { position: "vec3f", colour: "vec3f", power: "f32" } as const;

/** A struct of plain members, with the list `items` at its end if `count` is set. */
export interface Shape {
  members: Members;
  count?: number;
  /** Default: a light. */
  item?: PlainName | Members;
}

/** Writes a value, and returns the buffer that it keeps. */
export type Write = (value: never) => ArrayBuffer;
type Writer = (shape: Shape) => Write;

export function structOf({ members, count, item = lightMembers }: Shape): std.WgslStruct {
  const all: Record<string, std.WgslType> = { ...members };
  const element = typeof item === "string" ? item : std.wgslStruct("Item", item);
  if (count) all.items = std.wgslArray(element, count);
  return std.wgslStruct("Root", all);
}

export interface Light<Vector = number[]> {
  position: Vector;
  colour: Vector;
  power: number;
}

export const light = (i: number): Light => ({
  position: [i + 0.5, 2, 3],
  colour: [1, 0.8, 0.6],
  power: i + 0.25,
});

export function numbersOf(type: PlainName): number[] {
  const fraction = /f/.test(type) ? 0.5 : 0;
  // A mat3x3f is padded, the one form that every contender takes.
  const isPadding = (i: number): boolean => type === "mat3x3f" && i % 4 === 3;
  return Array.from({ length: numberCounts[type] }, (_, i) =>
    isPadding(i) ? 0 : i + 1 + fraction,
  );
}

export function valueOf(
  { members, count }: Shape,
  listOf: (numbers: number[]) => ArrayLike<number>,
  itemOf: (index: number) => unknown = light,
): object {
  const entries = Object.entries(members).map(([name, type]): [string, unknown] => {
    const numbers = numbersOf(type);
    return [name, numbers.length === 1 ? numbers[0] : listOf(numbers)];
  });
  if (count) entries.push(["items", Array.from({ length: count }, (_, i) => itemOf(i))]);
  return Object.fromEntries(entries);
}

export const asFloats = (numbers: number[]): Float32Array => Float32Array.from(numbers);

/** A real program has many shapes, and an engine that has seen only one makes any writer look fast. */
export function otherShapes(): Shape[] {
  const types = Object.keys(numberCounts) as PlainName[];
  return Array.from({ length: 80 }, (_, i) => {
    const entries = [0, 1, 2, 3].map(
      (j) => [`m${i}_${j}`, types[(i + j * j) % types.length]!] as const,
    );
    return { members: Object.fromEntries(entries), count: i % 3 };
  });
}

function writeOtherShapes(writer: Writer): void {
  for (const [i, shape] of otherShapes().entries()) {
    const write = writer(shape);
    const value = valueOf(shape, i % 2 ? asFloats : (numbers) => numbers);
    for (let call = 0; call < 500; call++) write(value as never);
  }
}

const ourWriter: Writer = (shape) => {
  const type = structOf(shape);
  const buffer = new ArrayBuffer(type.size);
  return (value) => std.writeWgslValue(type, value, buffer);
};

async function webgpuUtils(): Promise<Writer> {
  const { makeShaderDataDefinitions, makeStructuredView } = await importWebgpuUtils();
  return (shape) => {
    const view = makeStructuredView(
      makeShaderDataDefinitions(structOf(shape).source).structs.Root!,
    );
    return (value) => {
      view.set(value);
      return view.arrayBuffer;
    };
  };
}

type Schema = import("typegpu/data").AnyWgslData;

export function schemaOf(
  d: typeof import("typegpu/data"),
  { members, count, item = lightMembers }: Shape,
): Schema {
  const schemas = (members: Members): Record<string, Schema> =>
    Object.fromEntries(Object.entries(members).map(([name, type]) => [name, d[type]]));
  const all = schemas(members);
  if (count)
    all.items = d.arrayOf(typeof item === "string" ? d[item] : d.struct(schemas(item)), count);
  return d.struct(all);
}

async function typegpu(): Promise<Writer> {
  const [{ writeToArrayBuffer }, d] = await Promise.all([
    import("typegpu"),
    import("typegpu/data"),
  ]);
  return (shape) => {
    const schema = schemaOf(d, shape);
    const buffer = new ArrayBuffer(d.sizeOf(schema));
    return (value) => {
      writeToArrayBuffer(buffer, schema, value);
      return buffer;
    };
  };
}

export interface WriteJob {
  shape: Shape;
  makeValue: () => object;
  /** Whether each write gets a new value. Making it is then part of the time. */
  isFresh?: boolean;
  /** It knows the shape and checks nothing. Every other contender must write its bytes. */
  byHand: (shape: Shape) => Write;
}

const libraries = {
  mine: ["`writeWgslValue`", () => ourWriter, ["wgslStruct, writeWgslValue", ours]],
  utils: [
    "webgpu-utils `set`",
    webgpuUtils,
    ["makeShaderDataDefinitions, makeStructuredView", "webgpu-utils"],
  ],
  typegpu: ["typegpu `writeToArrayBuffer`", typegpu, ["writeToArrayBuffer", "typegpu"]],
} satisfies Record<string, [string, () => Writer | Promise<Writer>, Contender["imports"]]>;

export type Library = keyof typeof libraries;

function jobOf({ makeValue, isFresh }: WriteJob, write: Write): Job {
  if (isFresh) return each([makeValue], (make) => write(make() as never));
  return each([makeValue() as never], write);
}

export function writingWith(library: Library, job: WriteJob): Contender {
  const [label, load, imports] = libraries[library];
  return {
    label,
    imports,
    prepare: async () => {
      const writer = await load();
      writeOtherShapes(writer);
      const write = writer(job.shape);
      const bytesFrom = (write: Write): Buffer => Buffer.from(write(job.makeValue() as never));
      if (!bytesFrom(write).equals(bytesFrom(job.byHand(job.shape)))) {
        throw new Error(`${label} wrote other bytes`);
      }
      return { job: jobOf(job, write) };
    },
  };
}

export function writingByHand(job: WriteJob): Contender {
  return { label: "a loop by hand", prepare: () => ({ job: jobOf(job, job.byHand(job.shape)) }) };
}

/** For a shape of lights whose vectors are lists, after a count and perhaps two matrices. */
export function lightsByHand({ members, count: lightCount = 0 }: Shape): Write {
  const countAt = members.view ? 28 : 0;
  const floats = new Float32Array(countAt + 4 + lightCount * 8);
  const words = new Uint32Array(floats.buffer);
  return ({ view, normal, count, items }: Scene) => {
    if (view) floats.set(view, 0);
    if (normal) floats.set(normal, 16);
    words[countAt] = count;
    for (let i = 0, at = countAt + 4; i < items.length; i++, at += 8) {
      const { position, colour, power } = items[i]!;
      for (let axis = 0; axis < 3; axis++) {
        floats[at + axis] = position[axis]!;
        floats[at + 4 + axis] = colour[axis]!;
      }
      floats[at + 7] = power;
    }
    return floats.buffer;
  };
}

interface Scene {
  view?: ArrayLike<number>;
  normal?: ArrayLike<number>;
  count: number;
  items: Light[];
}
