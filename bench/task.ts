/** What the benchmark is made of, and helpers for writing a task. */
import { fileURLToPath } from "node:url";
import { bundleSize } from "../scripts/bundleSize";

/** Does the work `count` times. If it returns a number, that is its time in milliseconds. */
export type Job = (count: number) => unknown;

export interface Prepared {
  job: Job;
  /** How many answers agree with the spec. It is asked after the timing, so as not to sway it. */
  right?: () => string;
  /** Added to the label: something that only running can tell. */
  detail?: string;
}

export type Import = [names: string, from: string];

export interface Contender {
  label: string;
  imports?: Import;
  /** If set, the time is given for one of so many items. */
  itemsPerCall?: number;
  /** Runs in a process that does nothing else. */
  prepare: () => Prepared | Promise<Prepared>;
}

/** A figure, with the limit that it should keep if it has one. */
export type Target =
  | [what: string, value: number]
  | [what: string, value: number, bound: "at most" | "at least", limit: number];

export interface Task {
  title: string;
  contenders: Record<string, Contender>;
  /** From each contender's nanoseconds. */
  targets: (time: Record<string, number>) => Target[] | Promise<Target[]>;
  /** Whether a call allocates megabytes. Its fastest round would only show who got warm pages. */
  allocates?: boolean;
}

export function allocating(task: Task): Task {
  return { ...task, allocates: true };
}

export const ours = "../dist/index.js";

export function importBytes([names, from]: Import): number {
  const entry = `export ${names === "*" ? names : `{ ${names} }`} from "${from}"`;
  return bundleSize(entry, fileURLToPath(new URL(".", import.meta.url))).gzipped;
}

export function task<Key extends string>(
  title: string,
  contenders: Record<Key, Contender>,
  targets: (time: Record<Key, number>) => Target[] | Promise<Target[]> = () => [],
): Task {
  return { title, contenders, targets };
}

/** A job that calls `run` on each of `inputs` in turn, and keeps the last result alive. */
export function each<Input>(inputs: readonly Input[], run: (input: Input) => unknown): Job {
  const kept: unknown[] = [null];
  return (count) => {
    for (let i = 0, at = 0; i < count; i++, at = at + 1 < inputs.length ? at + 1 : 0) {
      kept[0] = run(inputs[at]!);
    }
  };
}

/** The same for work that must be awaited. */
export function eachAwaited(run: () => Promise<unknown>): Job {
  return async (count) => {
    for (let i = 0; i < count; i++) await run();
  };
}

/** The `cases` that pass `check`. One that throws does not. */
export function passing<Case>(cases: readonly Case[], check: (item: Case) => unknown): Case[] {
  return cases.filter((item) => {
    try {
      return check(item);
    } catch {
      return false;
    }
  });
}

export function score<Case>(cases: readonly Case[], isRight: (item: Case) => boolean): string {
  return `${passing(cases, isRight).length} of ${cases.length}`;
}

/** The same work at each of `scales`, which go up tenfold, and the target that it stays linear. */
export function growth(title: string, scales: number[], at: (scale: number) => Contender): Task {
  const contenders = Object.fromEntries(scales.map((scale) => [scale, at(scale)]));
  const targets = (time: Record<string, number>): Target[] =>
    scales.slice(1).map((scale) => {
      const ratio = time[scale]! / time[scale / 10]!;
      return [`${title}: ${at(scale).label}, over a tenth of it`, ratio, "at most", 15];
    });
  return allocating(task(title, contenders, targets));
}

/** webgpu-utils reads these two, which Node 20 lacks. */
export function importWebgpuUtils(): Promise<typeof import("webgpu-utils")> {
  if (!("Float16Array" in globalThis)) Object.assign(globalThis, { Float16Array: class {} });
  Object.assign(globalThis, { GPUShaderStage: { VERTEX: 1, FRAGMENT: 2, COMPUTE: 4 } });
  return import("webgpu-utils");
}
