import { getSystemErrorMap } from "node:util";
import { pathFrom } from "./paths";

export interface Fault {
  file: string;
  line?: number;
  reason: string;
}

/** As `file:line: reason`, for someone in `folder`. */
export function spellFault(folder: string, { file, line, reason }: Fault): string {
  const place = pathFrom(folder, file) + (line === undefined ? "" : `:${line}`);
  // A terminal would obey a control character.
  return `${place}: ${reason}`.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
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
