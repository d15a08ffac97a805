// What should become of a shader's module.
import type { StoredModule } from "./moduleFiles";

export interface Situation {
  /** What the shader gives now, or its fault. */
  text: string;
  stored: StoredModule | undefined;
  isFragment: boolean;
}

export type Decision = "keep" | "write" | "remove" | "leaveUsersOwn";

export function decideModule({ text, stored, isFragment }: Situation): Decision {
  if (!stored) return isFragment ? "keep" : "write";
  if (stored.writer === "other") return "leaveUsersOwn";
  if (isFragment) return "remove";
  return stored.text === text ? "keep" : "write";
}
