#!/usr/bin/env node
import { createRequire } from "node:module";
import { readArguments, usage, type Request } from "./readArguments";
import { checkLines, checkSummary, countsLine, faultLines } from "./report";
import type { Job } from "./run";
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
  if (request === "help" || request === "version") {
    console.log(request === "help" ? usage : ownVersion());
    return 0;
  }
  return request.mode === "watch" ? watchShaders(request) : runOnce(request);
}

function runOnce(job: Job): number {
  const update = updateModules(job);
  const isCheck = job.mode === "check";
  const failures = [...faultLines(update.faults), ...(isCheck ? checkLines(update) : [])];
  for (const line of failures) console.error(line);
  for (const note of update.notes) console.log(note);
  console.log(isCheck ? checkSummary(update) : countsLine(update));
  return failures.length > 0 ? 1 : 0;
}

function ownVersion(): string {
  const manifest = createRequire(import.meta.url)("webgpu-std/package.json") as { version: string };
  return manifest.version;
}

// A reader such as `head` may leave. The modules still matter, and there is nobody to tell.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));
