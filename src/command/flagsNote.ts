// A module's second line, which tells a watch what flags another run made it with.
import { readDefines, type Flags } from "./flags";
import { absolutePath, pathFrom } from "./paths";
import { stringLiteral } from "./stringLiteral";

export type NotedFlags = Pick<Flags, "defines" | "includeFolders">;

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
