/** Measures contenders side by side, and prints Markdown tables. */
import { fileURLToPath } from "node:url";
import { bundleSize } from "../scripts/bundleSize";
import { nanoseconds, type Job } from "./timing";

export interface Contender {
  label: string;
  job: Job;
  /** The name to import, and from where. */
  imports?: [name: string, from: string];
  right?: string;
}

export const ours = "../dist/index.js";
const targets: string[] = [];

export function sizeOf(name: string, from: string): number {
  const names = name === "*" ? name : `{ ${name} }`;
  return bundleSize(`export ${names} from "${from}"`, fileURLToPath(new URL(".", import.meta.url)));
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

function duration(time: number): string {
  const [unit, scale] = time < 1e3 ? ["ns", 1] : time < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${Number((time / scale).toPrecision(3))} ${unit}`;
}

/** Prints a row for each contender, and gives their times by key. */
export async function compare<Key extends string>(
  task: string,
  contenders: Record<Key, Contender>,
): Promise<Record<Key, number>> {
  const rows = Object.entries<Contender>(contenders);
  const times = await nanoseconds(rows.map(([, { job }]) => job));
  rows.forEach(([, { label, imports, right = "" }], i) => {
    const bytes = imports ? sizeOf(...imports).toLocaleString("en") : "";
    console.log(`| ${i ? "" : task} | ${label} | ${bytes} | ${duration(times[i]!)} | ${right} |`);
  });
  return Object.fromEntries(rows.map(([key], i) => [key, times[i]])) as Record<Key, number>;
}

export function target(
  what: string,
  value: number,
  bound: "at most" | "at least",
  limit: number,
): void {
  const met = bound === "at most" ? value <= limit : value >= limit;
  const shown = Number(value.toFixed(value < 10 ? 2 : 0)).toLocaleString("en");
  targets.push(
    `| ${what} | ${bound} ${limit.toLocaleString("en")} | ${shown} | ${met ? "met" : "MISSED"} |`,
  );
}

export function printTargets(): void {
  console.log(
    ["\n| Measure | Target | Result | |", "| --- | --- | --- | --- |", ...targets].join("\n"),
  );
}
