/** The lines that say where a copied file came from. */
import { readFileSync } from "node:fs";

export const noticePattern = /^\/\/ From .*\n\/\/ Copyright .*\n\/\/ SPDX-License-Identifier: .*/;

export function notice(): string {
  const read = (file: string): string =>
    readFileSync(new URL(`../${file}`, import.meta.url), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const [copyright] = /^Copyright .*/m.exec(read("LICENSE"))!;
  return `// From ${name} ${version}. Yours to copy and change.
// ${copyright}
// SPDX-License-Identifier: ${license}`;
}
