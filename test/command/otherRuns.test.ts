// A run beside an editor, another run, or what an earlier one left.
import { execFile } from "node:child_process";
import { utimesSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { beforeFirst } from "./otherSystems";
import { command, light, project, succeeded } from "./project";

test.each([
  ["its own shader", "a.wgsl", "a.wgsl"],
  ["a shader that it has yet to reach", "b.wgsl", "b.wgsl"],
  ["an include that it has read", "lib.inc", "b.wgsl"],
])("a slower run puts no old text back, after an edit of %s", (_, edited, shader) => {
  const include = "#include lib.inc";
  const { typesAfter, load } = project({ "a.wgsl": include, "b.wgsl": include, "lib.inc": "" });
  const quickerRun = `fs.writeFileSync("${edited}", "// New"); runCommand("${shader}")`;
  expect(typesAfter(beforeFirst("renameSync", quickerRun), ".")).toMatchObject(succeeded);
  expect([load(shader), load("a.wgsl")]).toEqual(["// New", edited === "b.wgsl" ? "" : "// New"]);
});

test("a shader that goes during a run gets no module", () => {
  const { typesAfter, list } = project({ "a.wgsl": "", "b.wgsl": "" });
  const removal = beforeFirst("renameSync", 'fs.rmSync("b.wgsl")');
  expect(typesAfter(removal, ".")).toMatchObject(succeeded);
  expect(list()).toEqual(["a.wgsl", "a.wgsl.ts"]);
});

test("two runs at once remove 300 orphans with no fault", async () => {
  const { at, types, typesAfter, read, write, modules } = project({ "a.wgsl": "" });
  types(".");
  const addOrphans = () => {
    for (let i = 0; i < 300; i++) write(`${i}.wgsl.ts`, read("a.wgsl.ts"));
  };
  addOrphans();
  expect(typesAfter(beforeFirst("unlinkSync", 'runCommand(".")'), ".")).toMatchObject(succeeded);
  addOrphans();
  const run = () => promisify(execFile)(process.execPath, [command, "types", at(".")]);
  expect(await Promise.all([run(), run()])).toMatchObject([{ stderr: "" }, { stderr: "" }]);
  expect(modules()).toEqual(["a.wgsl.ts"]);
});

test.each([".", "a.wgsl"])(
  "`types %s` removes an interrupted run's draft once it is old",
  (path) => {
    const { at, types, typesAfter, write, list } = project({ "a.wgsl": light() });
    typesAfter(beforeFirst("renameSync", 'process.kill(process.pid, "SIGKILL")'), path);
    const [draft] = list();
    const mine = [".notes.tmp", draft.slice(1), `${draft}.bak`];
    const age = (file, seconds) => {
      const time = Date.now() / 1000 - seconds;
      utimesSync(file, time, time);
    };
    for (const name of mine) age(write(name, ""), 3600);
    // From the future, so that it stays young however slow the machine is.
    age(at(draft), -3600);
    types(path);
    expect(list()).toContain(draft);
    age(at(draft), 61);
    types(path);
    expect(list()).toEqual([...mine, "a.wgsl", "a.wgsl.ts"].sort());
  },
);
