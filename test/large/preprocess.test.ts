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

test("runaway input is refused within a heap of 32 MB", () => {
  const script = `
      import { preprocessWgsl } from "./src/preprocess/index.ts";
      const doubling = Array.from({ length: 40 }, (_, i) => \`#define M\${i + 1} M\${i} M\${i}\`);
      for (const source of [doubling.join("\\n"), "#include <x>", "#if " + "(".repeat(100000)]) {
        try {
          preprocessWgsl(source, { includes: (path) => \`#include <\${path}x>\` });
        } catch (error) {
          console.log(error.message.split(": ")[1]);
        }
      }`;
  const { stdout } = runInHeap(32, script);
  expect(stdout.trim().split("\n")).toEqual([
    "Output past 64 Mi characters",
    "#include nested past 256",
    "Parentheses nested past 256",
  ]);
});
