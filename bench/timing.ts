/** Times each contender in a fresh process. They take turns, so a slow spell falls on them all. */
import { fork, type ChildProcess } from "node:child_process";
import type { Task } from "./task";

const rounds = Number(process.env.BENCH_ROUNDS ?? 31);
const roundMilliseconds = 20;

export interface Measurement {
  /** For one call, in the fastest round: noise only ever adds. */
  nanoseconds: number;
  right: string;
  detail: string;
}

/** The worker's next message, after sending it `request` if there is one. */
function ask<Answer>(worker: ChildProcess, request?: number | "right"): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`${worker.spawnargs.slice(-2).join(": ")} failed`));
    worker.once("exit", died);
    worker.once("message", (answer) => {
      worker.off("exit", died);
      resolve(answer as Answer);
    });
    if (request !== undefined) worker.send(request);
  });
}

/** The calls that fill a round. */
async function calibrate(worker: ChildProcess): Promise<number> {
  let count = 1;
  // Twice, since the first pass also warms the job up.
  for (let pass = 0; pass < 2; pass++) {
    while ((await ask<number>(worker, count)) < roundMilliseconds) count *= 2;
  }
  return count;
}

export async function measure({ title, contenders }: Task): Promise<Map<string, Measurement>> {
  const runs = [];
  for (const key of Object.keys(contenders)) {
    const worker = fork(new URL("worker.ts", import.meta.url), [title, key]);
    const detail = await ask<string>(worker);
    runs.push({ key, worker, detail, count: await calibrate(worker), nanoseconds: Infinity });
  }
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) {
      const milliseconds = await ask<number>(run.worker, run.count);
      run.nanoseconds = Math.min(run.nanoseconds, (milliseconds * 1e6) / run.count);
    }
  }
  const measurements = new Map<string, Measurement>();
  for (const { key, worker, detail, nanoseconds } of runs) {
    const { itemsPerCall = 1 } = contenders[key]!;
    const right = await ask<string>(worker, "right");
    measurements.set(key, { nanoseconds: nanoseconds / itemsPerCall, detail, right });
    worker.kill();
  }
  return measurements;
}
