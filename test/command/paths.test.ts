// With Windows's rules for paths, and its files in memory.
import { expect, test, vi } from "vitest";
import { compileShader } from "../../src/command/compileShader";
import { spellFault } from "../../src/command/fault";
import { moduleText } from "../../src/command/moduleFiles";
import { absolutePath } from "../../src/command/paths";

vi.mock("node:path", async (original) => (await original()).win32);
vi.mock("../../src/command/readSource", () => ({
  readSource(_, path) {
    const files = {
      "C:/app/src/deep/a.wgsl": '#include <srgb>\n#include "../../lib/b.inc"',
      "C:/app/lib/b.inc": "\n#include parts/c.inc",
    };
    if (path in files) return files[path];
    throw new Error("absent");
  },
}));

test("paths in messages and modules have forward slashes", () => {
  const shader = absolutePath("C:\\app\\src\\deep\\a.wgsl");
  const compiled = compileShader(shader, {});
  const message = "lib/b.inc:2: Cannot include parts/c.inc: absent";
  expect(spellFault("C:\\app", compiled.fault)).toBe(message);
  expect(moduleText(shader, compiled)).toContain(`"../../${message}"`);
});
