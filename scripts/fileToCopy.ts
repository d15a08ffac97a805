/** What the files in standalone/ have in common, however their code was made. */
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { notice } from "./notice";

/** The notice and then `parts`, formatted as the .ts or .js file `path`. */
export async function fileToCopy(parts: string[], path: string): Promise<string> {
  const options = { ...(await resolveConfig("src/index.ts")), filepath: path };
  return format([notice(), ...parts].join("\n\n"), options);
}

export function withoutTypes(text: string): string {
  // The compiler drops blank lines, so a comment holds the place of each.
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve };
  const { outputText } = ts.transpileModule(text.replaceAll("\n\n", "\n//~\n"), {
    compilerOptions,
  });
  return outputText.replace(/^ *\/\/~$/gm, "");
}
