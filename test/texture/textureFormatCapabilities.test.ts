import { expect, test } from "vitest";
import { colorAttachmentBytesPerSample, textureFormatCapabilities } from "../../src";
import { formatFeatures, formatNames, holds, impliedFeatures, specFormats } from "../spec";

const withImplied = (features) =>
  features.flatMap((name) => [name, ...withImplied(impliedFeatures[name] ?? [])]);

// None, each alone, and each pair: no cell depends on more than its format's feature and its own.
const featureSets = [
  [],
  ...formatFeatures.flatMap((a, i) => formatFeatures.slice(i).map((b) => [a, b])),
];

function expected(format, features) {
  const row = specFormats[format];
  // The spec says in prose that depth and stencil formats are renderable and multisample.
  const cells = {
    supported: true,
    filterable: row.sampleTypes?.float,
    renderable: row.renderable ?? !!row.aspects,
    blendable: row.blendable,
    multisample: row.multisample ?? !!row.aspects,
    resolve: row.resolve,
    storageWriteOnly: row.storageWriteOnly,
    storageReadOnly: row.storageReadOnly,
    storageReadWrite: row.storageReadWrite,
    dimension3d: row.dimension3d,
  };
  const supported = holds(row.requiredFeature ?? true, features);
  return Object.fromEntries(
    Object.entries(cells).map(([name, cell]) => [name, supported && holds(cell, features)]),
  );
}

test.each(formatNames)("%s under every feature and pair of features", (format) => {
  for (const features of featureSets) {
    const all = withImplied(features);
    expect(textureFormatCapabilities(format, { features })).toEqual(
      expected(format, [...all, "core-features-and-limits"]),
    );
    expect(textureFormatCapabilities(format, { features, featureLevel: "compatibility" })).toEqual(
      expected(format, all),
    );
  }
});

test.each([
  [{ limits: { maxStorageBuffersInVertexStage: 7, maxTextureDimension2D: 8192 } }, false],
  [{ limits: { maxStorageBuffersInVertexStage: 8, maxTextureDimension2D: 8191 } }, false],
  [{ limits: { maxStorageBuffersInVertexStage: 8, maxTextureDimension2D: 8192 } }, true],
  [{ limits: { maxTextureDimension2D: 8192 } }, true],
  [{ limits: { maxTextureDimension2D: 4096 }, featureLevel: "core" }, true],
  [{ limits: { maxTextureDimension2D: 8192 }, featureLevel: "compatibility" }, false],
])("with %j, that rgba16float can be multisampled is %s", (options, expected) => {
  expect(textureFormatCapabilities("rgba16float", options).multisample).toBe(expected);
});

test("read-write storage needs tier 2 for rgba32float, and nothing for r32float", () => {
  const features = ["texture-formats-tier2"];
  expect(textureFormatCapabilities("rgba32float").storageReadWrite).toBe(false);
  expect(textureFormatCapabilities("rgba32float", { features }).storageReadWrite).toBe(true);
  expect(textureFormatCapabilities("r32float").storageReadWrite).toBe(true);
});

test.each(formatNames)("%s: render target cost and alignment", (format) => {
  const { renderTargetByteCost: cost, renderTargetAlignment: alignment } = specFormats[format];
  if (!cost) return expect(() => colorAttachmentBytesPerSample([format])).toThrow(TypeError);
  expect(colorAttachmentBytesPerSample([null, format, undefined])).toBe(cost);
  expect(colorAttachmentBytesPerSample(["r8unorm", format])).toBe(alignment + cost);
});

test("attachment bytes are not the sum of the texel sizes", () => {
  expect(colorAttachmentBytesPerSample(["rgba32float", "rgba32float", "bgra8unorm"])).toBe(40);
  expect(colorAttachmentBytesPerSample([])).toBe(0);
});
