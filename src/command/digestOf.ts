import { createHash } from "node:crypto";

/** Stands in for a text that is too large to keep, and need only be compared. */
export function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64");
}
