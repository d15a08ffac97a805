import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder outside the checkout, which is removed when `whenDone` calls back. */
export function emptyFolder(whenDone = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "webgpu-std-")));
  whenDone(() => rmSync(folder, { recursive: true }));
  return folder;
}
