// Some tests run dist/, so each run builds it first. It leaves out the types, which are slow to build.
import { execFileSync } from "node:child_process";

const build = () =>
  void execFileSync(
    process.execPath,
    ["node_modules/tsup/dist/cli-default.js", "--no-dts", "--no-clean"],
    { stdio: "inherit" },
  );

export default function buildForTests(project) {
  build();
  project.onTestsRerun(build);
}
