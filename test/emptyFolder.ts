import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder outside the checkout, which is removed when `whenDone` calls back. */
export function emptyFolder(whenDone = onTestFinished) {
  // macOS reaches its temporary folder by a link, and Windows by a short name.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "webgpu-std-")));
  // On Windows, a process that has just ended may still hold it.
  whenDone(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}
