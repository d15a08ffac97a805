// Brings one shader's module up to date, while an editor or another run may change the same files.
import { lstatSync } from "node:fs";
import { basename, dirname } from "node:path";
import { compileShader, type Compiled } from "../compile/compileShader";
import { emptyCache } from "../compile/findInclude";
import { readNote, type Flags } from "../compile/flags";
import type { Sources } from "../compile/preprocessShader";
import { updateFault, type Fault } from "../files/fault";
import { moduleOf } from "../files/fileNames";
import { absentReason, hasSurelyChanged, noStamp, stampOf, type Stamp } from "../files/stamps";
import { readModule, writeModule } from "./moduleFiles";
import type { Pass } from "./pass";

/** It leaves out the module's text, so that memory does not grow with the sum of the modules. */
export interface Outcome extends Omit<Compiled, "text"> {
  flags: Flags;
  /** Why the module is not up to date, if it is not. */
  moduleFault?: Fault | undefined;
  /** From before the module was read. Only a watch takes it. */
  moduleStamp: Stamp;
}

/** For a file that never stops changing. */
const maxAttempts = 4;

export function updateModule(pass: Pass, shader: string): Outcome {
  for (let attempts = 1; ; attempts++) {
    const outcome = attemptUpdate(pass, shader);
    // After an edit, this may have put the old text over that of a quicker run.
    const hasWritten = pass.mode !== "check" && pass.changes.has(moduleOf(shader));
    const isOutdated = hasWritten && hasSurelyChanged(outcome.sources.stamps);
    if (!isOutdated || attempts === maxAttempts) return outcome;
    pass.cache = emptyCache();
  }
}

function attemptUpdate(pass: Pass, shader: string): Outcome {
  const module = moduleOf(shader);
  const moduleStamp = pass.mode === "watch" ? stampOf(module) : noStamp;
  const flags = (pass.keepsFlags && notedFlags(module)) || pass.flags;
  const { text, fault, sources } = compileShader(pass.cache, shader, flags);
  // With no stamp, a watch tries again in its next pass.
  const unfinished = { flags, fault, sources, moduleStamp: noStamp };
  try {
    if (isGone(sources)) return { ...unfinished, fault: undefined };
    const moduleFault = storeModule(pass, shader, text, moduleStamp);
    return { flags, fault, sources, moduleStamp, moduleFault };
  } catch (error) {
    return { ...unfinished, moduleFault: updateFault(module, error) };
  }
}

function notedFlags(module: string): Flags | undefined {
  try {
    return readNote(dirname(module), readModule(module)?.text ?? "");
  } catch {
    return undefined;
  }
}

/** Since it was found. A link that leads nowhere is still there, and is a fault. */
function isGone({ shader }: Sources): boolean {
  return shader.absence === absentReason && !lstatSync(shader.path, { throwIfNoEntry: false });
}

function storeModule(pass: Pass, shader: string, text: string, stamp: Stamp): Fault | undefined {
  const module = moduleOf(shader);
  const stored = readModule(module);
  if (stored?.writer === "other") {
    const reason = `Not generated, so left as it is. Move it, for ${basename(shader)} to have a module`;
    return { file: module, reason };
  }
  // A build may have written the module since its flags were read. The next pass then takes the build's.
  const isStillDue = (): boolean => !pass.keepsFlags || stampOf(module).value === stamp.value;
  if (stored?.text !== text && (pass.mode === "check" || writeModule(module, text, isStillDue))) {
    pass.changes.set(module, stored ? "replaced" : "created");
  }
  return undefined;
}
