// The spec's facts, in the shapes that the tests ask for. Nothing here reads src.
import webgpu from "./webgpu.json";
import wgsl from "./wgsl.json";

export const { textureFormats: specFormats, vertexFormats: specVertexFormats } = webgpu;
export const { impliedFeatures } = webgpu;
export const { layouts: specLayouts, texelFormats: specTexelFormats } = wgsl;
export const formatNames = Object.keys(specFormats);
export const vertexFormatNames = Object.keys(specVertexFormats);

/** Every feature that a cell of the format tables names. */
export const formatFeatures = [
  ...new Set(
    Object.values(specFormats)
      .flatMap((row) => Object.values({ ...row, ...row.sampleTypes, table: null }))
      .filter((cell) => typeof cell === "string"),
  ),
];

/** Whether a cell of the spec's tables holds, given the enabled features. */
export const holds = (cell, features) => cell === true || features.includes(cell);

/** The aspects that a format has, `"all"` first. */
export const aspectsOf = (format) => [
  "all",
  ...Object.keys(specFormats[format].aspects ?? {}).map((aspect) => `${aspect}-only`),
];

/** The spec's row for one aspect; undefined for depth and stencil together. */
export function aspectRow(format, aspect = "all") {
  const { aspects } = specFormats[format];
  if (!aspects) return specFormats[format];
  if (aspect !== "all") return aspects[aspect.replace("-only", "")];
  return aspects.depth && aspects.stencil ? undefined : (aspects.depth ?? aspects.stencil);
}

/** Every [format, aspect] with a copy footprint. */
export const copyableAspects = formatNames.flatMap((format) =>
  aspectsOf(format)
    .filter((aspect) => aspectRow(format, aspect)?.blockBytes)
    .map((aspect) => [format, aspect]),
);

export const memoryCost = (format) =>
  specFormats[format].blockBytes ?? specFormats[format].memoryCostBytes.min;

// The spec has no columns for these three: it says that a format's name gives them.

export function channelsInName(format) {
  if (specFormats[format].aspects) return Object.keys(specFormats[format].aspects).length;
  if (format.startsWith("astc")) return 4;
  const components = format.replace(/^(bc\w+|etc2|eac)-/, "").split(/[us]norm|[us]int|u?float/)[0];
  return components.match(/[rgba]/g).length;
}

export const typeInName = (format) =>
  format === "stencil8" ? "uint" : /([us]norm|[us]int|u?float)(-srgb)?$/.exec(format)?.[1];

export function componentBytesInName(format) {
  const bits = /^(?:[rgba]+|depth|stencil)(8|16|32)[a-z]*(?:-srgb)?$/.exec(format)?.[1];
  return bits && bits / 8;
}
