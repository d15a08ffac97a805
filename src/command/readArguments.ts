import { parseArgs } from "node:util";
import { readDefines } from "./compile/flags";
import { absolutePath, pathFrom, workingFolderIn } from "./files/paths";
import { statsOrReason } from "./files/stamps";
import type { Job } from "./modules/pass";

export const usage = `Usage: webgpu-std types <file or folder>... [--watch | --check] [--locate]
                        [-I FOLDER]... [-D NAME[=VALUE]]...

Writes the typed module x.wgsl.ts beside each x.wgsl.

  --watch                    Write again after each change, until interrupted.
  --check                    Write nothing, and fail if a run would change a module.
  --locate                   Also export locate, for the lines of compiler errors.
  -I, --include-dir FOLDER   Also search this folder for includes.
  -D, --define NAME[=VALUE]  A macro for every shader. With no value it is true.
  --help, --version`;

export type Request = Job | "help" | "version";

/** It throws an error whose message is for the user. */
export function readArguments(args: string[]): Request {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      watch: { type: "boolean" },
      check: { type: "boolean" },
      locate: { type: "boolean" },
      "include-dir": { type: "string", short: "I", multiple: true },
      define: { type: "string", short: "D", multiple: true },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
    },
  });
  if (values.help) return "help";
  if (values.version) return "version";

  const [command, ...paths] = positionals;
  if (command === undefined) throw new Error("No command: expected types");
  if (command !== "types") throw new Error(`Unknown command "${command}": expected types`);
  // An empty one is most likely a variable that is not set, and would mean the working folder.
  if (paths.length === 0 || paths.includes("")) throw new Error("No file or folder to search");
  if (values.watch && values.check) throw new Error("Both --watch and --check: expected one");

  const singleMode = values.check ? "check" : "write";
  const absolutePaths = paths.map((path) => absolutePath(path));
  const includeFolders = (values["include-dir"] ?? []).map(readIncludeFolder);
  return {
    paths: absolutePaths,
    flags: {
      defines: readDefines(values.define ?? []),
      includeFolders: includeFolders.map((folder) => speltLike(absolutePaths, folder)),
      locate: values.locate ?? false,
    },
    mode: values.watch ? "watch" : singleMode,
  };
}

function readIncludeFolder(folder: string): string {
  const stats = statsOrReason(folder && absolutePath(folder));
  if (typeof stats !== "string" && stats.isDirectory()) return absolutePath(folder);
  throw new Error(`Invalid -I "${folder}": ${typeof stats === "string" ? stats : "not a folder"}`);
}

/** A module notes the way from its shader to `folder`, so both must spell the working folder alike. */
function speltLike(paths: string[], folder: string): string {
  const start = workingFolderIn(folder);
  if (start === undefined) return folder;
  const [first = ".", ...others] = paths.map(workingFolderIn);
  const shared = others.every((other) => other === first) ? first : ".";
  return absolutePath(shared, pathFrom(start, folder));
}
