/** Struct layouts, and writing values into them. */
import * as std from "../dist/index.js";
import { each, importWebgpuUtils, ours, task, type Contender, type Task } from "./task";

const members = {
  a: "mat4x4<f32>",
  b: "vec3<f32>",
  c: "f32",
  d: "vec2<f32>",
  e: "u32",
  f: "vec4<f32>",
  g: "mat3x3<f32>",
  h: "i32",
} as const;

const layouts = task(
  "Struct of 8",
  {
    mine: {
      label: "`wgslStruct`",
      imports: ["wgslStruct", ours],
      prepare: () => ({ job: each([members], (members) => std.wgslStruct("S", members)) }),
    },
    luma: {
      label: "luma `makeShaderBlockLayout`",
      imports: ["makeShaderBlockLayout", "@luma.gl/core"],
      prepare: async () => ({
        job: each([members], (await import("@luma.gl/core")).makeShaderBlockLayout),
      }),
    },
    typegpu: {
      label: "typegpu `sizeOf(struct())`",
      imports: ["sizeOf, struct", "typegpu/data"],
      prepare: async () => {
        const d = await import("typegpu/data");
        const schema = {
          a: d.mat4x4f,
          b: d.vec3f,
          c: d.f32,
          d: d.vec2f,
          e: d.u32,
          f: d.vec4f,
          g: d.mat3x3f,
          h: d.i32,
        };
        return { job: each([schema], (schema) => d.sizeOf(d.struct(schema))) };
      },
    },
  },
  ({ mine, luma, typegpu }) => [
    [
      "The faster of luma and typegpu, over `wgslStruct`",
      Math.min(luma, typegpu) / mine,
      "at least",
      1,
    ],
  ],
);

/** A struct of plain members, with a list of lights at its end if `lightCount` is set. */
interface Shape {
  members: Record<string, PlainName>;
  lightCount?: number;
  lightForm?: keyof typeof lightForms;
}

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

const lightMembers = { position: "vec3f", colour: "vec3f", power: "f32" } as const;

interface Scene {
  view?: ArrayLike<number>;
  normal?: ArrayLike<number>;
  count: number;
  lights: { position: number[]; colour: number[]; power: number }[];
}

/** Gives a function that writes a value of the shape, and returns the buffer that it keeps. */
type Writer = (shape: Shape) => (value: object) => ArrayBuffer;

function structOf({ members, lightCount }: Shape): std.WgslStruct {
  const all: Record<string, std.WgslType> = { ...members };
  if (lightCount) all.lights = std.wgslArray(std.wgslStruct("Light", lightMembers), lightCount);
  return std.wgslStruct("Root", all);
}

const literal = (i: number): Scene["lights"][number] => ({
  position: [i + 0.5, 2, 3],
  colour: [1, 0.8, 0.6],
  power: i + 0.25,
});
const otherKeys = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`other${i}`, i]));

const lightForms = {
  literal,
  deletedKey: (i: number) => {
    const light: { name?: string } = { name: "", ...literal(i) };
    delete light.name;
    return light;
  },
  moreKeys: (i: number) => ({ ...literal(i), ...otherKeys }),
  // An engine stores this one as a hash table.
  addedKeys: (i: number) => {
    const light: Record<string, unknown> = literal(i);
    for (const [key, value] of Object.entries(otherKeys)) light[key] = value;
    return light;
  },
  proxy: (i: number) => new Proxy(literal(i), {}),
};

function valueOf(
  { members, lightCount, lightForm = "literal" }: Shape,
  listOf: (numbers: number[]) => ArrayLike<number>,
): object {
  const entries = Object.entries(members).map(([name, type]): [string, unknown] => {
    const fraction = /f/.test(type) ? 0.5 : 0;
    // A mat3x3f is padded, the one form that every contender takes.
    const isPadding = (i: number): boolean => type === "mat3x3f" && i % 4 === 3;
    const numbers = Array.from({ length: numberCounts[type] }, (_, i) =>
      isPadding(i) ? 0 : i + 1 + fraction,
    );
    return [name, numbers.length === 1 ? numbers[0] : listOf(numbers)];
  });
  const light = lightForms[lightForm];
  if (lightCount) entries.push(["lights", Array.from({ length: lightCount }, (_, i) => light(i))]);
  return Object.fromEntries(entries);
}

const asFloats = (numbers: number[]): Float32Array => Float32Array.from(numbers);

