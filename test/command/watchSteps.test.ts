// The watch in this process, where each of its sleeps lasts until the test ends it.
import { expect, onTestFinished, test, vi } from "vitest";
import { addStamps, pathsThatMayHaveChanged, stampOf } from "../../src/command/files/stamps";
import { absolutePath } from "../../src/command/files/paths";
import { watchShaders } from "../../src/command/modules/watchShaders";
import { light, project } from "./project";

const world = vi.hoisted(() => ({
  wake: undefined,
  fileTimeMs: undefined,
  refusals: 0,
  afterDraft: undefined,
}));

vi.mock("node:timers/promises", () => ({
  setTimeout: () => new Promise((resolve) => (world.wake = resolve)),
}));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const statSync = (...args) => {
    const stats = fs.statSync(...args);
    const { fileTimeMs } = world;
    return stats && fileTimeMs
      ? Object.assign(stats, { mtimeMs: fileTimeMs, ctimeMs: fileTimeMs })
      : stats;
  };
  const unlessRefused =
    (action) =>
    (...args) => {
      if (world.refusals-- > 0) throw new Error("refused");
      return action(...args);
    };
  const [renameSync, unlinkSync] = [fs.renameSync, fs.unlinkSync].map(unlessRefused);
  const writeFileSync = (path, ...rest) => {
    fs.writeFileSync(path, ...rest);
    if (path.endsWith(".tmp")) world.afterDraft?.();
  };
  return { ...fs, statSync, renameSync, unlinkSync, writeFileSync };
});

async function endSleep() {
  world.wake();
  await new Promise((resolve) => setImmediate(resolve));
}

/** The wait for a change, and then the one for its save to finish. */
async function nextPass() {
  await endSleep();
  await endSleep();
}

/** With a second look for a shader that has gone. */
async function nextPassWithOrphan() {
  await nextPass();
  await endSleep();
}

function startWatch(files) {
  const app = project(files);
  for (const stream of ["log", "error"]) vi.spyOn(console, stream).mockImplementation(() => {});
  onTestFinished(() => {
    vi.restoreAllMocks();
    Object.assign(world, { fileTimeMs: undefined, refusals: 0, afterDraft: undefined });
  });
  const flags = { defines: {}, includeFolders: [], locate: false };
  watchShaders({ paths: [absolutePath(app.at("."))], flags, mode: "watch" });
  return app;
}

test("it waits for a save to finish", async () => {
  const { write, load } = startWatch({ "a.wgsl": light() });
  write("a.wgsl", "");
  await endSleep();
  expect(load("a.wgsl")).toBe(light());
  write("a.wgsl", light("watts"));
  await endSleep();
  expect(load("a.wgsl")).toBe(light("watts"));
});

test.each([
  ["a fine clock", 1_000_000.5, 10],
  ["a clock of whole seconds", 1_000_000, 1500],
])("it sees a second change within one tick of %s", async (_, fileTimeMs, ageMs) => {
  world.fileTimeMs = fileTimeMs;
  vi.spyOn(Date, "now").mockReturnValue(fileTimeMs + ageMs);
  const { write, load } = startWatch({ "a.wgsl": light("power") });
  write("a.wgsl", light("watts"));
  await nextPass();
  expect(load("a.wgsl")).toBe(light("watts"));
});

test("a path whose stamps disagree counts as changed, whichever came first", () => {
  const path = project().write("a.inc", "");
  const now = { ...stampOf(path), isReliable: true };
  const older = { value: "older", isReliable: true };
  const unreliable = { ...now, isReliable: false };
  const changedWith = (...stamps) => {
    const all = new Map();
    for (const stamp of stamps) addStamps(all, new Map([[path, stamp]]));
    return pathsThatMayHaveChanged(all).has(path);
  };
  expect(changedWith(now, now)).toBe(false);
  for (const other of [older, unreliable]) {
    expect([changedWith(now, other), changedWith(other, now)]).toEqual([true, true]);
  }
});

test("it leaves a build that followed an edit which it had not yet seen", async () => {
  const { write, load, types } = startWatch({ "a.wgsl": "const a = A;" });
  write("a.wgsl", "const edited = A;");
  types(".", "-DA=1");
  write("new.wgsl", "const b = A;");
  types(".", "-DA=1");
  await nextPass();
  await nextPass();
  expect([load("a.wgsl"), load("new.wgsl")]).toEqual(["const edited = 1;", "const b = 1;"]);
});

test("it leaves a build that comes while it is making that module", async () => {
  const { write, load, types, list } = startWatch({ "a.wgsl": "const a = A;" });
  write("a.wgsl", "const edited = A;");
  world.afterDraft = () => types(".", "-DA=1");
  await nextPass();
  expect([load("a.wgsl"), list()]).toEqual(["const edited = 1;", ["a.wgsl", "a.wgsl.ts"]]);
});

test("a save that moves the shader away just as the watch looks keeps its flags", async () => {
  const { write, remove, load, types } = startWatch({ "a.wgsl": "const a = A;" });
  types(".", "-DA=1");
  remove("a.wgsl");
  await nextPass();
  write("a.wgsl", "const edited = A;");
  await nextPassWithOrphan();
  expect(load("a.wgsl")).toBe("const edited = 1;");
});

test("it tries a write or a removal that failed again, with no further change", async () => {
  const { write, remove, load, modules } = startWatch({ "a.wgsl": light(), "b.wgsl": light() });
  // No stamp is then too young to trust.
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
  await nextPass();
  write("a.wgsl", light("longer"));
  remove("b.wgsl");
  world.refusals = 2;
  await nextPassWithOrphan();
  expect([load("a.wgsl"), modules().length]).toEqual([light(), 2]);
  await nextPass();
  expect([load("a.wgsl"), modules()]).toEqual([light("longer"), ["a.wgsl.ts"]]);
});
