/**
 * Runs a TypeScript file in a process that can find a GPU: the loader's path is read at start.
 * With `--build` before the file, it builds the package once it knows that there is a driver.
 */
import { execSync, spawnSync } from "node:child_process";
import { defaultDriver } from "./drivers.ts";
import "./ensureDriver.ts";

const args = process.argv.slice(2);
if (args[0] === "--build") {
  args.shift();
  execSync("npm run build", { stdio: "inherit" });
}

const { description, environment } = defaultDriver();
console.error(`Driver: ${description}`);

const { status } = spawnSync(process.execPath, ["--import", "tsx", ...args], {
  env: { ...process.env, ...environment },
  stdio: "inherit",
});
process.exitCode = status ?? 1;
