import { defineConfig, type Options } from "tsup";

const common: Options = { target: "es2022", splitting: false, silent: true };

export default defineConfig([
  {
    ...common,
    entry: {
      index: "src/index.ts",
      wgsl: "src/wgsl.ts",
      preprocess: "src/preprocess/index.ts",
      reflect: "src/reflect/index.ts",
    },
    format: ["esm", "cjs"],
    loader: { ".wgsl": "text" },
    // The library needs neither the DOM's types nor Node's, which are slow to load.
    dts: { compilerOptions: { lib: ["ES2023"], types: [] } },
    // The two builds run side by side.
    clean: ["!command.js"],
  },
  {
    ...common,
    entry: { command: "src/command/main.ts" },
    format: "esm",
    // It imports the entry points by name, as a user does.
    external: [/^webgpu-std/],
  },
]);
