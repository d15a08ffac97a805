#!/usr/bin/env node
import { createRequire } from "node:module";
import { findFiles } from "./files/findFiles";
import type { Job } from "./modules/pass";
import { checkLines, checkSummary, countsLine, faultLines } from "./modules/report";
import { runPass } from "./modules/runPass";
import { watchShaders } from "./modules/watchShaders";
import { readArguments, usage, type Request } from "./readArguments";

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
  const result = runPass(job, findFiles(job.paths));
  const isCheck = job.mode === "check";
  const failures = [...faultLines(result.faults), ...(isCheck ? checkLines(result) : [])];
  for (const line of failures) console.error(line);
  console.log(isCheck ? checkSummary(result) : countsLine(result));
  return failures.length > 0 ? 1 : 0;
}

function ownVersion(): string {
  const manifest = createRequire(import.meta.url)("webgpu-std/package.json") as { version: string };
  return manifest.version;
}

// A reader such as `head` may leave. The modules still matter, and there is nobody to tell.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));
