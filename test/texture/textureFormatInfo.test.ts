import { expect, test } from "vitest";
import * as std from "../../src";
import * as spec from "../spec";

test("the list and the guard know the spec's formats", () => {
  expect(std.textureFormats).toEqual(spec.formatNames);
  expect(spec.formatNames.filter(std.isTextureFormat)).toEqual(spec.formatNames);
});

test.each(spec.formatNames)("%s: info for each aspect", (format) => {
  const { blockWidth, blockHeight, aspects, requiredFeature } = spec.specFormats[format];
  expect(std.componentByteSize(format)).toBe(spec.componentBytesInName(format));
  for (const aspect of spec.aspectsOf(format)) {
    const row = spec.aspectRow(format, aspect);
    expect(std.textureFormatInfo(format, aspect)).toStrictEqual({
      blockWidth,
      blockHeight,
      copyBytesPerBlock: row?.blockBytes ?? undefined,
      channelCount: spec.channelsInName(format),
      componentType: row && spec.typeInName(row.aspectFormat ?? format),
      srgb: format.endsWith("-srgb"),
      compressed: /^(bc|etc2|eac|astc)/.test(format),
      hasDepth: !!aspects?.depth,
      hasStencil: !!aspects?.stencil,
      requiredFeature: /^(texture|depth)/.test(requiredFeature) ? requiredFeature : undefined,
    });
  }
});

test.each(spec.formatNames)("%s: sRGB twins", (format) => {
  const linear = format.endsWith("-srgb") ? format.slice(0, -5) : format;
  expect(std.toLinearFormat(format)).toBe(linear);
  expect(std.toSrgbFormat(format)).toBe(spec.formatNames.find((name) => name === `${linear}-srgb`));
});

test.each(spec.copyableAspects)("%s, %s: array type", (format, aspect) => {
  const name = spec.aspectRow(format, aspect).aspectFormat ?? format;
  const bits = spec.componentBytesInName(name) * 8;
  const kind = { sint: "Int", snorm: "Int", float: bits === 32 ? "Float" : "Uint" };
  const packedBits = spec.specFormats[format].blockWidth > 1 ? 8 : 32;
  const expected = bits ? `${kind[spec.typeInName(name)] ?? "Uint"}${bits}` : `Uint${packedBits}`;
  expect(std.texelArrayType(format, aspect)).toBe(globalThis[`${expected}Array`]);
});
