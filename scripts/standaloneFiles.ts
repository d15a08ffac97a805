/**
 * The committed files of standalone/. The six basic .ts files only get a fresh notice, and their
 * .js files and webgpuStd are made from them. texelCopyLayout is gathered from src.
 */
import { readFileSync } from "node:fs";
import ts from "typescript";
import { basicFunctions } from "./basicFunctions";
import { fileToCopy } from "./fileToCopy";
import { noticePattern } from "./notice";
import { isType } from "./publicApi";
import { standaloneSource } from "./standaloneSource";

/** Something at the top level of a file. */
export interface Declaration {
  kind: "function" | "table" | "type";
  name: string;
  /** With its comments. */
  text: string;
}

export function declarationsIn(path: string): Declaration[] {
  const text = readFileSync(path, "utf8").replace(noticePattern, "");
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return statements.map((statement) => {
    const text = statement.getFullText().trim();
    if (ts.isVariableStatement(statement)) {
      const [table] = statement.declarationList.declarations;
      return { kind: "table", name: table!.name.getText(), text };
    }
    const { name } = statement as ts.DeclarationStatement;
    return { kind: isType(statement) ? "type" : "function", name: name!.text, text };
  });
}

/** Functions, then tables, then types. A type or a table that several files have stands once. */
function joined(declarations: Declaration[]): Declaration[] {
  const kept: Declaration[] = [];
  const renamed = new Map<string, string>();
  const withoutName = ({ name, text }: Declaration): string => text.replace(name, "");
  for (const declaration of declarations) {
    const { kind, name } = declaration;
    if (kind === "type" && kept.some((other) => other.name === name)) continue;
    const twin = kept.find((other) => withoutName(other) === withoutName(declaration));
    if (twin) renamed.set(name, twin.name);
    else kept.push(declaration);
  }
  const rename = (text: string): string =>
    text.replace(/\w+/g, (word) => renamed.get(word) ?? word);
  return ["function", "table", "type"]
    .flatMap((kind) => kept.filter((declaration) => declaration.kind === kind))
    .map((declaration) => ({ ...declaration, text: rename(declaration.text) }));
}

/** Each file's text, by its path. */
export async function committedFiles(): Promise<Map<string, string>> {
  const sources = new Map<string, Declaration[]>(
    basicFunctions.map((name) => [name, declarationsIn(`standalone/${name}.ts`)]),
  );
  sources.set("webgpuStd", joined([...sources.values()].flat()));

  const files = new Map<string, string>();
  const add = async (path: string, declarations: Declaration[]): Promise<void> => {
    const parts = declarations.map(({ text }) => text);
    files.set(path, await fileToCopy(parts, path));
  };
  for (const [name, declarations] of sources) {
    await add(`standalone/${name}.ts`, declarations);
    await add(`standalone/${name}.js`, declarations);
  }
  for (const path of ["standalone/texelCopyLayout.ts", "standalone/texelCopyLayout.js"]) {
    files.set(path, await standaloneSource(["texelCopyLayout", "padRows", "unpadRows"], path));
  }
  return files;
}
