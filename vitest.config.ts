import { resolve } from "node:path";
import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { condaLavapipe, debianLavapipe, defaultDriver, type Driver } from "./scripts/drivers.ts";

/** Windows allows links to files only with a privilege, and lacks some of the names that these use. */
const lackedHere = process.platform === "win32" ? ["test/command/posixFiles.test.ts"] : [];

function project(
  name: string,
  include: string[],
  driver?: Driver,
  setup: string[] = [],
): TestProjectInlineConfiguration {
  if (!driver) return { extends: true, test: { name, include } };
  const env = {
    ...driver.environment,
    DRIVER_DESCRIPTION: driver.description,
    DRIVER_ADAPTER_NAME: driver.adapterName,
  };
  return {
    extends: true,
    test: { name, include, env, globalSetup: ["test/gpu/announce.ts", ...setup] },
  };
}

const driver = defaultDriver();
const mainTests = ["test/*.test.{js,ts}", "test/!(integration|large)/**/*.test.{js,ts}"];
const needingDevice = ["test/{gpu,docs,integration}/**", "test/arbitraryValues.test.ts"];
if (driver.adapterName === "SwiftShader") mainTests.push("test/integration/swiftShader.test.ts");
const executionTests = "test/gpu/execution/*.test.ts";
const halfTests = "test/integration/halves.test.ts";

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
    // By default one core is left idle.
    maxWorkers: "100%",
    testTimeout: 300_000,
    hookTimeout: 600_000,
    exclude: [...defaultExclude, ...lackedHere],
    projects: [
      project("main", mainTests, driver),
      { extends: true, test: { name: "no-device", include: mainTests, exclude: needingDevice } },
      project(
        "lavapipe",
        [executionTests, halfTests, "test/docs/recipes.test.ts"],
        condaLavapipe(),
      ),
      project(
        "wgpu",
        [executionTests, halfTests, "test/integration/wgpu.test.ts"],
        debianLavapipe(),
      ),
      project("large", ["test/large/*.test.ts"]),
      project("browser", ["test/integration/{browser,colour,formatsPage,reflectPage}.test.ts"]),
      project(
        "install",
        ["test/integration/{install,threeWays,bundlers,typescript,fetchSwiftShader}.test.ts"],
        driver,
        ["test/integration/pack.ts"],
      ),
    ],
  },
});