/** A real program has many shapes, and an engine that has seen only one makes any writer look fast. */
function writeOtherShapes(writer: Writer): void {
  const types = Object.keys(numberCounts) as PlainName[];
  for (let i = 0; i < 80; i++) {
    const entries = [0, 1, 2, 3].map(
      (j) => [`m${i}_${j}`, types[(i + j * j) % types.length]!] as const,
    );
    const shape = { members: Object.fromEntries(entries), lightCount: i % 3 };
    const write = writer(shape);
    const value = valueOf(shape, i % 2 ? asFloats : (numbers) => numbers);
    for (let call = 0; call < 500; call++) write(value);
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

async function typegpu(): Promise<Writer> {
  const [{ writeToArrayBuffer }, d] = await Promise.all([
    import("typegpu"),
    import("typegpu/data"),
  ]);
  const schemas = (members: Shape["members"]): Record<string, import("typegpu/data").AnyWgslData> =>
    Object.fromEntries(Object.entries(members).map(([name, type]) => [name, d[type]]));
  return ({ members, lightCount }) => {
    const all = schemas(members);
    if (lightCount) all.lights = d.arrayOf(d.struct(schemas(lightMembers)), lightCount);
    const schema = d.struct(all);
    const buffer = new ArrayBuffer(d.sizeOf(schema));
    return (value) => {
      writeToArrayBuffer(buffer, schema, value as never);
      return buffer;
    };
  };
}

/** It knows the two shapes that are timed, and checks nothing. */
function byHand({ members, lightCount = 0 }: Shape): (value: object) => ArrayBuffer {
  const countAt = members.view ? 28 : 0;
  const floats = new Float32Array(countAt + 4 + lightCount * 8);
  const words = new Uint32Array(floats.buffer);
  return (value) => {
    const { view, normal, count, lights } = value as Scene;
    if (view) floats.set(view, 0);
    if (normal) floats.set(normal, 16);
    words[countAt] = count;
    for (let i = 0, at = countAt + 4; i < lights.length; i++, at += 8) {
      const { position, colour, power } = lights[i]!;
      for (let axis = 0; axis < 3; axis++) {
        floats[at + axis] = position[axis]!;
        floats[at + 4 + axis] = colour[axis]!;
      }
      floats[at + 7] = power;
    }
    return floats.buffer;
  };
}

function contender(
  shape: Shape,
  label: string,
  load: () => Writer | Promise<Writer>,
  imports?: Contender["imports"],
): Contender {
  return {
    label,
    imports,
    prepare: async () => {
      const writer = await load();
      if (writer !== byHand) writeOtherShapes(writer);
      const write = writer(shape);
      const value = valueOf(shape, asFloats);
      if (!Buffer.from(write(value)).equals(Buffer.from(byHand(shape)(value)))) {
        throw new Error(`${label} wrote other bytes`);
      }
      return { job: each([value], write) };
    },
  };
}

function besidePeers(title: string, shape: Shape, timesTypegpu: number): Task {
  return task(
    title,
    {
      mine: contender(shape, "`writeWgslValue`", () => ourWriter, [
        "wgslStruct, writeWgslValue",
        ours,
      ]),
      utils: contender(shape, "webgpu-utils `set`", webgpuUtils, [
        "makeShaderDataDefinitions, makeStructuredView",
        "webgpu-utils",
      ]),
      typegpu: contender(shape, "typegpu `writeToArrayBuffer`", typegpu, [
        "writeToArrayBuffer",
        "typegpu",
      ]),
      hand: contender(shape, "a loop by hand", () => byHand),
    },
    ({ mine, utils, typegpu }) => [
      [`${title}: webgpu-utils, over \`writeWgslValue\``, utils / mine, "at least", 1.5],
      [`${title}, over typegpu`, mine / typegpu, "at most", timesTypegpu],
    ],
  );
}

const scene: Shape = {
  members: { view: "mat4x4f", normal: "mat3x3f", count: "u32" },
  lightCount: 8,
};
const manyLights: Shape = { members: { count: "u32" }, lightCount: 100_000 };

const sceneOf = (lightForm: Shape["lightForm"], label: string): Contender =>
  contender({ ...scene, lightForm }, label, () => ourWriter);

const kindsOfObject = task(
  "Write 8 lights of each kind of object",
  {
    literal: sceneOf("literal", "object literals"),
    deletedKey: sceneOf("deletedKey", "with a deleted key"),
    moreKeys: sceneOf("moreKeys", "with 30 more keys"),
    addedKeys: sceneOf("addedKeys", "with those added one by one"),
    proxy: sceneOf("proxy", "behind a `Proxy`"),
  },
  ({ literal, deletedKey, moreKeys, addedKeys, proxy }) => [
    ["Lights with a deleted key, over literals", deletedKey / literal, "at most", 1.5],
    ["Lights with 30 more keys, over literals", moreKeys / literal, "at most", 1.5],
    ["The same, added one by one", addedKeys / literal, "at most", 1.5],
    ["Lights behind a `Proxy`, over literals", proxy / literal, "at most", 3],
  ],
);

export const structTasks: Task[] = [
  layouts,
  besidePeers("Write a scene of 8 lights", scene, 2.8),
  besidePeers("Write 100,000 lights", manyLights, 3),
  kindsOfObject,
];
