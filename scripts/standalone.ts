/** Writes functions, with all that they need, as one file to copy. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";

const usage = `Usage: npm run standalone -- <names> [--out <file.ts or file.js>]

Writes the functions named, such as writeVertices, to one file: by default standalone/custom.ts.
With no names, it rewrites the files that are committed in standalone/.`;

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}

// These two load the compiler, which a message about usage should not wait for.

async function writeNamed(names: readonly string[], path: string): Promise<void> {
  if (!/\.[jt]s$/.test(path))
    throw new Error(`Invalid --out "${path}": expected a .ts or .js file`);
  const { standaloneSource } = await import("./standaloneSource");
  write(path, await standaloneSource(names, path));
}

async function writeCommitted(): Promise<void> {
  const { committedFiles } = await import("./standaloneFiles");
  for (const [path, text] of await committedFiles()) write(path, text);
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { out: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(usage);
  const names = positionals.flatMap((text) => text.split(",")).filter(Boolean);
  if (names.length > 0) {
    const out = values.out && resolve(process.env.INIT_CWD ?? ".", values.out);
    return writeNamed(names, out ?? "standalone/custom.ts");
  }
  if (values.out) throw new Error("Name the functions to write to --out");
  await writeCommitted();
  console.log(`\n${usage}`);
}

try {
  await main();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${usage}`);
  process.exitCode = 1;
}
