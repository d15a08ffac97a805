// Runs the built command on real files.
import { execFile, spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, onTestFinished, vi } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { writeInto } from "../writeInto";
import { preloading } from "./otherSystems";

export const command = resolve("dist/command.js");

export const light = (member = "power") => `struct Light { colour: vec3f, ${member}: f32 }\n`;
/** Its fault is on line 3. */
export const broken = "\n\n@group(0) var image: texture_2d<f32>;\n";

export const succeeded = { status: 0, stderr: "" };

/** Tries `check` until it passes. The limit only ends a test that has failed. */
export const eventually = (check) => vi.waitFor(check, { interval: 20, timeout: 60_000 });

export function project(files = {}, folder = emptyFolder()) {
  const at = (path) => join(folder, path);
  const write = (path, text) => writeInto(folder, path, text);
  for (const [path, text] of Object.entries(files)) write(path, text);
  const read = (path) => fs.readFileSync(at(path), "utf8");
  const runIn = (cwd, ...args) =>
    spawnSync(process.execPath, [command, ...args], { cwd: at(cwd), encoding: "utf8" });

  const typesAfter = (script, ...args) =>
    spawnSync(process.execPath, [preloading(script), command, "types", ...args], {
      cwd: folder,
      encoding: "utf8",
    });
  /** It does not hold up the tests that run beside this one. */
  const typesAside = (...args) =>
    new Promise((resolve) => {
      const done = (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr });
      execFile(process.execPath, [command, "types", ...args], { cwd: folder }, done);
    });

  /** To a folder. On Windows, a junction needs no privilege. */
  const link = (path, target) => {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.symlinkSync(at(target), at(path), "junction");
  };

  /** What importing the module of `shader` gives. */
  const exportsOf = (shader) => {
    const { code } = transformSync(read(`${shader}.ts`), { loader: "ts", format: "cjs" });
    const module = {};
    new Function("module", code)(module);
    return module.exports;
  };

  /** Starts `--watch`, and waits for its first pass. */
  const watch = async (args, whenDone = onTestFinished) => {
    const child = spawn(process.execPath, [command, "types", ...args, "--watch"], { cwd: folder });
    const exited = new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal)));
    const watcher = { stdout: "", stderr: "", interrupt: () => (child.kill("SIGINT"), exited) };
    watcher.closeStdout = () => child.stdout.destroy();
    child.stdout.on("data", (text) => (watcher.stdout += text));
    child.stderr.on("data", (text) => (watcher.stderr += text));
    whenDone(watcher.interrupt);
    await eventually(() => expect(watcher.stdout).toContain("Watching"));
    return watcher;
  };

  const list = () =>
    fs
      .readdirSync(folder, { recursive: true })
      .map((path) => path.replaceAll("\\", "/"))
      .sort();
  return {
    at,
    write,
    read,
    link,
    exportsOf,
    load: (shader) => exportsOf(shader).default,
    locate: (shader, line) => exportsOf(shader).locate(line),
    typesAfter,
    typesAside,
    watch,
    runIn,
    list,
    types: (...args) => runIn(".", "types", ...args),
    remove: (path) => fs.rmSync(at(path), { recursive: true, maxRetries: 5 }),
    modules: () => list().filter((path) => path.endsWith(".wgsl.ts")),
  };
}
