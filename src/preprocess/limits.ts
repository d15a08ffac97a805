import type { Reject } from "./WgslPreprocessError";

export function checkNesting(what: string, depth: number, reject: Reject): void {
  if (depth > 256) reject(`${what} nested past 256`);
}

export function checkLength(characters: number, reject: Reject): void {
  if (characters > 2 ** 26) reject("Output past 64 Mi characters");
}
