import { expect, test } from "vitest";
import { seeded, times } from "../../random";
import {
  bufferWith,
  computePipeline,
  dispatch,
  executingDevice,
  onDeno,
  readBuffer,
} from "../device";
import { fillingShader, randomStruct } from "../randomStruct";

const device = await executingDevice();
// SwiftShader has no f16. The run on lavapipe is there to execute it, so must not do without.
const f16 = onDeno || device.features.has("shader-f16");

const read = {
  f32: (view, at) => view.getFloat32(at, true),
  i32: (view, at) => view.getInt32(at, true),
  u32: (view, at) => view.getUint32(at, true),
  f16: (view, at) => {
    const bits = view.getUint16(at, true);
    return 2 ** ((bits >> 10) - 15) * (1 + (bits & 1023) / 1024);
  },
};

test.each(times(150, (seed) => seed))(
  "random struct %i: each value lies at our offset",
  async (seed) => {
    const struct = randomStruct(seeded(seed), { f16: f16 && seed % 2 });
    const buffer = bufferWith(device, new Uint32Array(Math.ceil(struct.size / 4)));
    dispatch(device, computePipeline(device, fillingShader(struct)), [{ buffer }]);
    const view = new DataView(await readBuffer(device, buffer));
    const found = struct.scalars.map(({ scalar, offset }) => read[scalar](view, offset));
    expect(found, struct.source).toEqual(times(found.length, (i) => i + 1));
  },
);
