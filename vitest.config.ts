import { resolve } from "node:path";
import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import {
  condaLavapipe,
  debianLavapipe,
  debianOpenGl,
  debianOpenGlEs,
  defaultDriver,
  type Driver,
} from "./scripts/drivers.ts";

/** Windows allows links to files only with a privilege, and lacks some of the names that these use. */
const lackedHere = process.platform === "win32" ? ["test/command/posixFiles.test.ts"] : [];

const build = "test/build.ts";

function project(
  name: string,
  test: { include: string[]; exclude?: string[]; globalSetup?: string[] },
  driver?: Driver,
): TestProjectInlineConfiguration {
  if (!driver) return { extends: true, test: { name, ...test } };
  const env = {
    ...driver.environment,
    DRIVER_DESCRIPTION: driver.description,
    DRIVER_ADAPTER_NAME: driver.adapterName,
  };
  const globalSetup = ["test/gpu/announce.ts", ...(test.globalSetup ?? [])];
  return { extends: true, test: { name, ...test, env, globalSetup } };
}

const driver = defaultDriver();
const mainTests = ["test/*.test.{js,ts}", "test/!(integration|large)/**/*.test.{js,ts}"];
const needingDevice = ["test/{gpu,docs,integration}/**", "test/arbitraryValues.test.ts"];
if (driver.adapterName === "SwiftShader") mainTests.push("test/integration/swiftShader.test.ts");
/** They run Vite or tsc on whole projects, which is slow, and needs the package's types built. */
const compilingTests = [
  "test/types/*.test.ts",
  "test/{docs,standalone}/types.test.ts",
  "test/standalone/gathered.test.ts",
  "test/command/vite.test.ts",
];
const packageTests =
  "test/integration/{install,threeWays,bundlers,typescript,engineTypes,fetchSwiftShader}.test.ts";
const executionTests = "test/gpu/execution/**/*.test.ts";
const openGlTests = "test/gpu/execution/{snippets/*,generateMips}.test.ts";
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
      project(
        "main",
        { include: mainTests, exclude: compilingTests, globalSetup: [build] },
        driver,
      ),
      project("no-device", { include: mainTests, exclude: needingDevice, globalSetup: [build] }),
      project(
        "lavapipe",
        { include: [executionTests, halfTests, "test/docs/recipes.test.ts"], globalSetup: [build] },
        condaLavapipe(),
      ),
      project(
        "wgpu",
        { include: [executionTests, halfTests, "test/integration/wgpu.test.ts"] },
        debianLavapipe(),
      ),
      project("wgpu-opengl", { include: [openGlTests] }, debianOpenGl()),
      project("opengles", { include: [openGlTests] }, debianOpenGlEs()),
      project("fast-math", { include: ["test/integration/fastMath.test.ts"] }),
      project("large", { include: ["test/large/*.test.ts"], globalSetup: [build] }),
      project("browser", {
        include: [
          "test/integration/{browser,colour,formatsPage,reflectPage,reflectLayouts}.test.ts",
          "test/integration/engines/*.test.ts",
        ],
        globalSetup: [build],
      }),
      // Packing builds too.
      project(
        "install",
        { include: [packageTests, ...compilingTests], globalSetup: ["test/integration/pack.ts"] },
        driver,
      ),
    ],
  },
});
