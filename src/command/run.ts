import type { Cache } from "./findInclude";
import type { Flags } from "./flags";
import { removeModule, writeModule } from "./moduleFiles";

/** What the user asked for. */
export interface Job {
  paths: string[];
  flags: Flags;
  /** With "check", no file changes. */
  mode: "write" | "check" | "watch";
}

export type Change = "created" | "replaced" | "removed";

/** The state of one pass over the shaders. */
export interface Run extends Job {
  cache: Cache;
  /** The shaders whose faults are only notes. */
  optional: Set<string>;
  /** By module. With `--check`, those that a run would make. */
  changes: Map<string, Change>;
}

/** The one place where a module changes. */
export function changeModule(run: Run, module: string, change: Change, text = ""): void {
  if (run.mode !== "check") {
    if (change === "removed") removeModule(module);
    else writeModule(module, text);
  }
  run.changes.set(module, change);
}
