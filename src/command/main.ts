#!/usr/bin/env node
import { createRequire } from "node:module";
import { readArguments, usage, type Request } from "./readArguments";
import { countsLine, faultLines } from "./report";
import { updateModules } from "./updateModules";
import { watchShaders } from "./watchShaders";

async function main(args: string[]): Promise<number> {
  let request: Request;
  try {
    request = readArguments(args);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`);
    return 2;
  }
  if (request.action === "help" || request.action === "version") {
    console.log(request.action === "help" ? usage : ownVersion());
    return 0;
  }
  if (request.action === "watch") return watchShaders(request.paths, request);

  const update = updateModules(request.paths, request);
  for (const line of faultLines(update.faults)) console.error(line);
  console.log(countsLine(update));
  return update.faults.length > 0 ? 1 : 0;
}

function ownVersion(): string {
  const manifest = createRequire(import.meta.url)("webgpu-std/package.json") as { version: string };
  return manifest.version;
}

process.exitCode = await main(process.argv.slice(2));
