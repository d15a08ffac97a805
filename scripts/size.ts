/** Fails if an import of the built package is over its budget. */
import { bundleSize } from "./bundleSize";

const only = (names: string): string => `export { ${names} } from "webgpu-std"`;

const budgets: [label: string, entry: string, bytes: number][] = [
  ["a bare import", `import "webgpu-std"`, 0],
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
];

for (const [label, entry, budget] of budgets) {
  const bytes = bundleSize(entry, process.cwd());
  const verdict = bytes > budget ? "  OVER BUDGET" : "";
  console.log(`${label.padEnd(24)}${String(bytes).padStart(5)} B of ${budget}${verdict}`);
  if (verdict) process.exitCode = 1;
}
