import { expect, test } from "vitest";
import * as std from "../../../src";
import { seeded, times } from "../../random";
import * as gpu from "../device";
import { fillingShader, randomStruct, valueWith } from "../randomStruct";

const device = await gpu.executingDevice();
// SwiftShader has no f16. The run on lavapipe is there to execute it, so must not do without.
const hasF16 = gpu.onDeno || device.features.has("shader-f16");

const randomNumbers = (random, { scalars }) =>
  scalars.map(({ scalar }) => {
    if (scalar === "u32") return random.whole(0, 2 ** 32 - 1);
    if (scalar === "i32") return random.whole(-(2 ** 31) + 1, 2 ** 31 - 1);
    return scalar === "f16" ? random.whole(-2048, 2048) / 8 : random.vector(1, 1e4)[0];
  });

/** What each of `expressions` gives, as a u32, with `buffer` bound as `data`. */
async function wordsOf({ source, name }, space, buffer, expressions) {
  const code = `${hasF16 ? "enable f16;" : ""} ${source}
    @group(0) @binding(0) var<${space}> data: ${name};
    @group(0) @binding(1) var<storage, read_write> words: array<u32>;
    @compute @workgroup_size(1) fn main() {
      ${expressions.map((text, i) => `words[${i}] = bitcast<u32>(${text});`).join("\n")}
    }`;
  const words = gpu.bufferWith(device, new Uint32Array(expressions.length));
  gpu.dispatch(device, gpu.computePipeline(device, code), [{ buffer }, { buffer: words }]);
  return new Uint32Array(await gpu.readBuffer(device, words));
}

async function scalarsIn(struct, space, buffer) {
  const expressions = struct.scalars.map(({ path, scalar, atomic }) => {
    if (atomic) return `atomicLoad(&data${path})`;
    return scalar === "f16" ? `f32(data${path})` : `data${path}`;
  });
  const words = await wordsOf(struct, space, buffer, expressions);
  const views = { u32: words, i32: new Int32Array(words.buffer) };
  return struct.scalars.map(
    ({ scalar }, i) => (views[scalar] ?? new Float32Array(words.buffer))[i],
  );
}

test.each(times(60, (seed) => seed))(
  "random struct %i, through storage both ways",
  async (seed) => {
    const random = seeded(seed);
    const struct = randomStruct(random, { f16: hasF16 && seed % 2, runtimeCount: 3 });
    const written = randomNumbers(random, struct);
    const buffer = gpu.bufferWith(
      device,
      std.writeWgslValue(struct.type, valueWith(struct, written)),
    );
    expect(await scalarsIn(struct, "storage, read_write", buffer), struct.source).toEqual(written);

    const stored = randomNumbers(random, struct);
    gpu.dispatch(device, gpu.computePipeline(device, fillingShader(struct, stored)), [{ buffer }]);
    const read = std.readWgslValue(struct.type, await gpu.readBuffer(device, buffer));
    // Padding at the end may have room for more elements.
    if (struct.runtimeSized) Object.values(read).at(-1).splice(3);
    expect(read, struct.source).toStrictEqual(valueWith(struct, stored));
  },
);

const uniformSeeds = times(600, (seed) => seed).filter((seed) => {
  const { type } = randomStruct(seeded(seed), { f16: hasF16 && seed % 2, uniform: true });
  // A departure of wgpu's, which test/integration/wgpu.test.ts holds.
  const nestedStructs = type.source.slice(0, type.source.lastIndexOf("struct"));
  if (gpu.onDeno && /: mat\dx2/.test(nestedStructs)) return false;
  return std.uniformLayoutErrors(type).length === 0;
});

test.each(uniformSeeds.slice(0, 60))(
  "random struct %i, as a uniform in a mapped range",
  async (seed) => {
    const random = seeded(seed);
    const struct = randomStruct(random, { f16: hasF16 && seed % 2, uniform: true });
    const written = randomNumbers(random, struct);
    const size = std.wgslBufferSize(struct.type);
    const buffer = device.createBuffer({
      size,
      usage: GPUBufferUsage.UNIFORM,
      mappedAtCreation: true,
    });
    std.writeWgslValue(struct.type, valueWith(struct, written), buffer.getMappedRange());
    buffer.unmap();
    expect(await scalarsIn(struct, "uniform", buffer), struct.source).toEqual(written);
  },
);

const halves = hasF16
  ? [
      ["f16", "f16"],
      ["vec3h", "vec3h"],
      ["vec4f", "f16"],
    ]
  : [];

test.each([
  ["vec4f", "f32"],
  ["u32", "vec3f"],
  ["mat3x3f", "vec2u"],
  ["f32", "array<u32, 3>"],
  ...halves,
])(
  "after a %s, a list of %s: wgslBufferSize is the least, and elements count as in arrayLength",
  async (head, element) => {
    const type = std.wgslStruct("List", { head, items: std.wgslArray(element) });
    const lengthIn = async (size) => {
      device.pushErrorScope("validation");
      const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST;
      const buffer = device.createBuffer({ size, usage });
      // Deno crashes on writing no bytes.
      if (size > 0) device.queue.writeBuffer(buffer, 0, new ArrayBuffer(size));
      const [length] = await wordsOf(type, "storage", buffer, ["arrayLength(&data.items)"]);
      return (await device.popErrorScope()) ? "refused" : length;
    };
    for (const count of [0, 1, 2, 5, 9]) {
      const size = std.wgslBufferSize(type, count);
      const length = await lengthIn(size);
      expect(length).toBeGreaterThanOrEqual(count);
      expect(std.readWgslValue(type, new ArrayBuffer(size)).items).toHaveLength(length);
      expect(await lengthIn(size - 4)).toSatisfy((less) => less === "refused" || less < count);
    }
  },
);
