// Brings one shader's module up to date, while an editor or another run may change the same files.
import { lstatSync } from "node:fs";
import { compileShader, type Compiled } from "./compileShader";
import { digestOf } from "./digestOf";
import { updateFault } from "./fault";
import { moduleOf } from "./fileNames";
import { emptyCache } from "./findInclude";
import { planModule, type Plan, type Role, type Seen } from "./planModule";
import { remarksOn, type Remarks } from "./remarks";
import { changeModule, type Run } from "./run";
import {
  absentReason,
  hasSurelyChanged,
  noStamp,
  stampOf,
  type Stamp,
  type Stamps,
} from "./stamps";

export interface Settled extends Remarks {
  /** Only a fault's keeps its text, so that memory does not grow with the sum of the modules. */
  compiled: Compiled;
  seen: Seen;
  moduleStamp: Stamp;
  /** Of every other path that the module rests on. */
  stamps: Stamps;
}

/** For a file that never stops changing. */
const maxTries = 4;

export function settleModule(
  run: Run,
  compiled: Compiled,
  fragments: Set<string>,
  seen: Seen | undefined,
): Settled {
  const shader = compiled.sources.shader.path;
  for (let tries = 1; ; tries++) {
    const isFaulty = compiled.fault !== undefined;
    const isFragment = isFaulty && fragments.has(shader);
    const role: Role = {
      isFragment,
      isExcused: isFragment || (isFaulty && run.optional.has(shader)),
    };
    try {
      if (isGone(compiled)) return unsettled(compiled, seen, { faults: [], notes: [] });
      const plan = planModule(run, compiled, role, seen);
      const isCareful = run.mode !== "check" && tries < maxTries;
      if (carryOut(run, compiled, plan, isCareful)) return settled(run, compiled, role, plan);
    } catch (error) {
      const failure = updateFault(moduleOf(shader), error);
      return unsettled(compiled, seen, remarksOn(run, compiled, role, { failure }));
    }
    run.cache = emptyCache();
    compiled = compileShader(run.cache, shader, run.flags);
  }
}

/** Since it was found. A link that leads nowhere is still there, and is a fault. */
function isGone({ sources: { shader } }: Compiled): boolean {
  return shader.absence === absentReason && !lstatSync(shader.path, { throwIfNoEntry: false });
}

/** False if the plan has been overtaken, and must be made again. */
function carryOut(run: Run, { text, sources }: Compiled, plan: Plan, isCareful: boolean): boolean {
  const { decision, stored, moduleStamp, stamps } = plan;
  if (decision !== "write" && decision !== "remove") return true;
  const module = moduleOf(sources.shader.path);
  const isRewritten = moduleStamp !== undefined && stampOf(module).value !== moduleStamp.value;
  if (isCareful && (isRewritten || hasSurelyChanged(stamps))) return false;
  if (decision === "remove") changeModule(run, module, "removed");
  else changeModule(run, module, stored ? "replaced" : "created", text);
  // An edit and a whole quicker run may have come just before that.
  return !(isCareful && hasSurelyChanged(stamps));
}

function settled(run: Run, compiled: Compiled, role: Role, plan: Plan): Settled {
  const { decision, moduleStamp = noStamp, stamps } = plan;
  const { faults, notes } = remarksOn(run, compiled, role, { decision });
  return {
    faults,
    notes,
    compiled: withoutGoodText(compiled),
    seen: run.mode === "watch" ? seenAfter(compiled, plan) : {},
    moduleStamp: decision === "write" ? noStamp : moduleStamp,
    stamps,
  };
}

function seenAfter({ text, sources }: Compiled, { decision, stored }: Plan): Seen {
  const sourcesDigest = sources.digest;
  if (decision === "write") return { sourcesDigest, moduleDigest: digestOf(text) };
  if (decision === "remove" || !stored) return { sourcesDigest };
  return { sourcesDigest, moduleDigest: digestOf(stored.text) };
}

/** A watch will try again, as if this pass had not been. */
function unsettled(compiled: Compiled, seen: Seen = {}, remarks: Remarks): Settled {
  const stamps = new Map(compiled.sources.stamps).set(compiled.sources.shader.path, noStamp);
  return { ...remarks, compiled: withoutGoodText(compiled), seen, moduleStamp: noStamp, stamps };
}

function withoutGoodText(compiled: Compiled): Compiled {
  return compiled.fault ? compiled : { ...compiled, text: "" };
}
