import { reject, type SourceLocation } from "./WgslPreprocessError";

export const maxOutputLength = 2 ** 26;
export const maxConditionLength = 2 ** 16;

export function checkOutputLength(at: SourceLocation, length: number): void {
  if (length > maxOutputLength) reject(at, "Output past 64 Mi characters");
}

export function checkConditionLength(at: SourceLocation, length: number): void {
  if (length > maxConditionLength) reject(at, "Condition past 64 Ki characters");
}

export function checkNesting(at: SourceLocation, what: string, depth: number): void {
  if (depth > 256) reject(at, `${what} nested past 256`);
}

export function checkIncludeCount(at: SourceLocation, count: number): void {
  if (count > 100_000) reject(at, "More than 100,000 includes");
}

export function checkInputLength(at: SourceLocation, length: number): void {
  if (length > 2 ** 26) reject(at, "Source and includes past 64 Mi characters");
}

export function checkMacroCount(at: SourceLocation, count: number): void {
  if (count > 500_000) reject(at, "More than 500,000 macros");
}
