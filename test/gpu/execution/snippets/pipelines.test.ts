// A fault in the GLSL that a back end writes shows only when a pipeline is made.
import { describe, expect, test } from "vitest";
import * as snippets from "../../../../src/wgsl";
import { createPipelines, wgslExamples, withSnippets } from "../../../docs/wgslExamples";
import { compilationMessages, executingDevice, featureLevels, refusal } from "../../device";

const all = [
  ...Object.entries(snippets).map(([where, code]) => ({ where, code })),
  ...wgslExamples,
];

// wgpu needs this for `var<immediate>`.
const extraFeatures = ["immediates"];

describe.each(featureLevels)("on a %s device", async (featureLevel) => {
  const device = await executingDevice({ featureLevel, extraFeatures });

  test.each(all)("$where compiles with no warning, and makes pipelines", async ({ code }) => {
    const messages = await compilationMessages(device, withSnippets(code));
    expect(messages.map(({ message }) => message)).toEqual([]);
    expect(await refusal(device, () => createPipelines(device, code))).toBeUndefined();
  });
});

// naga writes such a select as a mix of integers, which the GLSL of WebGL2 lacks. No device here has
// that GLSL, so this asks the compiler: 0.0 can be added to floats, and not to integers.
describe("no select chooses between integers", async () => {
  const device = await executingDevice({ extraFeatures });
  const faultsOf = async (code) =>
    (await compilationMessages(device, code.replaceAll("select(", "select(0.0 + "))).length;

  test.each(all)("in $where", async ({ code }) => {
    expect(await faultsOf(withSnippets(code))).toBe(0);
  });

  test("and the check finds one that does", async () => {
    const code = "fn f(a: vec2i) -> vec2i { return select(a, -a, a < vec2i()); }";
    expect(await faultsOf(code)).toBeGreaterThan(0);
  });
});
