import type { Cache } from "../compile/findInclude";
import type { Flags } from "../compile/flags";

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
  /** Whether a module is made with the flags that it notes, as in a watch after its first pass. */
  keepsFlags: boolean;
  cache: Cache;
  /** By module. With `--check`, those that a run would make. */
  changes: Map<string, Change>;
}
