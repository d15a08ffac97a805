// With Windows's rules for paths, and its files in memory.
import { expect, test, vi } from "vitest";
import { compileShader } from "../../src/command/compile/compileShader";
import { spellFault } from "../../src/command/files/fault";
import { absolutePath } from "../../src/command/files/paths";
import { emptyCache } from "../../src/command/compile/findInclude";

vi.mock("node:path", async (original) => (await original()).win32);
vi.mock("node:fs", () => {
  const files = {
    "C:/app/src/deep/a.wgsl": '#include <srgb>\n#include "../../lib/b.inc"',
    "C:/app/lib/b.inc": "\n#include parts/c.inc",
  };
  return {
    statSync: (path) => files[path] && { isFile: () => true },
    lstatSync: () => ({ isSymbolicLink: () => false }),
    realpathSync: { native: (path) => path },
    readFileSync: (path) => Buffer.from(files[path]),
  };
});

test("paths in messages and modules have forward slashes", () => {
  const shader = absolutePath("C:\\app\\src\\deep\\a.wgsl");
  const { fault, text } = compileShader(emptyCache(), shader, { defines: {}, includeFolders: [] });
  const message = "lib/b.inc:2: Cannot include parts/c.inc: no such file or directory";
  expect(spellFault("C:\\app", fault)).toBe(message);
  expect(text).toContain(`"../../${message}"`);
});
