/** Fails if an import's size is not the one in `scripts/sizes.json`. `--accept` records the new ones. */
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { basicFunctions } from "./basicFunctions";
import { bundleSize, type BundleSize } from "./bundleSize";
import { describeChanges, type Sizes } from "./sizeChanges";

const recordPath = "scripts/sizes.json";
const entries = ["webgpu-std", "webgpu-std/wgsl", "webgpu-std/preprocess", "webgpu-std/reflect"];
const firstSix = basicFunctions.join(", ");

const measure = (program: string): BundleSize => bundleSize(program, process.cwd());

async function measureImports(): Promise<Sizes> {
  const sizes: Sizes = { "the first six": measure(`export { ${firstSix} } from "webgpu-std"`) };
  for (const entry of entries) {
    sizes[`all of ${entry}`] = measure(`export * from "${entry}"`);
    for (const name of Object.keys(await import(entry))) {
      sizes[name] = measure(`export { ${name} } from "${entry}"`);
    }
  }
  for (const name of basicFunctions) {
    sizes[`standalone/${name}`] = measure(`export { ${name} } from "./standalone/${name}.js"`);
  }
  sizes["standalone/webgpuStd"] = measure(
    `export { ${firstSix} } from "./standalone/webgpuStd.js"`,
  );
  return sizes;
}

/** No growth of these can be accepted. */
function findCostsOfImporting(): string[] {
  const costs: string[] = [];
  for (const entry of entries) {
    const bareBytes = measure(`import "${entry}"`).minified;
    if (bareBytes > 0) costs.push(`A bare import of ${entry} takes ${bareBytes} B.`);
  }
  // A bundler takes `sideEffects: false` on trust, so see what is left without it.
  const withoutExports = readFileSync("dist/index.js", "utf8").replace(/^export \{[^}]*\};$/m, "");
  const runBytes = measure(withoutExports).minified;
  if (runBytes > 0) costs.push(`webgpu-std runs ${runBytes} B of code when it is imported.`);
  return costs;
}

/** A line to an import, for the sake of the diff. */
function formatRecord(sizes: Sizes): string {
  const lines = Object.entries(sizes).map(
    ([name, { minified, gzipped }]) =>
      `  "${name}": { "minified": ${minified}, "gzipped": ${gzipped} }`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}

const { values } = parseArgs({ options: { accept: { type: "boolean" } } });
const sizes = await measureImports();
if (values.accept) writeFileSync(recordPath, formatRecord(sizes));

const costs = findCostsOfImporting();
const changes = describeChanges(JSON.parse(readFileSync(recordPath, "utf8")), sizes);
for (const fault of [...costs, ...changes]) console.error(fault);
if (changes.length > 0) console.error("If that is meant, run: npm run size -- --accept");
if (costs.length > 0 || changes.length > 0) process.exitCode = 1;
else console.log(`All ${Object.keys(sizes).length} sizes are as ${recordPath} has them.`);
