// Whose a module's file is, and how it is replaced.
import { randomUUID } from "node:crypto";
import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { commandHeader, functionHeader } from "./moduleText";

export interface StoredModule {
  writer: "command" | "function" | "other";
  text: string;
}

export function readModule(path: string): StoredModule | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) return { writer: "other", text: "" };
  // Git or an editor may have added a byte-order mark or CR LFs, which change no string.
  const text = readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
  if (text.startsWith(commandHeader)) return { writer: "command", text };
  return { writer: text.startsWith(functionHeader) ? "function" : "other", text };
}

/** By renaming, so that a reader never sees half, and a failure leaves the old module. */
export function writeModule(path: string, text: string): void {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
