// Faults that fail no run, and what stdout says of them.
import { describe, expect, test } from "vitest";
import { typeScriptFromWgsl } from "../../src/reflect";
import { broken, light, project, succeeded } from "./project";

describe("an included file that fails alone", () => {
  const blur = (fallback) => `#ifdef HIGH\nconst n = 9;\n#else\n${fallback}\n#endif\n`;
  const high = '#define HIGH\n#include "./blur.wgsl"';
  const fault = "blur.wgsl:4: Stop\n  blur.wgsl fails alone, and another shader includes it";

  test("is told of in the run that removes its module", () => {
    const { types, write, modules } = project({ "high.wgsl": high, "blur.wgsl": blur("") });
    types(".");
    write("blur.wgsl", blur("#error Stop"));
    expect(types(".", "--check")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(fault),
    });
    const stdout = `${fault}, so it gets no module.\nWrote 0 modules, and removed 1.\n`;
    expect(types(".")).toMatchObject({ ...succeeded, stdout });
    expect(modules()).toEqual(["high.wgsl.ts"]);
    expect(types(".").stdout).toBe("Wrote 0 modules.\n");
  });

  test.each([
    ["@compute @workgroup_size(1) fn main() {}", true],
    ["@ fragment\nfn main() {}", true],
    ["// @vertex fn main() {}", false],
    ["/* /* */ @fragment fn main() {} */", false],
    ["fn vertex(@location(0) compute: f32) {}", false],
  ])("with %j is told of in every run: %s", (text, isTold) => {
    const { types } = project({ "high.wgsl": high, "blur.wgsl": blur("#error Stop") + text });
    const { status, stdout } = types(".");
    expect([status, stdout.includes(fault)]).toEqual([0, isTold]);
  });

  test("keeps a module that typeScriptFromWgsl wrote, which --check passes", () => {
    const mine = typeScriptFromWgsl("const n = 3;");
    const files = { "high.wgsl": high, "blur.wgsl": blur("#error Stop"), "blur.wgsl.ts": mine };
    const { types, read } = project(files);
    const stdout = expect.stringContaining(`${fault}.\nblur.wgsl.ts is left as typeScriptFromWgsl`);
    expect(types(".")).toMatchObject({ ...succeeded, stdout });
    expect(types(".", "--check")).toMatchObject({ ...succeeded, stdout });
    expect(read("blur.wgsl.ts")).toBe(mine);
  });
});

describe("a shader whose extension has capitals", () => {
  test("gets a module, which goes with it", () => {
    const { types, load, remove, list } = project({ "UP.WGSL": light(), "a.Wgsl": light("watts") });
    expect(types(".")).toMatchObject(succeeded);
    expect([load("UP.WGSL"), load("a.Wgsl")]).toEqual([light(), light("watts")]);
    remove("UP.WGSL");
    types(".");
    expect(list()).toEqual(["a.Wgsl", "a.Wgsl.ts"]);
  });

  test("fails the run with its fault, like any other", () => {
    const { types, load } = project({
      "UP.WGSL": broken,
      "UP.WGSL.ts": typeScriptFromWgsl(light()),
    });
    const failed = { status: 1, stderr: expect.stringMatching(/^UP.WGSL:3: /) };
    expect(types(".")).toMatchObject(failed);
    expect(types(".", "--check")).toMatchObject(failed);
    expect(() => load("UP.WGSL")).toThrow(/^UP.WGSL:3: /);
  });
});
