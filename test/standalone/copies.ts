import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { emptyFolder } from "../emptyFolder";
import { programOf } from "../typeErrors";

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

/** Each signature of each function that the files export, as an editor shows it. */
export function signaturesIn(paths) {
  const program = programOf(paths, { allowJs: true });
  const checker = program.getTypeChecker();
  const { NoTruncation } = ts.TypeFormatFlags;
  return (
    paths
      .flatMap((path) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
      )
      .filter(({ flags }) => flags & ts.SymbolFlags.Function)
      .flatMap((symbol) =>
        checker
          .getTypeOfSymbol(symbol)
          .getCallSignatures()
          .map(
            (signature) =>
              symbol.name + checker.signatureToString(signature, undefined, NoTruncation),
          ),
      )
      // TypeScript shows this for an optional parameter only if it has no default.
      .map((text) => text.replaceAll(/ \| undefined(?=\): |, \w+\?: )/g, ""))
  );
}
