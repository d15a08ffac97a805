/** Gives each file in wgsl/ the package's notice, in place of any that it has. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { notice, noticePattern } from "./notice";

const folder = new URL("../wgsl/", import.meta.url);

for (const file of readdirSync(folder)) {
  const path = new URL(file, folder);
  const text = readFileSync(path, "utf8");
  const rest = noticePattern.test(text) ? text.replace(noticePattern, "") : `\n//\n${text}`;
  writeFileSync(path, notice() + rest);
}
