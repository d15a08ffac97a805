import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";

/** Runs `script` as a module, in a process whose heap is capped. It is bundled, as the package is. */
export function runInHeap(megabytes: number, script: string) {
  const { outputFiles } = buildSync({
    stdin: { contents: script, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    platform: "node",
    loader: { ".wgsl": "text" },
    write: false,
  });
  const flags = [`--max-old-space-size=${megabytes}`, "--input-type=module"];
  return spawnSync(process.execPath, flags, { input: outputFiles[0]!.text, encoding: "utf8" });
}
