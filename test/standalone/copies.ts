import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyFolder } from "../emptyFolder";

/** Compiler settings that the project of someone who copies a file may have. */
export const strictest = Object.fromEntries(
  `noPropertyAccessFromIndexSignature noUncheckedIndexedAccess exactOptionalPropertyTypes
  erasableSyntaxOnly noUnusedLocals noUnusedParameters noImplicitReturns noImplicitOverride
  noFallthroughCasesInSwitch verbatimModuleSyntax`
    .split(/\s+/)
    .map((flag) => [flag, true]),
);

/** The value of `expression`, in plain Node, with the text of a module imported as `file`. */
export function evaluateWith(text, expression) {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, "file.mjs"), text);
  const input = `import * as file from "./file.mjs"; console.log(JSON.stringify(${expression}))`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { cwd, input }));
}
