/** Structs from values in the forms that apps hold them in, and reading them back. */
import { readWgslValue, writeWgslValue } from "../dist/index.js";
import * as writers from "./structWriters";
import type { Library, Light, Shape, Write, WriteJob } from "./structWriters";
import { each, ours, task, type Contender, type Target, type Task } from "./task";

const { asFloats, light, numbersOf, structOf, valueOf } = writers;

/** Like three.js's, which takes long to load. */
class Vector3 {
  constructor(
    public x: number,
    public y: number,
    public z: number,
  ) {}
}
class Color {
  constructor(
    public r: number,
    public g: number,
    public b: number,
  ) {}
}

const lights: Shape = { members: { count: "u32" }, count: 5000 };

/** `store` puts one vector at an index of the floats. */
function namedLights<Vector>(
  vectorOf: (numbers: number[]) => Vector,
  store: (floats: Float32Array, at: number, vector: Vector) => void,
): WriteJob {
  const itemOf = (i: number): Light<Vector> => {
    const { position, colour, power } = light(i);
    return { position: vectorOf(position), colour: vectorOf(colour), power };
  };
  const byHand = ({ count: lightCount = 0 }: Shape): Write => {
    const floats = new Float32Array(4 + lightCount * 8);
    const words = new Uint32Array(floats.buffer);
    return ({ count, items }: { count: number; items: Light<Vector>[] }) => {
      words[0] = count;
      for (let i = 0, at = 4; i < items.length; i++, at += 8) {
        const { position, colour, power } = items[i]!;
        store(floats, at, position);
        store(floats, at + 4, colour);
        floats[at + 7] = power;
      }
      return floats.buffer;
    };
  };
  return { shape: lights, makeValue: () => valueOf(lights, asFloats, itemOf), byHand };
}

const xyzLights = namedLights(
  ([x, y, z]) => new Vector3(x!, y!, z!),
  (floats, at, { x, y, z }) => {
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z;
  },
);

const rgbLights = namedLights(
  ([r, g, b]) => new Color(r!, g!, b!),
  (floats, at, { r, g, b }) => {
    floats[at] = r;
    floats[at + 1] = g;
    floats[at + 2] = b;
  },
);

/** An engine stores each of these in another way. */
const kindsOfList: ((numbers: number[]) => ArrayLike<number>)[] = [
  (numbers) => numbers,
  (numbers) => numbers.map(Math.round),
  (numbers) => Object.assign(new Array<number>(3), numbers),
  (numbers) => ["", ...numbers].slice(1) as number[],
  asFloats,
  (numbers) => Float64Array.from(numbers),
];

const variedLights: WriteJob = {
  shape: lights,
  makeValue: () =>
    valueOf(lights, asFloats, (i) => {
      const { position, colour, power } = light(i);
      const listOf = kindsOfList[i % kindsOfList.length]!;
      return { position: listOf(position), colour: listOf(colour), power };
    }),
  byHand: writers.lightsByHand,
};

function matrices(type: "mat4x4f" | "mat3x3f"): WriteJob {
  const shape = { members: {}, item: type, count: 256 };
  const { length } = numbersOf(type);
  const byHand = (): Write => {
    const floats = new Float32Array(shape.count * length);
    return ({ items }: { items: Float32Array[] }) => {
      for (let i = 0; i < items.length; i++) floats.set(items[i]!, i * length);
      return floats.buffer;
    };
  };
  const makeValue = (): object => valueOf(shape, asFloats, () => asFloats(numbersOf(type)));
  return { shape, makeValue, byHand };
}

const instance = { model: "mat4x4f", tint: "vec4f" } as const;
const instanceShape = { members: {}, item: instance, count: 5000 };
const instances: WriteJob = {
  shape: instanceShape,
  makeValue: () =>
    valueOf(instanceShape, asFloats, () => ({
      model: asFloats(numbersOf("mat4x4f")),
      tint: numbersOf("vec4f"),
    })),
  byHand: () => {
    const floats = new Float32Array(instanceShape.count * 20);
    return ({ items }: { items: { model: Float32Array; tint: number[] }[] }) => {
      for (let i = 0, at = 0; i < items.length; i++, at += 20) {
        const { model, tint } = items[i]!;
        floats.set(model, at);
        for (let channel = 0; channel < 4; channel++) floats[at + 16 + channel] = tint[channel]!;
      }
      return floats.buffer;
    };
  },
};

