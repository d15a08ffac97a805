/** Struct layouts, and writing values into them. */
import * as std from "../dist/index.js";
import {
  asFloats,
  light,
  lightsByHand,
  valueOf,
  writingByHand,
  writingWith,
} from "./structWriters";
import type { Shape, WriteJob } from "./structWriters";
import { each, ours, task, type Contender, type Task } from "./task";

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

const otherKeys = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`other${i}`, i]));

const lightForms = {
  literal: light,
  deletedKey: (i: number) => {
    const object: { name?: string } = { name: "", ...light(i) };
    delete object.name;
    return object;
  },
  moreKeys: (i: number) => ({ ...light(i), ...otherKeys }),
  // An engine stores this one as a hash table.
  addedKeys: (i: number) => {
    const object = light(i) as object as Record<string, unknown>;
    for (const [key, value] of Object.entries(otherKeys)) object[key] = value;
    return object;
  },
  proxy: (i: number) => new Proxy(light(i), {}),
};

function lightsJob(shape: Shape, form: keyof typeof lightForms = "literal"): WriteJob {
  return {
    shape,
    makeValue: () => valueOf(shape, asFloats, lightForms[form]),
    byHand: lightsByHand,
  };
}

function besidePeers(title: string, shape: Shape, timesTypegpu: number): Task {
  const job = lightsJob(shape);
  return task(
    title,
    {
      mine: writingWith("mine", job),
      utils: writingWith("utils", job),
      typegpu: writingWith("typegpu", job),
      hand: writingByHand(job),
    },
    ({ mine, utils, typegpu }) => [
      [`${title}: webgpu-utils, over \`writeWgslValue\``, utils / mine, "at least", 1.5],
      [`${title}, over typegpu`, mine / typegpu, "at most", timesTypegpu],
    ],
  );
}

const scene: Shape = {
  members: { view: "mat4x4f", normal: "mat3x3f", count: "u32" },
  count: 8,
};
const manyLights: Shape = { members: { count: "u32" }, count: 100_000 };

const sceneOf = (form: keyof typeof lightForms, label: string): Contender => ({
  label,
  prepare: writingWith("mine", lightsJob(scene, form)).prepare,
});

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
