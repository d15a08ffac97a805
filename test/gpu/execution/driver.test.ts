import { expect, test } from "vitest";
import { executingDevice } from "../device";

const device = await executingDevice();
const name = process.env.DRIVER_ADAPTER_NAME;

// The other tests cover what the device offers, so a feature that went missing would go unnoticed.
const features = {
  SwiftShader: ["bc", "etc2", "astc"].map((family) => `texture-compression-${family}`),
  llvmpipe: ["texture-compression-bc", "shader-f16"],
};

test("this is the driver that the run names, with the features that it is there for", () => {
  const { description, device: model } = device.adapterInfo;
  expect(`${description} ${model}`.toLowerCase()).toContain(name.toLowerCase());
  expect([...device.features]).toEqual(expect.arrayContaining(features[name] ?? []));
});
