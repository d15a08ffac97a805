/**
 * `npm run standalone` rewrites the committed files.
 * `npm run standalone -- <names> [--out <file.ts or file.js>]` writes one file for any functions.
 */
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { committedFiles, standaloneSource } from "./standaloneSource";

async function write(names: readonly string[], path: string): Promise<void> {
  if (!/\.[jt]s$/.test(path))
    throw new Error(`Invalid --out "${path}": expected a .ts or .js file`);
  writeFileSync(path, await standaloneSource(names, path));
  console.log(`Wrote ${path}`);
}

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { out: { type: "string" } },
  });
  const names = positionals.flatMap((text) => text.split(",")).filter(Boolean);
  if (names.length) {
    const out = values.out && resolve(process.env.INIT_CWD ?? ".", values.out);
    await write(names, out ?? "standalone/custom.ts");
  } else if (values.out) {
    throw new Error("Name the functions to write to --out");
  } else {
    for (const names of committedFiles) {
      const [name] = names;
      for (const extension of ["ts", "js"]) await write(names, `standalone/${name}.${extension}`);
    }
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
