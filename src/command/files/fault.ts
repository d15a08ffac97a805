import { isAbsolute } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { SourceLocation } from "webgpu-std/preprocess";
import { pathFrom } from "./paths";

export interface Fault {
  file: string;
  line?: number;
  reason: string;
  /** Only for the terminal: it may depend on the working folder. */
  advice?: string | undefined;
}

/** A snippet is no file of the user's, so its fault goes to the shader. */
export function faultInShader(shader: string, { file, line }: SourceLocation, why: string): Fault {
  // A copy, since a text that holds a slice of the shader keeps all of it in memory.
  const reason = structuredClone(why);
  if (isAbsolute(file)) return { file, line, reason };
  return { file: shader, line: 1, reason: `On line ${line} of the snippet ${file}: ${reason}` };
}

/** As `file:line: reason`, for someone in `folder`. */
export function spellFault(folder: string, { file, line, reason }: Fault): string {
  const place = pathFrom(folder, file) + (line === undefined ? "" : `:${line}`);
  return printable(`${place}: ${reason}`);
}

/** As the terminal shows it. */
export function faultLine(fault: Fault): string {
  return spellFault(".", fault) + (fault.advice ? printable(`. ${fault.advice}`) : "");
}

export function shownPath(path: string): string {
  return printable(pathFrom(".", path));
}

/** A terminal would obey a control character. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

/** Why the system refused, without the paths that Node's message has. */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const known: SystemError | undefined = getSystemErrorMap().get(errno);
  if (!known) return message;
  const [, description] = known;
  return description;
}

/** As in `["ENOENT", "no such file or directory"]`. */
type SystemError = [code: string, description: string];

export function unreadableFault(file: string, error: unknown): Fault {
  return { file, reason: `Cannot read it: ${systemReason(error)}` };
}

export function updateFault(module: string, error: unknown): Fault {
  return { file: module, reason: `Cannot update it: ${systemReason(error)}` };
}
