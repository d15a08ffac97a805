import { parseArgs } from "node:util";
import { preprocessWgsl, type Params } from "webgpu-std/preprocess";
import { absolutePath } from "./paths";

export const usage = `Usage: webgpu-std types <file or folder>... [--watch] [-D NAME[=VALUE]]...

Writes the typed module x.wgsl.ts beside each x.wgsl.

  --watch                    Write again after each change, until interrupted.
  -D, --define NAME[=VALUE]  A macro for every shader. With no value it is true.
  --help, --version`;

export interface Request {
  action: "write" | "watch" | "help" | "version";
  paths: string[];
  defines: Params;
}

/** It throws an error whose message is for the user. */
export function readArguments(args: string[]): Request {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      watch: { type: "boolean" },
      define: { type: "string", short: "D", multiple: true },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
    },
  });
  if (values.help) return { action: "help", paths: [], defines: {} };
  if (values.version) return { action: "version", paths: [], defines: {} };

  const [command, ...paths] = positionals;
  if (command === undefined) throw new Error("No command: expected types");
  if (command !== "types") throw new Error(`Unknown command "${command}": expected types`);
  // An empty one is most likely a variable that is not set, and would mean the working folder.
  if (paths.length === 0 || paths.includes("")) throw new Error("No file or folder to search");

  const defines = Object.fromEntries((values.define ?? []).map(readDefine));
  // A bad macro is refused here, and so is not blamed on every shader.
  preprocessWgsl("", { defines });
  return {
    action: values.watch ? "watch" : "write",
    paths: paths.map((path) => absolutePath(path)),
    defines,
  };
}

function readDefine(text: string): [name: string, value: string | true] {
  const equalsAt = text.indexOf("=");
  return equalsAt < 0 ? [text, true] : [text.slice(0, equalsAt), text.slice(equalsAt + 1)];
}
