import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

const entries = {
  index: "src/index.ts",
  wgsl: "src/wgsl.ts",
  preprocess: "src/preprocess/index.ts",
  reflect: "src/reflect/index.ts",
};

// The builds run at once, so none of them may clean up.
rmSync("dist", { recursive: true, force: true });

// One build would put shared types in a file of their own, which users' declarations cannot name.
export default defineConfig(
  Object.entries(entries).map(([name, path]) => ({
    entry: { [name]: path },
    format: ["esm", "cjs"],
    target: "es2022",
    loader: { ".wgsl": "text" },
    dts: true,
    splitting: false,
    silent: true,
  })),
);
