// The flags, and the note of them on a module's second line, which tells a watch how another run made it.
import { preprocessWgsl } from "webgpu-std/preprocess";
import { absolutePath, pathFrom } from "../files/paths";
import { stringLiteral } from "./moduleText";

/** All that decides what a module holds, besides its files. */
export interface Flags {
  defines: Record<string, string | true>;
  includeFolders: string[];
  locate: boolean;
}

/** From each `NAME[=VALUE]`. It throws for a bad macro, which is then not blamed on every shader. */
export function readDefines(texts: string[]): Flags["defines"] {
  const defines = Object.fromEntries(texts.map(readDefine));
  preprocessWgsl("", { defines });
  return defines;
}

function readDefine(text: string): [name: string, value: string | true] {
  const equalsAt = text.indexOf("=");
  return equalsAt < 0 ? [text, true] : [text.slice(0, equalsAt), text.slice(equalsAt + 1)];
}

type NotedFlags = Pick<Flags, "defines" | "includeFolders">;

const opening = "// Made with";

/** Empty if there are none. `folder` is the module's. */
export function spellNote(folder: string, { defines, includeFolders }: NotedFlags): string {
  const macros = Object.entries(defines).map(([name, value]) =>
    value === true ? name : `${name}=${value}`,
  );
  const flags = [
    ...macros.map((macro) => `-D ${spellValue(macro)}`),
    ...includeFolders.map((path) => `-I ${spellValue(pathFrom(folder, path))}`),
  ];
  return flags.length > 0 ? `${opening} ${flags.join(" ")}\n` : "";
}

function spellValue(text: string): string {
  return /^[\w./=+-]+$/.test(text) ? text : stringLiteral(text);
}

const notedFlag = / -(?<letter>[DI]) (?:(?<quoted>"(?:[^"\\]|\\.)*")|(?<plain>\S+))/g;

/** `undefined` for a note that no run could have written. */
export function readNote(folder: string, moduleText: string): NotedFlags | undefined {
  const line = /^.*\n(?<second>.*)/.exec(moduleText)?.groups?.second ?? "";
  const macros: string[] = [];
  const includeFolders: string[] = [];
  try {
    for (const { groups } of line.startsWith(opening) ? line.matchAll(notedFlag) : []) {
      const { letter, quoted, plain } = groups!;
      const value = plain ?? (JSON.parse(quoted!) as string);
      if (letter === "D") macros.push(value);
      else includeFolders.push(absolutePath(folder, value));
    }
    return { defines: readDefines(macros), includeFolders };
  } catch {
    return undefined;
  }
}
