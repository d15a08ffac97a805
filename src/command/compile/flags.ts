// The flags, and the note of them on a module's second line, from which a watch makes it again.
import { preprocessWgsl } from "webgpu-std/preprocess";
import { absolutePath, pathFrom } from "../files/paths";
import { commandHeader, stringLiteral } from "./moduleText";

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

/** As someone in `folder` would pass them. The order of macros does not matter, so they are sorted. */
export function spellFlags(folder: string, { defines, includeFolders, locate }: Flags): string {
  const macros = Object.keys(defines)
    .sort()
    .map((name) => (defines[name] === true ? name : `${name}=${defines[name]}`));
  return [
    ...macros.map((macro) => `-D ${spellValue(macro)}`),
    ...includeFolders.map((path) => `-I ${spellValue(pathFrom(folder, path))}`),
    ...(locate ? ["--locate"] : []),
  ].join(" ");
}

function spellValue(text: string): string {
  return /^[\w./=+-]+$/.test(text) ? text : stringLiteral(text);
}

const opening = "// Made with";

/** Empty if there are no flags. `folder` is the module's. */
export function spellNote(folder: string, flags: Flags): string {
  const spelt = spellFlags(folder, flags);
  return spelt && `${opening} ${spelt}\n`;
}

const notedFlag = / (?:--locate|-(?<letter>[DI]) (?:(?<quoted>"(?:[^"\\]|\\.)*")|(?<plain>\S+)))/g;
const startOfBody = /^(import type|export default) /;

/** `undefined` if no run wrote the second line, as after a merge conflict. It throws for a bad value. */
export function readNote(folder: string, moduleText: string): Flags | undefined {
  if (!moduleText.startsWith(commandHeader)) return undefined;
  const [line = ""] = moduleText.slice(commandHeader.length).split("\n", 1);
  if (startOfBody.test(line)) return { defines: {}, includeFolders: [], locate: false };
  if (line === opening || line.replace(notedFlag, "") !== opening) return undefined;
  const macros: string[] = [];
  const includeFolders: string[] = [];
  let locate = false;
  for (const { groups } of line.matchAll(notedFlag)) {
    const { letter, quoted, plain = "" } = groups!;
    // A copy, since a slice of the module would keep all of it in memory.
    const value = quoted ? (JSON.parse(quoted) as string) : structuredClone(plain);
    if (letter === "D") macros.push(value);
    else if (letter === "I") includeFolders.push(absolutePath(folder, value));
    else locate = true;
  }
  return { defines: readDefines(macros), includeFolders, locate };
}
