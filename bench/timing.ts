/** Times several jobs in turns, so that a slow spell of the machine falls on them all. */

/** Does the work `count` times. */
export type Job = (count: number) => unknown;

const rounds = 31;
const roundMilliseconds = 20;

/** A job that calls `run` on each of `inputs` in turn, and keeps the results alive. */
export function each<Input>(inputs: readonly Input[], run: (input: Input) => unknown): Job {
  // A loop of its own for each job: one shared loop would stop the engine from inlining any.
  const loop = `// ${Math.random()}
    for (let i = 0, at = 0; i < count; i++, at = at + 1 < inputs.length ? at + 1 : 0) {
      kept[0] = run(inputs[at]);
    }`;
  return new Function("inputs", "run", "kept", "count", loop).bind(null, inputs, run, [null]);
}

/** The same for work that must be awaited. */
export function eachAwaited(run: () => Promise<unknown>): Job {
  return async (count) => {
    for (let i = 0; i < count; i++) await run();
  };
}

async function milliseconds(job: Job, count: number): Promise<number> {
  const start = performance.now();
  await job(count);
  return performance.now() - start;
}

/** The nanoseconds for one call of each job, in its fastest round: noise only ever adds. */
export async function nanoseconds(jobs: Job[]): Promise<number[]> {
  const runs: { job: Job; count: number; times: number[] }[] = [];
  for (const job of jobs) {
    let count = 1;
    // Twice, since the first pass also warms the job up.
    for (let pass = 0; pass < 2; pass++) {
      while ((await milliseconds(job, count)) < roundMilliseconds) count *= 2;
    }
    runs.push({ job, count, times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    // A job inherits the garbage of the one before, so the order changes.
    for (const { job, count, times } of runs.toSorted(() => Math.random() - 0.5))
      times.push(((await milliseconds(job, count)) * 1e6) / count);
  }
  return runs.map(({ times }) => Math.min(...times));
}
