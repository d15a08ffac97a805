/** Runs a TypeScript file in a process that can find a GPU: the loader's path is read at start. */
import { spawnSync } from "node:child_process";
import { defaultDriver } from "./drivers.ts";
import "./ensureDriver.ts";

const { description, environment } = defaultDriver();
console.error(`Driver: ${description}`);

const { status } = spawnSync(process.execPath, ["--import", "tsx", ...process.argv.slice(2)], {
  env: { ...process.env, ...environment },
  stdio: "inherit",
});
process.exitCode = status ?? 1;
