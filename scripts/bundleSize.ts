import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The bytes that `entry` bundles to, minified by esbuild, then gzipped at level 9. */
export function bundleSize(entry: string, resolveDir: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: entry, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
    external: ["node:*"],
  });
  const { contents } = outputFiles[0]!;
  return contents.length && gzipSync(contents, { level: 9 }).length;
}
