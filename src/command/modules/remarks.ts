// What the user is told of one shader and its module.
import { basename } from "node:path";
import type { Compiled } from "../compile/compileShader";
import { declaresEntryPoint } from "../compile/scanText";
import { faultLine, shownPath, type Fault } from "../files/fault";
import { moduleOf } from "../files/fileNames";
import { contentOf } from "../files/sourceFiles";
import type { Action } from "./decideModule";
import type { Pass } from "./pass";

export interface Remarks {
  /** For stderr. They fail the run. */
  faults: Fault[];
  /** For stdout. */
  notes: string[];
}

/** What was decided of the module, or why it could not be updated. */
type Outcome = Action | Fault;

export function remarksOn(
  pass: Pass,
  compiled: Compiled,
  isFragment: boolean,
  outcome: Outcome,
): Remarks {
  const { fault, sources } = compiled;
  const shader = sources.shader.path;
  const module = moduleOf(shader);
  const faults: Fault[] = [];
  const notes: string[] = [];

  if (fault && !isFragment) faults.push(fault);
  if (typeof outcome !== "string") faults.push(outcome);
  if (outcome === "leaveUsersOwn") {
    const reason = `Not generated, so left as it is. Move it, for ${basename(shader)} to have a module`;
    faults.push({ file: module, reason });
  }

  if (fault && isFragment && outcome !== "leaveOtherRuns") {
    const cause = `${shownPath(shader)} fails alone, and another shader includes it`;
    if (outcome === "leaveFunctions") notes.push(`${faultLine(fault)}\n  ${cause}.`);
    else if (outcome === "remove" || hasEntryPoint(pass, compiled)) {
      notes.push(`${faultLine(fault)}\n  ${cause}, so it gets no module.`);
    }
  }
  if (outcome === "leaveFunctions") {
    notes.push(`${shownPath(module)} is left as typeScriptFromWgsl wrote it.`);
  }
  if (outcome === "leaveOtherRuns") {
    notes.push(`${shownPath(module)} is left as another run wrote it, until its shader changes.`);
  }
  return { faults, notes };
}

/** Such a file was most likely meant to have a module. */
function hasEntryPoint({ cache }: Pass, { sources }: Compiled): boolean {
  const content = contentOf(cache, sources.shader);
  return "text" in content && declaresEntryPoint(content.text);
}
