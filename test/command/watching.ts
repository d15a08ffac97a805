// Each step waits for its result. A watcher mostly sleeps, so the tests run side by side.
import { renameSync } from "node:fs";
import { test } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { eventually, project } from "./project";

export function watching(name, files, args, run) {
  test.concurrent(name, async ({ expect, onTestFinished }) => {
    const app = project(files, emptyFolder(onTestFinished));
    const watcher = await app.watch(args, onTestFinished);
    const becomes = (shader, text) => eventually(() => expect(app.load(shader)).toBe(text));
    const prints = (stream, text) => eventually(() => expect(watcher[stream]).toMatch(text));
    /** At once, for a test that a half-written file would upset. */
    const save = (path, text) => renameSync(app.write("saved", text), app.at(path));
    let passes = 0;
    /** Ends when the watch has seen all that came before, and has printed what it had to say of that. */
    const catchesUp = async () => {
      for (const text of [`Pass ${passes++}.`, `Pass ${passes++}.`]) {
        save("src/zz.wgsl", `#error ${text}`);
        await prints("stderr", text);
      }
    };
    await run({ ...app, watcher, becomes, prints, save, catchesUp, expect, onTestFinished });
    expect(await watcher.interrupt()).toBe("SIGINT");
  });
}
