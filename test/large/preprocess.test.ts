import { expect, test } from "vitest";
import { accepted, refused } from "./runaway";
import { runInHeap } from "./runInHeap";

/** The value of `expression`, in a process whose heap is capped at 256 MB. */
function inSmallHeap(expression) {
  const input = `
    import { preprocessWgsl } from "./src/preprocess/index.ts";
    import { accepted, refused } from "./test/large/runaway.ts";
    const reasonOf = (args) => { try { preprocessWgsl(...args); } catch (error) { return error.message; } };
    console.log(JSON.stringify(${expression}));`;
  const { stdout, stderr } = runInHeap(256, input);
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
