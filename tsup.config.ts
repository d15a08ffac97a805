import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    wgsl: "src/wgsl.ts",
    preprocess: "src/preprocess/index.ts",
    reflect: "src/reflect/index.ts",
  },
  format: ["esm", "cjs"],
  target: "es2022",
  loader: { ".wgsl": "text" },
  dts: true,
  splitting: false,
  clean: true,
  silent: true,
});