/** As a maths library returns one. */
function newMatrix(scale: number): Float32Array {
  const matrix = new Float32Array(16);
  for (let i = 0; i < 16; i += 5) matrix[i] = scale;
  return matrix;
}

const freshUniform: WriteJob = {
  shape: { members: { model: "mat4x4f", view: "mat4x4f", projection: "mat4x4f" } },
  makeValue: () => ({ model: newMatrix(1.5), view: newMatrix(2.5), projection: newMatrix(3.5) }),
  isFresh: true,
  byHand: () => {
    const floats = new Float32Array(48);
    return ({ model, view, projection }: Record<string, Float32Array>) => {
      floats.set(model!, 0);
      floats.set(view!, 16);
      floats.set(projection!, 32);
      return floats.buffer;
    };
  },
};

/** `peers` are those that write the right bytes from this form. The limit is a ratio to a contender. */
function writing(
  title: string,
  job: WriteJob,
  peers: Library[],
  [baseline, limit]: [baseline: "typegpu" | "hand", limit?: number],
): Task {
  const libraries = ["mine" as const, ...peers].map((name) => [
    name,
    writers.writingWith(name, job),
  ]);
  const contenders: Record<string, Contender> = {
    ...Object.fromEntries(libraries),
    hand: writers.writingByHand(job),
  };
  return task(title, contenders, (time): Target[] => {
    const what = `${title}, over ${baseline === "hand" ? "a loop by hand" : baseline}`;
    const ratio = time.mine! / time[baseline]!;
    return [limit === undefined ? [what, ratio] : [what, ratio, "at most", limit]];
  });
}

const readShape: Shape = { members: {}, count: 1000 };
const bytesOf = (shape: Shape): ArrayBuffer =>
  writeWgslValue(structOf(shape), valueOf(shape, asFloats) as never);

function reading(
  label: string,
  load: () => Promise<(shape: Shape) => (bytes: ArrayBuffer) => unknown>,
  imports?: Contender["imports"],
): Contender {
  return {
    label,
    imports,
    prepare: async () => {
      const reader = await load();
      for (const shape of imports ? writers.otherShapes() : []) {
        const [read, bytes] = [reader(shape), bytesOf(shape)];
        for (let call = 0; call < 500; call++) read(bytes);
      }
      return { job: each([bytesOf(readShape)], reader(readShape)) };
    },
  };
}

function readLightsByHand(bytes: ArrayBuffer): { items: Light[] } {
  const floats = new Float32Array(bytes);
  const items: Light[] = [];
  for (let at = 0; at < floats.length; at += 8) {
    const position = [floats[at]!, floats[at + 1]!, floats[at + 2]!];
    const colour = [floats[at + 4]!, floats[at + 5]!, floats[at + 6]!];
    items.push({ position, colour, power: floats[at + 7]! });
  }
  return { items };
}

const readLights = task(
  "Read 1,000 lights",
  {
    mine: reading(
      "`readWgslValue`",
      async () => (shape) => {
        const type = structOf(shape);
        return (bytes) => readWgslValue(type, bytes);
      },
      ["wgslStruct, readWgslValue", ours],
    ),
    typegpu: reading(
      "typegpu `readFromArrayBuffer`",
      async () => {
        const [{ readFromArrayBuffer }, d] = await Promise.all([
          import("typegpu"),
          import("typegpu/data"),
        ]);
        return (shape) => {
          const schema = writers.schemaOf(d, shape);
          return (bytes) => readFromArrayBuffer(bytes, schema);
        };
      },
      ["readFromArrayBuffer", "typegpu"],
    ),
    hand: reading("a loop by hand", async () => () => readLightsByHand),
  },
  ({ mine, hand }) => [["Read 1,000 lights, over a loop by hand", mine / hand, "at most", 5.6]],
);

const both: Library[] = ["utils", "typegpu"];

export const heldValueTasks: Task[] = [
  writing("Write 5,000 lights of `{x, y, z}`", xyzLights, [], ["hand", 17]),
  writing("Write 5,000 lights of `{r, g, b}`", rgbLights, [], ["hand"]),
  writing("Write 5,000 lights of varied lists", variedLights, both, ["typegpu"]),
  writing("Write 256 typed `mat4x4f`", matrices("mat4x4f"), both, ["typegpu", 0.93]),
  writing("Write 256 typed `mat3x3f`", matrices("mat3x3f"), both, ["typegpu"]),
  writing("Write 5,000 instances", instances, both, ["typegpu", 1.73]),
  writing("Write 3 new matrices", freshUniform, both, ["typegpu", 1.33]),
  readLights,
];
