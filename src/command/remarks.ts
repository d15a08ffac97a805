// What the user is told of one shader and its module.
import { basename } from "node:path";
import type { Compiled } from "./compileShader";
import type { Decision } from "./decideModule";
import { faultLine, shownPath, type Fault } from "./fault";
import { moduleOf } from "./fileNames";
import type { Role } from "./planModule";
import type { Run } from "./run";
import { declaresEntryPoint } from "./scanText";
import { contentOf } from "./sourceFiles";

export interface Remarks {
  /** For stderr. They fail the run. */
  faults: Fault[];
  /** For stdout. */
  notes: string[];
}

/** What was decided of the module, or why it could not be updated. */
interface Outcome {
  decision?: Decision;
  failure?: Fault;
}

export function remarksOn(run: Run, compiled: Compiled, role: Role, outcome: Outcome): Remarks {
  const { fault, sources } = compiled;
  const { decision, failure } = outcome;
  const shader = sources.shader.path;
  const module = moduleOf(shader);
  const faults: Fault[] = [];
  const notes: string[] = [];

  if (fault && !role.isFragment) faults.push(fault);
  if (failure) faults.push(failure);
  if (decision === "leaveUsersOwn") {
    const reason = `Not generated, so left as it is. Move it, for ${basename(shader)} to have a module`;
    faults.push({ file: module, reason });
  }

  if (fault && role.isFragment && decision !== "leaveOtherRuns") {
    const cause = `${shownPath(shader)} fails alone, and another shader includes it`;
    if (decision === "leaveFunctions") notes.push(`${faultLine(fault)}\n  ${cause}.`);
    else if (decision === "remove" || hasEntryPoint(run, compiled)) {
      notes.push(`${faultLine(fault)}\n  ${cause}, so it gets no module.`);
    }
  }
  if (run.optional.has(shader)) {
    const cause = `Only a note, since ${shownPath(shader)} does not end in .wgsl.`;
    for (const excused of faults.splice(0)) notes.push(`${faultLine(excused)}\n  ${cause}`);
  }
  if (decision === "leaveFunctions") {
    notes.push(`${shownPath(module)} is left as typeScriptFromWgsl wrote it.`);
  }
  if (decision === "leaveOtherRuns") {
    notes.push(`${shownPath(module)} is left as another run wrote it, until its shader changes.`);
  }
  return { faults, notes };
}

/** Such a file was most likely meant to have a module. */
function hasEntryPoint({ cache }: Run, { sources }: Compiled): boolean {
  const content = contentOf(cache, sources.shader);
  return "text" in content && declaresEntryPoint(content.text);
}
