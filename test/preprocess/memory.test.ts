import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { accepted, refused } from "./runaway";

/** The value of `expression`, in a process whose heap is capped at 256 MB. */
function inSmallHeap(expression) {
  const input = `
    import { preprocessWgsl } from "./src/preprocess/index.ts";
    import { accepted, refused } from "./test/preprocess/runaway.ts";
    const reasonOf = (args) => { try { preprocessWgsl(...args); } catch (error) { return error.message; } };
    console.log(JSON.stringify(${expression}));`;
  const flags = ["--max-old-space-size=256", "--import", "tsx", "--input-type=module"];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("every limit refuses", () => {
  expect(inSmallHeap("refused.map(([, , args]) => reasonOf(args()))")).toEqual(
    refused.map(([, reason]) => expect.stringContaining(`: ${reason}`)),
  );
});

test("large inputs below the limits pass, and their last lines are located", () => {
  const located = "accepted.map(([, args, [line]]) => preprocessWgsl(...args()).locate(line).line)";
  expect(inSmallHeap(located)).toEqual(accepted.map(([, , [, line]]) => line));
});
