// Metal compiles shaders with LLVM's fast math, which neither of our rasterisers has.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { depthCases, wrongDistances } from "../gpu/depthCases";

const [, body] = /^fn linearizeDepth.*\{([^]*?)^\}/m.exec(readFileSync("wgsl/depth.wgsl", "utf8"));

/** What a body of `linearizeDepth` gives for each case, once it is turned into C. */
function distancesBy(wgsl) {
  const source = `#include <stdio.h>
    #define max __builtin_fmaxf
    #define select(no, yes, condition) ((condition) ? (yes) : (no))
    __attribute__((noinline)) float linearizeDepth(float depth, float near, float far) {
      ${wgsl.replace(/\d\.\d+/g, "$&f").replace(/if (.*) \{/g, "if ($1) {")}
    }
    int main(void) {
      float depth, near, far;
      while (scanf("%f %f %f", &depth, &near, &far) == 3) printf("%.9g\\n", linearizeDepth(depth, near, far));
    }`;
  const program = join(emptyFolder(), "depth");
  const flags = ["-O2", "-ffast-math", "-x", "c", "-", "-o", program];
  const { error, status, stderr } = spawnSync("clang", flags, { input: source, encoding: "utf8" });
  if (error) throw new Error("No clang. Install it: `apt-get install clang`.");
  expect(status, stderr).toBe(0);
  const { stdout } = spawnSync(program, { input: depthCases.flat().join(" "), encoding: "utf8" });
  return stdout.trim().split("\n").map(Math.fround);
}

test("linearizeDepth is right under clang -O2 -ffast-math", () => {
  expect(wrongDistances(distancesBy(body))).toEqual([]);
});

test("without its max, it is not", () => {
  const plain = body.replace("max(1.0 - depth, 0.0)", "(1.0 - depth)");
  expect(wrongDistances(distancesBy(plain))).not.toEqual([]);
});
