/** Long lists of numbers, written and read after many other types and kinds of list have been. */
import { readWgslValue, wgslStruct, writeWgslValue, type WgslType } from "../dist/index.js";
import {
  allocating,
  each,
  importWebgpuUtils,
  task,
  type Contender,
  type Job,
  type Task,
} from "./task";

const elementCount = 1280 * 720;

const floatsOf = (length: number): Float32Array => new Float32Array(length).map((_, i) => i / 8);

function useOtherTypes(): void {
  const lists = [
    Array,
    Float64Array,
    Float32Array,
    Uint32Array,
    Int32Array,
    Uint16Array,
    Uint8Array,
  ];
  for (const element of ["f32", "f16", "u32", "i32", "vec2f", "vec3u", "vec4h", "mat4x3f"]) {
    for (const List of lists) {
      if (List === Uint16Array && ["f16", "vec4h"].includes(element)) continue;
      for (const length of [12, 1200]) {
        const list = (List as typeof Array).from({ length }, (_, i) => i % 100);
        const type: string = `array<${element}>`;
        for (let call = 0; call < 50; call++) readWgslValue(type, writeWgslValue(type, list));
      }
    }
  }
}

function mine(label: string, job: () => Job): Contender {
  return {
    label,
    prepare: () => {
      useOtherTypes();
      return { job: job() };
    },
  };
}

/** `wrap` makes the value of `type` from the numbers. */
function copying(title: string, type: WgslType, wrap: (floats: Float32Array) => unknown): Task {
  const target = (): Float32Array => new Float32Array(elementCount);
  return task(
    title,
    {
      mine: mine("`writeWgslValue`", () => {
        const bytes = target();
        return each([wrap(floatsOf(elementCount))], (value) => writeWgslValue(type, value, bytes));
      }),
      utils: {
        label: "webgpu-utils `set`",
        prepare: async () => {
          const { makeShaderDataDefinitions, makeStructuredView } = await importWebgpuUtils();
          const declared = typeof type === "string" ? type : `${type.name}; ${type.source}`;
          const code = `@group(0) @binding(0) var<storage> data: ${declared};`;
          const view = makeStructuredView(makeShaderDataDefinitions(code).storages.data!);
          return { job: each([wrap(floatsOf(elementCount))], (value) => view.set(value)) };
        },
      },
      set: {
        label: "`set`",
        prepare: () => {
          const floats = target();
          return { job: each([floatsOf(elementCount)], (source) => floats.set(source)) };
        },
      },
    },
    ({ mine, set }) => [[`${title}, over \`set\``, mine / set, "at most", 2]],
  );
}

function padByHand(source: Float32Array, target: Float32Array): void {
  for (let from = 0, to = 0; from < source.length; from += 3, to += 4) {
    target[to] = source[from]!;
    target[to + 1] = source[from + 1]!;
    target[to + 2] = source[from + 2]!;
  }
}

function padding(pad: (source: Float32Array, target: Float32Array) => unknown): Job {
  const target = new Float32Array(elementCount * 4);
  return each([floatsOf(elementCount * 3)], (source) => pad(source, target));
}

const vectors = task(
  "Tight floats into `array<vec3f>`",
  {
    mine: mine("`writeWgslValue`", () =>
      padding((source, target) => writeWgslValue("array<vec3f>", source, target)),
    ),
    hand: { label: "a loop by hand", prepare: () => ({ job: padding(padByHand) }) },
  },
  ({ mine, hand }) => [
    ["Tight floats into `array<vec3f>`, over a loop by hand", mine / hand, "at most", 2],
  ],
);

function readByHand(floats: Float32Array): number[] {
  const numbers = new Array<number>(floats.length);
  for (let i = 0; i < floats.length; i++) numbers[i] = floats[i]!;
  return numbers;
}

const reading = task(
  "Read `array<f32>`",
  {
    mine: mine("`readWgslValue`", () =>
      each([floatsOf(elementCount)], (floats) => readWgslValue("array<f32>", floats)),
    ),
    hand: {
      label: "a loop by hand",
      prepare: () => ({ job: each([floatsOf(elementCount)], readByHand) }),
    },
  },
  ({ mine, hand }) => [["Read `array<f32>`, over a loop by hand", mine / hand, "at most", 2]],
);

const Skin = wgslStruct("Skin", { joints: `array<mat4x4f, ${elementCount / 16}>` });

export const bulkTasks: Task[] = [
  copying("Floats into `array<f32>`", `array<f32, ${elementCount}>`, (floats) => floats),
  copying("Floats into a struct's matrices", Skin, (joints) => ({ joints })),
  vectors,
  allocating(reading),
];
