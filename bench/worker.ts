/** One contender's process. It answers a count with the milliseconds that so many calls take. */
import { tasks } from "./tasks";

const [title, key = ""] = process.argv.slice(2);
const contender = tasks.find((task) => task.title === title)!.contenders[key]!;
const { job, right, detail } = await contender.prepare();

process.on("message", async (request: number | "right") => {
  if (request === "right") return process.send!(right?.() ?? "");
  const start = performance.now();
  const ownTime = await job(request);
  return process.send!(typeof ownTime === "number" ? ownTime : performance.now() - start);
});
// So that what it made is cleaned up.
process.on("SIGTERM", () => process.exit());
process.send!(detail ?? "");
