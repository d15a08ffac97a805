// What should become of a shader's module. A single run, `--check` and `--watch` all ask here.
import { dirname } from "node:path";
import { compileShader, type Compiled } from "../compile/compileShader";
import type { Cache } from "../compile/findInclude";
import { readNote } from "../compile/flags";
import { addStamps, digestOf, type Stamps } from "../files/stamps";
import type { StoredModule } from "./moduleFiles";

/** What a watch last saw of a shader. It is empty for one that is new to it. */
export interface Seen {
  sourcesDigest?: string;
  moduleDigest?: string;
  wasFragment?: boolean;
}

export type Action =
  "keep" | "write" | "remove" | "leaveUsersOwn" | "leaveFunctions" | "leaveOtherRuns";

export interface Decision {
  action: Action;
  /** Of each path that it rests on, but for the module. */
  stamps: Stamps;
}

/** Only a watch has `seen`, after its first pass. Without it, another run's module is written over. */
export function decideModule(
  cache: Cache,
  compiled: Compiled,
  stored: StoredModule | undefined,
  isFragment: boolean,
  seen: Seen | undefined,
): Decision {
  const { sources } = compiled;
  const wanted: Decision = {
    action: wantedAction(compiled, stored, isFragment),
    stamps: sources.stamps,
  };
  if (!seen || stored?.writer !== "command" || wanted.action === "keep") return wanted;

  const sourcesChanged = sources.digest !== seen.sourcesDigest;
  const moduleChanged = digestOf(stored.text) !== seen.moduleDigest;
  // If both changed, a build may have followed the edit.
  if (sourcesChanged && !moduleChanged) return wanted;

  // Another watch would put back a module that it needs, so a fragment's is not removed in every pass.
  const isNewFragment = isFragment && !seen.wasFragment;
  if (stored.text === compiled.text) return isNewFragment ? wanted : { ...wanted, action: "keep" };

  const other = compileAsNoted(cache, sources.shader.path, stored.text);
  const stamps = new Map(sources.stamps);
  if (other) addStamps(stamps, other.sources.stamps);
  if (other?.text !== stored.text) {
    return { action: sourcesChanged || isNewFragment ? wanted.action : "write", stamps };
  }
  // A good module wins over a fault's, and never the reverse, so two watches come to rest.
  const isOursBetter = other.fault && (!compiled.fault || isNewFragment);
  return { action: isOursBetter ? wanted.action : "leaveOtherRuns", stamps };
}

/** What a run that is alone does. */
function wantedAction(
  { text }: Compiled,
  stored: StoredModule | undefined,
  isFragment: boolean,
): Action {
  if (!stored) return isFragment ? "keep" : "write";
  if (stored.writer === "other") return "leaveUsersOwn";
  // A script may have made it, with macros that the command lacks.
  if (stored.writer === "function") return isFragment ? "leaveFunctions" : "write";
  if (isFragment) return "remove";
  return stored.text === text ? "keep" : "write";
}

/** What the flags that a module notes give now. `--locate` is not noted, so both are tried. */
function compileAsNoted(cache: Cache, shader: string, text: string): Compiled | undefined {
  const noted = readNote(dirname(shader), text);
  if (!noted) return undefined;
  const plain = compileShader(cache, shader, { ...noted, locate: false });
  return plain.text === text ? plain : compileShader(cache, shader, { ...noted, locate: true });
}
