import { preprocessWgsl } from "webgpu-std/preprocess";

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
