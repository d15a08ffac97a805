// Gathers the facts for `decideModule`. It changes no file.
import { dirname } from "node:path";
import { compileShader, type Compiled } from "./compileShader";
import { decideModule, type Decision } from "./decideModule";
import { digestOf } from "./digestOf";
import type { Cache } from "./findInclude";
import { readNote } from "./flagsNote";
import { moduleOf } from "./fileNames";
import { readModule, type StoredModule } from "./moduleFiles";
import type { Run } from "./run";
import { addStamps, stampOf, type Stamp, type Stamps } from "./stamps";

/** What a watch last saw of a shader. Both are absent for one that is new to it. */
export interface Seen {
  sourcesDigest?: string | undefined;
  moduleDigest?: string | undefined;
}

export interface Role {
  isFragment: boolean;
  isExcused: boolean;
}

export interface Plan {
  decision: Decision;
  stored: StoredModule | undefined;
  /** Only a watch takes it. */
  moduleStamp: Stamp | undefined;
  /** Of every other path that the decision rests on. */
  stamps: Stamps;
}

/** With no `seen`, a module that another run made is written over like any other. */
export function planModule(run: Run, compiled: Compiled, role: Role, seen?: Seen): Plan {
  const { text, sources } = compiled;
  const shader = sources.shader.path;
  const moduleStamp = run.mode === "watch" ? stampOf(moduleOf(shader)) : undefined;
  const stored = readModule(moduleOf(shader));
  const stamps = new Map(sources.stamps);
  const sinceLastPass = seen &&
    stored && {
      sourcesChanged: sources.digest !== seen.sourcesDigest,
      moduleChanged: digestOf(stored.text) !== seen.moduleDigest,
      isRightForItsFlags: () => isRightForItsFlags(run.cache, shader, stored.text, stamps),
    };
  const decision = decideModule({ text, stored, sinceLastPass, ...role });
  return { decision, stored, moduleStamp, stamps };
}

/** `stamps` gains the files that those flags include. */
function isRightForItsFlags(cache: Cache, shader: string, text: string, stamps: Stamps): boolean {
  const noted = readNote(dirname(shader), text);
  if (!noted) return false;
  return [false, true].some((locate) => {
    const compiled = compileShader(cache, shader, { ...noted, locate });
    addStamps(stamps, compiled.sources.stamps);
    return compiled.text === text;
  });
}
