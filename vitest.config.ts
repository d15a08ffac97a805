import { defineConfig } from "vitest/config";
import { gpuEnvironment } from "./scripts/swiftShader.ts";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    exclude: ["test/integration/**"],
    // Dawn needs a process of its own, started with the driver's path set.
    pool: "forks",
    env: gpuEnvironment(),
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
