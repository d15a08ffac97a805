/**
 * Fails if an import of the built package is over its ceiling. The ceilings catch accidents, such as a
 * table pulled in where it is not needed. If plain code passes one, raise it.
 */
import { readFileSync } from "node:fs";
import { bundleSize } from "./bundleSize";

const only = (names: string): string => `export { ${names} } from "webgpu-std"`;

const ceilings: [label: string, entry: string, bytes: number][] = [
  ["a bare import", `import "webgpu-std"`, 0],
  // A bundler takes `sideEffects: false` on trust, so see what is left without it.
  [
    "code run at import",
    readFileSync("dist/index.js", "utf8").replace(/^export \{[^}]*\};$/m, ""),
    0,
  ],
  ["vertexFormatByteSize", only("vertexFormatByteSize"), 850],
  ["maxMipLevelCount", only("maxMipLevelCount"), 1050],
  ["bitsPerTexel", only("bitsPerTexel"), 1400],
  ["channelCount", only("channelCount"), 1400],
  ["textureFormatGamma", only("textureFormatGamma"), 1400],
  [
    "the core six",
    only(`maxMipLevelCount, textureFormatGamma, bitsPerTexel, channelCount, supportedSampleType,
      vertexFormatByteSize`),
    2900,
  ],
  ["wgslStruct", only("wgslStruct"), 2800],
  ["wgslStruct and writeWgslValue", only("wgslStruct, writeWgslValue"), 6500],
  ["convertTexels", only("convertTexels"), 6400],
  ["writeVertices", only("writeVertices"), 5100],
  ["the whole root entry", `export * from "webgpu-std"`, 22000],
  ["webgpu-std/preprocess", `export * from "webgpu-std/preprocess"`, 7400],
  [
    "reflectWgsl and its layouts",
    `export { reflectWgsl, bindGroupLayoutDescriptors } from "webgpu-std/reflect"`,
    13400,
  ],
];

for (const [label, entry, ceiling] of ceilings) {
  const bytes = bundleSize(entry, process.cwd());
  const verdict = bytes > ceiling ? "  OVER ITS CEILING" : "";
  console.log(`${label.padEnd(32)}${String(bytes).padStart(6)} B of ${ceiling}${verdict}`);
  if (verdict) process.exitCode = 1;
}
