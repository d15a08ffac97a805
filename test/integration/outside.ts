// Projects outside the checkout, and the tools to run in them.
import { spawnSync } from "node:child_process";
import { delimiter, dirname, resolve } from "node:path";
import { afterAll, expect, inject } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { writeInto } from "../writeInto";

// Without what `npm run` and vitest set, so that nothing points back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_(ENV|PATH)$)/.test(name),
  ),
);

export function run(cwd, command, ...args) {
  // What a Node starts must find that same Node.
  const PATH = command.endsWith("/node") ? dirname(command) + delimiter + env.PATH : env.PATH;
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, PATH },
    encoding: "utf8",
  });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}
export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
export const tool = (path) => resolve("test/integration/node_modules", path);
export const compilers = {
  5.9: resolve("node_modules/typescript/bin/tsc"),
  6: tool("typescript-6/bin/tsc"),
  7: tool("typescript-7/bin/tsc"),
};

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) writeInto(folder, name, text);
}

export const emptyProject = { "package.json": '{ "private": true, "type": "module" }' };
export const tarball = inject("tarball");

/** A project that has installed the tarball. It lasts for the test file. */
export function projectFromTarball() {
  const project = emptyFolder(afterAll);
  write(project, emptyProject);
  run(project, "npm", "install", "--no-audit", "--no-fund", tarball);
  return project;
}
