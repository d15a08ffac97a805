import type { Cache } from "../compile/findInclude";
import type { Flags } from "../compile/flags";
import { removeModule, writeModule } from "./moduleFiles";

/** What the user asked for. */
export interface Job {
  paths: string[];
  flags: Flags;
  /** With "check", no file changes. */
  mode: "write" | "check" | "watch";
}

export type Change = "created" | "replaced" | "removed";

/** The state of one pass over the shaders. A watch makes many, and any other run one. */
export interface Pass extends Job {
  cache: Cache;
  /** By module. With `--check`, those that a run would make. */
  changes: Map<string, Change>;
}

/** The one place where a module changes. */
export function changeModule(pass: Pass, module: string, change: Change, text = ""): void {
  if (pass.mode !== "check") {
    if (change === "removed") removeModule(module);
    else writeModule(module, text);
  }
  pass.changes.set(module, change);
}
