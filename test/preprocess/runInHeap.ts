import { spawnSync } from "node:child_process";

/** Runs `script` as a module, in a process whose heap is capped. */
export function runInHeap(megabytes, script) {
  const flags = [`--max-old-space-size=${megabytes}`, "--import", "tsx", "--input-type=module"];
  return spawnSync(process.execPath, flags, { input: script, encoding: "utf8" });
}
