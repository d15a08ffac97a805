import { describe, expect, test } from "vitest";
import { bitsPerTexel, channelCount, supportedSampleType, textureFormatGamma } from "../../src";
import * as spec from "../spec";

// The spec never loses a format, so fewer would mean that its tables were misread.
test("the spec has at least 101 formats, and 23 that are sRGB", () => {
  const srgbFormats = spec.formatNames.filter((format) => textureFormatGamma(format) === 2.2);
  expect(spec.formatNames.length).toBeGreaterThanOrEqual(101);
  expect(srgbFormats.length).toBeGreaterThanOrEqual(23);
});

describe.each(spec.formatNames)("%s", (format) => {
  test("bits, channels and gamma", () => {
    const { blockWidth, blockHeight } = spec.specFormats[format];
    expect(bitsPerTexel(format)).toBe((spec.memoryCost(format) * 8) / (blockWidth * blockHeight));
    expect(channelCount(format)).toBe(spec.channelsInName(format));
    expect(textureFormatGamma(format)).toBe(format.endsWith("-srgb") ? 2.2 : 1);
  });

  test.each(["all", "depth-only", "stencil-only"])("sample type of %s", (aspect) => {
    if (!spec.aspectsOf(format).includes(aspect)) {
      expect(() => supportedSampleType(format, { aspect })).toThrow(TypeError);
      expect(() => supportedSampleType(format, { aspect })).toThrow(aspect);
      return;
    }
    const { sampleTypes } = spec.aspectRow(format, aspect) ?? spec.aspectRow(format, "depth-only");
    for (const features of [[], ["float32-filterable"], ["texture-formats-tier2"]]) {
      const allowed = ["depth", "float", "unfilterable-float", "uint", "sint"].filter((type) =>
        spec.holds(sampleTypes[type], features),
      );
      expect(supportedSampleType(format, { aspect, features })).toBe(allowed[0]);
      expect(
        supportedSampleType(format, { aspect, features: new Set(features), multisampled: true }),
      ).toBe(allowed.find((type) => type !== "float"));
    }
  });
});

test("bits per texel are not rounded", () => {
  expect(bitsPerTexel("astc-5x4-unorm")).toBe(6.4);
  expect(bitsPerTexel("astc-12x12-unorm")).toBe(8 / 9);
});

test("sRGB formats are in the table", () => {
  expect([bitsPerTexel("rgba8unorm-srgb"), channelCount("rgba8unorm-srgb")]).toEqual([32, 4]);
});

test("float32-filterable changes r32float, but not r16unorm", () => {
  const features = ["float32-filterable"];
  expect(supportedSampleType("r32float")).toBe("unfilterable-float");
  expect(supportedSampleType("r32float", { features })).toBe("float");
  expect(supportedSampleType("r16unorm", { features })).toBe("unfilterable-float");
});
