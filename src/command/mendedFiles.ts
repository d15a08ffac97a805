import { stampOf } from "./stamps";
import type { Update } from "./updateModules";

/** The files whose faults have gone between two passes, and are not merely hidden by another. */
export function mendedFiles(before: Update, after: Update): Set<string> {
  const mended = new Set(before.faults.map(({ file }) => file));
  for (const { file } of after.faults) mended.delete(file);

  for (const [shader, { compiled, faults }] of before.shaders) {
    const { fault, sources } = compiled;
    if (!fault || !faults.includes(fault) || !mended.has(fault.file)) continue;
    const now = after.shaders.get(shader)?.compiled;
    const passesNow = now && !now.fault && now.sources.stamps.has(fault.file);
    const isEdited = sources.stamps.get(fault.file)?.value !== stampOf(fault.file).value;
    const failsAsBefore = now?.fault?.file === fault.file && now.fault.reason === fault.reason;
    if (!passesNow && (!isEdited || failsAsBefore)) mended.delete(fault.file);
  }
  return mended;
}
