/** Times each contender in a fresh process. They take turns, so a slow spell falls on them all. */
import { fork, type ChildProcess } from "node:child_process";
import type { Task } from "./task";

export const rounds = Number(process.env.BENCH_ROUNDS ?? 31);
const roundMilliseconds = 20;

export interface Measurement {
  /** For one call. */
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

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** The median time of the first contender, scaled by the median ratio to it within a round. */
function byMedianRatio(times: number[], firstTimes: number[]): number {
  return median(firstTimes) * median(times.map((time, round) => time / firstTimes[round]!));
}

export async function measure({
  title,
  contenders,
  allocates,
}: Task): Promise<Map<string, Measurement>> {
  const runs = [];
  for (const key of Object.keys(contenders)) {
    const worker = fork(new URL("worker.ts", import.meta.url), [title, key]);
    const detail = await ask<string>(worker);
    runs.push({ key, worker, detail, count: await calibrate(worker), times: [] as number[] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) {
      const milliseconds = await ask<number>(run.worker, run.count);
      run.times.push((milliseconds * 1e6) / run.count);
    }
  }
  const measurements = new Map<string, Measurement>();
  for (const { key, worker, detail, times } of runs) {
    // Elsewhere noise only ever adds.
    const nanoseconds = allocates ? byMedianRatio(times, runs[0]!.times) : Math.min(...times);
    const { itemsPerCall = 1 } = contenders[key]!;
    const right = await ask<string>(worker, "right");
    measurements.set(key, { nanoseconds: nanoseconds / itemsPerCall, detail, right });
    worker.kill();
  }
  return measurements;
}
