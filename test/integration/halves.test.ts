// What needs shader-f16, which only lavapipe has.
import { expect, test } from "vitest";
import { readWgslValue, writeWgslValue } from "../../src";
import { bindGroupLayoutDescriptors, reflectWgsl } from "../../src/reflect";
import * as gpu from "../gpu/device";
import { expectInputsRead, expectMatrixRead, matrixShapes } from "../gpu/readInputs";
import { seeded } from "../random";
import { nearestSmallFloat } from "../smallFloats";

const device = await gpu.executingDevice({ features: ["shader-f16"] });

test("halves in a reflected struct are written, widened and narrowed by a shader, and read", async () => {
  const code = `enable f16;
    alias Half = f16;
    struct Item { flag: Half, colour: vec3<Half>, turn: mat2x3h, wide: vec3f, last: f16 }
    @group(0) @binding(0) var<storage, read_write> items: array<Item>;
    @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
      let item = items[id.x];
      items[id.x].wide = vec3f(f32(item.flag), f32(item.colour.z), f32(item.turn[1].y));
      items[id.x].last = f16(item.wide.x);
    }`;
  const shader = reflectWgsl(code);
  const { type } = shader.resources.items;
  const random = seeded(1);
  const items = Array.from({ length: 50 }, (_, i) => ({
    flag: random.between(-9, 9),
    colour: random.vector(3),
    turn: random.vector(6, 6e4),
    wide: [i / 4, 0, 0],
    last: -1,
  }));
  const buffer = gpu.bufferWith(device, writeWgslValue(type, items));
  const [{ entries }] = bindGroupLayoutDescriptors(shader);
  gpu.dispatch(device, gpu.computePipeline(device, code, entries), [{ buffer }], [items.length]);

  const half = (value) => nearestSmallFloat(value, 10);
  expect(readWgslValue(type, await gpu.readBuffer(device, buffer))).toEqual(
    items.map(({ flag, colour, turn }, i) => ({
      flag: half(flag),
      colour: colour.map(half),
      turn: turn.map(half),
      wide: [flag, colour[2], turn[4]].map(half),
      last: i / 4,
    })),
  );
});

test("a vertex shader reads f16 and its vectors, through the layout of its inputs", () =>
  expectInputsRead(device, ["f16", "vec3h", "vec2<f16>", "vec4h"]));

test.each(matrixShapes)("a vertex shader reads a mat%ix%ih for each instance", (columns, rows) =>
  expectMatrixRead(device, columns, rows, "h"),
);
