// The commands and the advice of docs/modules.md. Its other examples run with all the rest.
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, succeeded } from "../command/project";
import { executingDevice } from "../gpu/device";
import { blocks, fileNameOf } from "./blocks";
import { exampleProject } from "./examples";

const page = readFileSync("docs/modules.md", "utf8");
const onPage = blocks.filter(({ where }) => where.startsWith("docs/modules.md"));
const blockOf = (heading, language) =>
  onPage.find((block) => block.heading === heading && block.language === language).code;
const shaders = Object.fromEntries(
  onPage.filter(fileNameOf).map((block) => [fileNameOf(block), block.code]),
);
const { folder, write, run } = exampleProject();

test("the commands for includes, variants and CI do what the page says", () => {
  const { runIn, load, remove } = project(shaders);
  const follow = (heading) => runIn(".", ...blockOf(heading, "sh").trim().split(" ").slice(2));
  const taps = () =>
    ["blur", "blurHigh"].map((name) => /taps = (\d)/.exec(load(`src/${name}.wgsl`))[1]);
  expect(follow("Includes")).toMatchObject(succeeded);
  const isDebug = () => load("src/blur.wgsl").includes("isDebug");
  expect([taps(), isDebug(), follow("CI").status]).toEqual([["3", "9"], true, 0]);
  expect(follow("Variants")).toMatchObject(succeeded);
  expect([isDebug(), follow("CI").status]).toEqual([false, 1]);
  follow("Includes");
  remove("src/blurHigh.wgsl");
  expect(follow("CI").status).toBe(1);
});

test("a typo in an included function is shown with its file and line", async () => {
  write(
    "src/lib/tone.wgsl",
    shaders["src/lib/tone.wgsl"].replace("tone.exposure", "tone.exposrue"),
  );
  project({}, folder).types("src", "-I.", "--locate");
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const device = await executingDevice();
  device.pushErrorScope("validation");
  await run(blockOf("Compiler errors", "ts"), device);
  await device.popErrorScope();
  expect(printed.mock.calls).toEqual([
    [{ file: "lib/tone.wgsl", line: 4 }, expect.stringContaining("exposrue")],
  ]);
  expect(page).toContain('{ file: "lib/tone.wgsl", line: 4 }');
});
