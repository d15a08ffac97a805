import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface BundleSize {
  minified: number;
  gzipped: number;
}

/** The bytes that `entry` bundles to, minified by esbuild, and then gzipped at level 9. */
export function bundleSize(entry: string, resolveDir: string): BundleSize {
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
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}
