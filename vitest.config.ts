import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { gpuEnvironment } from "./scripts/swiftShader.ts";

function project(
  name: string,
  include: string[],
  env: Record<string, string> = {},
): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include, env } };
}

const lavapipe = ["lvp_icd.x86_64.json", "lvp_icd.json"]
  .map((file) => `/usr/share/vulkan/icd.d/${file}`)
  .filter((path) => existsSync(path));

export default defineConfig({
  resolve: {
    // The examples in the docs import the package by name.
    alias: [
      { find: /^webgpu-std\/wgsl\//, replacement: `${resolve("wgsl")}/` },
      { find: "webgpu-std", replacement: resolve("src") },
    ],
  },
  test: {
    // Dawn needs a process of its own, started with the driver's path set.
    pool: "forks",
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      project(
        "main",
        ["test/*.test.{js,ts}", "test/!(integration)/**/*.test.{js,ts}"],
        gpuEnvironment(),
      ),
      project("wgpu", ["test/gpu/execution/*.test.ts", "test/integration/wgpu.test.ts"], {
        DENO_WEBGPU_BACKEND: "vulkan",
        VK_DRIVER_FILES: lavapipe.join(":"),
        VK_LOADER_LAYERS_DISABLE: "~implicit~",
      }),
      project("browser", ["test/integration/browser.test.ts"]),
      project("install", ["test/integration/install.test.ts"]),
    ],
  },
});
