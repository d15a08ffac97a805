// Brings one shader's module up to date, while an editor or another run may change the same files.
import { lstatSync } from "node:fs";
import { compileShader, type Compiled } from "../compile/compileShader";
import { emptyCache } from "../compile/findInclude";
import { updateFault } from "../files/fault";
import { moduleOf } from "../files/fileNames";
import { absentReason, digestOf, hasSurelyChanged, noStamp, stampOf } from "../files/stamps";
import type { Stamp, Stamps } from "../files/stamps";
import { decideModule, type Decision, type Seen } from "./decideModule";
import { readModule, type StoredModule } from "./moduleFiles";
import { changeModule, type Pass } from "./pass";
import { remarksOn, type Remarks } from "./remarks";

export interface Updated extends Remarks {
  /** Only a fault's keeps its text, so that memory does not grow with the sum of the modules. */
  compiled: Compiled;
  seen: Seen;
  moduleStamp: Stamp;
  /** Of every other path that the module rests on. */
  stamps: Stamps;
}

/** One look at a module, and what was decided from it. */
interface Attempt extends Decision {
  compiled: Compiled;
  isFragment: boolean;
  stored: StoredModule | undefined;
  /** Only a watch takes it. */
  moduleStamp: Stamp | undefined;
}

/** For a file that never stops changing. */
const maxAttempts = 4;

export function updateModule(
  pass: Pass,
  compiled: Compiled,
  fragments: Set<string>,
  seen: Seen | undefined,
): Updated {
  const shader = compiled.sources.shader.path;
  const module = moduleOf(shader);
  for (let attempts = 1; ; attempts++) {
    const isFragment = compiled.fault !== undefined && fragments.has(shader);
    try {
      if (isGone(compiled)) return postponed(compiled, seen, { faults: [], notes: [] });
      const moduleStamp = pass.mode === "watch" ? stampOf(module) : undefined;
      const stored = readModule(module);
      const { action, stamps } = decideModule(pass.cache, compiled, stored, isFragment, seen);
      const attempt = { action, stamps, compiled, isFragment, stored, moduleStamp };
      const isCareful = pass.mode !== "check" && attempts < maxAttempts;
      if (carryOut(pass, attempt, isCareful)) return finished(pass, attempt);
    } catch (error) {
      const failure = updateFault(module, error);
      return postponed(compiled, seen, remarksOn(pass, compiled, isFragment, failure));
    }
    pass.cache = emptyCache();
    compiled = compileShader(pass.cache, shader, pass.flags);
  }
}

/** Since it was found. A link that leads nowhere is still there, and is a fault. */
function isGone({ sources: { shader } }: Compiled): boolean {
  return shader.absence === absentReason && !lstatSync(shader.path, { throwIfNoEntry: false });
}

/** False if a file has changed meanwhile, and the shader must be compiled again. */
function carryOut(pass: Pass, attempt: Attempt, isCareful: boolean): boolean {
  const { action, stamps, compiled, stored, moduleStamp } = attempt;
  if (action !== "write" && action !== "remove") return true;
  const module = moduleOf(compiled.sources.shader.path);
  const isRewritten = moduleStamp !== undefined && stampOf(module).value !== moduleStamp.value;
  if (isCareful && (isRewritten || hasSurelyChanged(stamps))) return false;
  if (action === "remove") changeModule(pass, module, "removed");
  else changeModule(pass, module, stored ? "replaced" : "created", compiled.text);
  // An edit and a whole quicker run may have come just before that.
  return !(isCareful && hasSurelyChanged(stamps));
}

function finished(pass: Pass, attempt: Attempt): Updated {
  const { action, stamps, compiled, isFragment, moduleStamp = noStamp } = attempt;
  const { faults, notes } = remarksOn(pass, compiled, isFragment, action);
  return {
    faults,
    notes,
    compiled: withoutGoodText(compiled),
    seen: pass.mode === "watch" ? seenAfter(attempt) : {},
    moduleStamp: action === "write" ? noStamp : moduleStamp,
    stamps,
  };
}

function seenAfter({ action, compiled, isFragment, stored }: Attempt): Seen {
  const seen = { sourcesDigest: compiled.sources.digest, wasFragment: isFragment };
  if (action === "write") return { ...seen, moduleDigest: digestOf(compiled.text) };
  if (action === "remove" || !stored) return seen;
  return { ...seen, moduleDigest: digestOf(stored.text) };
}

/** A watch will try again, as if this pass had not been. */
function postponed(compiled: Compiled, seen: Seen = {}, remarks: Remarks): Updated {
  const stamps = new Map(compiled.sources.stamps).set(compiled.sources.shader.path, noStamp);
  return { ...remarks, compiled: withoutGoodText(compiled), seen, moduleStamp: noStamp, stamps };
}

function withoutGoodText(compiled: Compiled): Compiled {
  return compiled.fault ? compiled : { ...compiled, text: "" };
}
