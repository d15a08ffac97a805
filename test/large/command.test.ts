import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { command, project } from "../command/project";
import { times } from "../random";

const filler = `// ${"long ".repeat(40_000)}\n`;
const undeclared = "@group(0) @binding(0) var<uniform> a: NotDeclaredAnywhere;";

test.each([
  ["1,500 share an include", 1500, '#include "./a long name.inc"', 0],
  ["each of 500 has its own text", 500, `${filler}#include "./a long name.inc"`, 0],
  ["each of 500 has a fault", 500, `${filler}${undeclared}`, 1],
  ["each of 500 lacks an include", 500, `${filler}#include "a_long_name_that_is_absent"`, 1],
])("shaders of 200 kB fit a heap of 64 MB, where %s", (_, count, text, status) => {
  const shaders = times(count, (i) => [`${i}/a.wgsl`, text.replace("./", "../")]);
  const { at, modules } = project({ ...Object.fromEntries(shaders), "a long name.inc": filler });
  const args = ["--max-old-space-size=64", command, "types", at(".")];
  expect(spawnSync(process.execPath, args).status).toBe(status);
  expect(modules()).toHaveLength(count);
});
