// What should become of a shader's module. A single run, `--check` and `--watch` all ask here.
import type { StoredModule } from "./moduleFiles";

export interface Situation {
  /** What the shader gives now, or its fault. */
  text: string;
  stored: StoredModule | undefined;
  isFragment: boolean;
  /** Whether the shader has a fault that does not fail the run, as a fragment's does not. */
  isExcused: boolean;
  /** Only after a watch's first pass. */
  sinceLastPass: SinceLastPass | undefined;
}

export interface SinceLastPass {
  sourcesChanged: boolean;
  moduleChanged: boolean;
  /** Whether the module is what its noted flags give now. It takes a compilation. */
  isRightForItsFlags: () => boolean;
}

export type Decision =
  "keep" | "write" | "remove" | "leaveUsersOwn" | "leaveFunctions" | "leaveOtherRuns";

export function decideModule(situation: Situation): Decision {
  const { text, stored, isFragment, isExcused, sinceLastPass } = situation;
  if (!stored) return isFragment ? "keep" : "write";
  if (stored.writer === "other") return "leaveUsersOwn";
  // A script may have made it, with macros that the command lacks.
  if (stored.writer === "function") return isExcused ? "leaveFunctions" : "write";

  const refresh = stored.text === text ? "keep" : "write";
  const wanted = isFragment ? "remove" : refresh;
  if (wanted === "keep" || !sinceLastPass) return wanted;

  const { sourcesChanged, moduleChanged, isRightForItsFlags } = sinceLastPass;
  // If both changed, a build may have followed the edit.
  if (sourcesChanged && !moduleChanged) return wanted;
  if (refresh === "keep") return "keep";
  if (isRightForItsFlags()) return "leaveOtherRuns";
  return sourcesChanged ? wanted : "write";
}
