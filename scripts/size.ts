/** Fails if an import of the built package is over its budget. */
import { readFileSync } from "node:fs";
import { bundleSize } from "./bundleSize";

const only = (names: string): string => `export { ${names} } from "webgpu-std"`;

const budgets: [label: string, entry: string, bytes: number][] = [
  ["a bare import", `import "webgpu-std"`, 0],
  // A bundler takes `sideEffects: false` on trust, so see what is left without it.
  [
    "code run at import",
    readFileSync("dist/index.js", "utf8").replace(/^export \{[^}]*\};$/m, ""),
    0,
  ],
  ["maxMipLevelCount", only("maxMipLevelCount"), 550],
  ["vertexFormatByteSize", only("vertexFormatByteSize"), 550],
  ["bitsPerTexel", only("bitsPerTexel"), 1100],
  ["channelCount", only("channelCount"), 1100],
  ["textureFormatGamma", only("textureFormatGamma"), 1100],
  [
    "the core six",
    only(`maxMipLevelCount, textureFormatGamma, bitsPerTexel, channelCount, supportedSampleType,
      vertexFormatByteSize`),
    2200,
  ],
  ["wgslStruct", only("wgslStruct"), 1800],
  ["the whole root entry", `export * from "webgpu-std"`, 8000],
  ["webgpu-std/preprocess", `export * from "webgpu-std/preprocess"`, 3000],
];

for (const [label, entry, budget] of budgets) {
  const bytes = bundleSize(entry, process.cwd());
  const verdict = bytes > budget ? "  OVER BUDGET" : "";
  console.log(`${label.padEnd(24)}${String(bytes).padStart(5)} B of ${budget}${verdict}`);
  if (verdict) process.exitCode = 1;
}
