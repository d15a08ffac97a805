/** Prints the figures and the targets as Markdown. Any arguments pick the tasks with them in the title. */
import { cpus } from "node:os";
import { importBytes, type Target } from "./task";
import { tasks } from "./tasks";
import { measure } from "./timing";

function duration(nanoseconds: number): string {
  const rounded = (scale: number): number => Number((nanoseconds / scale).toPrecision(3));
  if (nanoseconds < 1e3) return `${rounded(1)} ns`;
  return nanoseconds < 1e6 ? `${rounded(1e3)} µs` : `${rounded(1e6)} ms`;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

const picked = process.argv.slice(2);
const targets: Target[] = [];

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
printRow("Task", "Call", "Bytes", "Time", "Right");
printRow("---", "---", "--:", "--:", "---");
for (const task of tasks) {
  if (picked.length > 0 && !picked.some((text) => task.title.includes(text))) continue;
  const times: Record<string, number> = {};
  let title = task.title;
  for (const [key, { nanoseconds, right, detail }] of await measure(task)) {
    const contender = task.contenders[key]!;
    const bytes = contender.imports ? importBytes(contender.imports).toLocaleString("en") : "";
    printRow(title, contender.label + detail, bytes, duration(nanoseconds), right);
    times[key] = nanoseconds;
    title = "";
  }
  targets.push(...task.targets(times));
}

console.log();
printRow("Measure", "Target", "Result", "");
printRow("---", "---", "---", "---");
for (const [what, value, bound, limit] of targets) {
  const met = bound === "at most" ? value <= limit : value >= limit;
  printRow(what, `${bound} ${limit}`, value.toFixed(value < 20 ? 2 : 0), met ? "met" : "MISSED");
}
