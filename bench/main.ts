/** Prints the figures and the targets as Markdown. Any arguments pick the tasks with them in the title. */
import { cpus } from "node:os";
import { importBytes, type Target, type Task } from "./task";
import { tasks } from "./tasks";
import { measure } from "./timing";

function duration(nanoseconds: number): string {
  const rounded = (scale: number): number => Number((nanoseconds / scale).toPrecision(3));
  if (nanoseconds < 1e3) return `${rounded(1)} ns`;
  return nanoseconds < 1e6 ? `${rounded(1e3)} µs` : `${rounded(1e6)} ms`;
}

function printTable(headings: string[], rows: string[][]): void {
  const rule = headings.map((heading) => (/Bytes|Time|Result/.test(heading) ? "--:" : "---"));
  for (const cells of [headings, rule, ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

interface Result {
  nanoseconds: number;
  isPeer: boolean;
  /** The call, its bytes, its time and its right answers. */
  cells: string[];
}

async function resultsOf(task: Task): Promise<Map<string, Result>> {
  const results = new Map<string, Result>();
  for (const [key, { nanoseconds, right, detail }] of await measure(task)) {
    const { label, imports } = task.contenders[key]!;
    const bytes = imports ? importBytes(imports).toLocaleString("en") : "";
    const [, from = "../dist"] = imports ?? [];
    const cells = [label + detail, bytes, duration(nanoseconds), right];
    results.set(key, { nanoseconds, isPeer: !from.startsWith("../"), cells });
  }
  return results;
}

const picked = process.argv.slice(2);
const besidePeers: string[][] = [];
const allRows: string[][] = [];
const targets: Target[] = [];

for (const task of tasks) {
  if (picked.length > 0 && !picked.some((text) => task.title.includes(text))) continue;
  console.error(task.title);
  const results = await resultsOf(task);
  const listed = [...results.values()];
  allRows.push(...listed.map(({ cells }, index) => [index === 0 ? task.title : "", ...cells]));
  const [mine] = listed;
  const [best] = listed
    .filter(({ isPeer }) => isPeer)
    .sort((a, b) => a.nanoseconds - b.nanoseconds);
  if (best) besidePeers.push([task.title, ...mine!.cells], ["", ...best.cells]);
  const times = [...results].map(([key, { nanoseconds }]) => [key, nanoseconds]);
  targets.push(...(await task.targets(Object.fromEntries(times))));
}

console.log(`\nNode ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
printTable(["Task", "Ours, and the fastest peer", "Bytes", "Time", "Right"], besidePeers);
printTable(["Task", "Call", "Bytes", "Time", "Right"], allRows);
printTable(
  ["Measure", "Target", "Result", ""],
  targets.map(([what, value, bound, limit]) => {
    const result = value.toFixed(value < 20 ? 2 : 0);
    if (limit === undefined) return [what, "", result, ""];
    const met = bound === "at most" ? value <= limit : value >= limit;
    return [what, `${bound} ${limit}`, result, met ? "met" : "MISSED"];
  }),
);
